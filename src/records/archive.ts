import { zipSync } from "fflate";
import type { Desk } from "../cases/desk.js";
import { tokensIn } from "../reading/codes.js";
import type { Case } from "../rules/case/case.js";
import { sha256 } from "../store/chain.js";
import type { Db } from "../store/database.js";
import { historyOf } from "../store/queries/history.js";
import { mailsOnCase, rawOf } from "../store/queries/mails.js";
import { revokeNotices, revokeTokens, sentMessagesOnCase } from "../store/queries/notices.js";
import { revokeLinksIn } from "../views/signed-links.js";

const WITHHELD = `This case may concern child sexual abuse, so its mail and links are left out.
The checksums of its mail are in events.jsonl. "docket export --release" includes them.\n`;

export interface Contents {
  state: Case;
  timeline: string;
  /** Include what is withheld. */
  released: boolean;
}

/**
 * A case as a zip file. Its mails are exact, and so hold tokens and links: those are revoked, in the
 * same transaction, before the archive exists.
 */
export async function archiveOf(db: Db, desk: Desk, { state, timeline, released }: Contents) {
  const { ref } = state;
  const withheld = state.withheld && !released;
  const { events, complaints } = await historyOf(db, ref);
  const mailIds = [...events, ...complaints].flatMap(({ mailId }) => mailId ?? []);
  const mails = await mailsOnCase(db, ref, mailIds);
  const digests = new Map(mails.map(({ id, sha256 }) => [id, sha256]));
  const json = (value: object) =>
    JSON.stringify(value, (key, each: unknown) => (withheld && key === "links" ? [] : each));

  const files = new Map<string, Buffer>([
    ["timeline.txt", Buffer.from(timeline)],
    ["case.json", Buffer.from(json(state))],
    [
      "events.jsonl",
      lines(
        events.map((event) =>
          json({ ...event, mailSha256: digests.get(event.mailId ?? "") ?? null }),
        ),
      ),
    ],
  ]);
  await revokeLinksIn(db, desk.trust.key, JSON.stringify(events));
  if (withheld) files.set("WITHHELD.txt", Buffer.from(WITHHELD));
  else await addMail(db, desk, ref, [...digests.keys()], files);

  files.set(
    "SHA256SUMS",
    lines([...files].map(([name, content]) => `${sha256(content)}  ${name}`)),
  );
  const entries = [...files].map(([name, content]) => [`${ref}/${name}`, content] as const);
  return { zip: Buffer.from(zipSync(Object.fromEntries(entries))), files: files.size };
}

async function addMail(
  db: Db,
  desk: Desk,
  ref: string,
  mailIds: string[],
  files: Map<string, Buffer>,
) {
  const quoted: string[] = [];
  for (const id of mailIds) {
    const raw = await rawOf(db, id);
    files.set(`in/mail-${id}.eml`, raw);
    // A reply may quote the mail of another case, in an encoded part.
    const { subject, body } = await desk.reader.readWhole(raw);
    const text = `${raw.toString("latin1")}\n${subject}\n${body}`;
    quoted.push(...tokensIn(text));
    await revokeLinksIn(db, desk.trust.key, text);
  }
  const sent = await sentMessagesOnCase(db, ref);
  for (const { id, template, raw } of sent) {
    if (raw) files.set(`out/notice-${id}-${template}.eml`, raw);
  }
  await revokeNotices(
    db,
    sent.map(({ id }) => id),
  );
  await revokeTokens(db, [...new Set(quoted)]);
}

function lines(all: string[]): Buffer {
  return Buffer.from(all.map((line) => `${line}\n`).join(""));
}
