import type { OtherCase } from "../../rules/background/background.js";
import type { Db } from "../database.js";

/** Which cases may be shown, and how many of the newest for each key. */
export interface Reach {
  policies: string[];
  take: number;
}

const FIELDS = `cases.ref, domain, abuse, state ->> 'receivedAt' AS "receivedAt", state ->> 'outcome' AS outcome,
  state ->> 'restriction' AS restriction, state ->> 'gravestMeasure' AS "gravestMeasure",
  state @> '{"superseded": true}' AS superseded`;
/** A merged case lives on in another. */
const COUNTED = "cases.policy = ANY($2) AND state ->> 'outcome' IS DISTINCT FROM 'merged'";

const NEWEST = {
  domain: `FROM cases WHERE domain = asked.key AND ${COUNTED} ORDER BY id DESC`,
  holder: `FROM cases WHERE state #>> '{holder,registrantEmail}' = asked.key AND ${COUNTED} ORDER BY id DESC`,
  complainant: `FROM (SELECT DISTINCT ref FROM complaints WHERE return_address = asked.key ORDER BY ref DESC) AS own
    JOIN cases USING (ref) WHERE ${COUNTED} ORDER BY own.ref DESC`,
};

/** The newest cases on each domain, of each holder's address, or of each complainant's. */
export async function casesBy(db: Db, by: keyof typeof NEWEST, keys: string[], reach: Reach) {
  const found = new Map(keys.map((key) => [key, [] as OtherCase[]]));
  if (found.size === 0) return found;
  const rows = await db.query<(OtherCase & { key: string })[]>(
    `SELECT * FROM unnest($1::text[]) AS asked (key), LATERAL (SELECT ${FIELDS} ${NEWEST[by]} LIMIT $3) AS newest`,
    [[...found.keys()], reach.policies, reach.take],
  );
  for (const { key, ...other } of rows) found.get(key)?.push(other);
  return found;
}

/** Whom the first few complaints on each case say that its domain imitates. */
export async function imitatedOn(db: Db, refs: string[]): Promise<Map<string, string[]>> {
  const rows = await db.query<{ ref: string; imitated: string[] }[]>(
    `SELECT asked.ref, imitated FROM unnest($1::text[]) AS asked (ref), LATERAL (
       SELECT mail_id FROM complaints WHERE ref = asked.ref ORDER BY number LIMIT 5) AS first,
     LATERAL (SELECT coalesce(reading #> '{forwarded,imitated}', reading -> 'imitated') AS imitated
       FROM mails WHERE id = mail_id) AS said WHERE imitated IS NOT NULL`,
    [refs],
  );
  const found = new Map<string, string[]>();
  for (const { ref, imitated } of rows) found.set(ref, [...(found.get(ref) ?? []), ...imitated]);
  return found;
}
