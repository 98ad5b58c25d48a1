import type { ShownMail } from "../../rules/notices/shown-mail.js";
import type { Db } from "../database.js";

const TO_STAFF = "role = 'staff' AND state IN ('waiting', 'sent') AND refs && $1";

/** The reported links that a mail to staff has listed, for each of these cases. */
export function linksShownToStaff(
  db: Db,
  refs: string[],
): Promise<{ ref: string; link: string }[]> {
  return db.query(
    `SELECT DISTINCT card ->> 'ref' AS ref, link
     FROM notices, jsonb_array_elements(cases) AS card, jsonb_array_elements_text(card -> 'links') AS link
     WHERE ${TO_STAFF}`,
    [refs],
  );
}

/** Mail of release 0.1.0 has no passages, and neither has the excerpt in a gathered mail. */
export type SeenMail = Pick<ShownMail, "id" | "text"> &
  Partial<Pick<ShownMail, "passages" | "cut">>;

/** Each time that staff were shown an outsider's mail on this case, oldest first. */
export async function mailShownToStaff(db: Db, ref: string): Promise<SeenMail[]> {
  const rows = await db.query<{ mail: SeenMail }[]>(
    `SELECT id, facts -> 'mail' AS mail FROM notices WHERE ${TO_STAFF} AND facts ? 'mail'
     UNION ALL
     SELECT id, jsonb_build_object('id', entry -> 'mailId', 'text', entry #> '{mail,text}', 'cut', entry -> 'hasMore')
     FROM notices, jsonb_path_query(cases, '$[*].entries[*] ? (exists(@.mail))') AS entry
     WHERE ${TO_STAFF} AND template = 'gathered'
     ORDER BY id`,
    [[ref]],
  );
  return rows.map(({ mail }) => mail);
}
