import type { Incoming } from "../../placing/incoming.js";
import { withoutTokens } from "../../reading/codes.js";
import { linesNotIn, withoutLinkTargets } from "../../reading/evidence/new-lines.js";
import type { Passage } from "../../reading/reading.js";
import { Unreadable } from "../../reading/workers/protocol.js";
import { noticesByToken } from "../../store/queries/answered-notices.js";
import { bytesOfNotice } from "../../store/queries/notices.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";

const MOST_QUOTED_NOTICES = 5;
/** Every passage gets this much, however long those before it were. */
const LEAST_ROOM = 500;

/** The rest of a mail without the desk's own words, each passage cut to `longest`. */
export async function shownPassages(
  work: UnitOfWork,
  mail: Incoming,
  longest: number,
): Promise<Passage[]> {
  const ours = mail.passages.length > 0 ? await quotedNotices(work, mail) : [];
  let room = 2 * longest;
  return mail.passages.flatMap((whole) => {
    const passage = ours.length > 0 ? withoutOurs(whole, ours) : whole;
    if (!passage) return [];
    const text = withoutTokens(passage.text);
    const most = Math.max(Math.min(longest, room), LEAST_ROOM);
    room -= Math.min(text.length, most);
    return {
      source: passage.source,
      heading: withoutTokens(passage.heading).slice(0, longest).toWellFormed(),
      text: text.slice(0, most).toWellFormed(),
      cut: passage.cut || text.length > most,
    };
  });
}

function withoutOurs(passage: Passage, ours: string[]): Passage | null {
  const plain = withoutLinkTargets(passage.text);
  const text = linesNotIn(plain, ours);
  if (text === linesNotIn(plain, [])) return passage;
  const source = passage.source === "html" ? "html" : "typed-in";
  return text ? { ...passage, source, heading: "", text } : null;
}

/** The words of the notices whose reply codes it carries, as they were sent. */
async function quotedNotices(work: UnitOfWork, { tokens, answered }: Incoming): Promise<string[]> {
  if (!answered) return [];
  const quoted = tokens.slice(0, MOST_QUOTED_NOTICES);
  const texts: string[] = [];
  for (const { id } of await work.withStore((db) => noticesByToken(db, quoted))) {
    const raw = await work.withStore((db) => bytesOfNotice(db, id));
    if (raw) texts.push(...(await textsOf(work, raw)));
  }
  return texts;
}

async function textsOf({ desk }: UnitOfWork, raw: Buffer): Promise<string[]> {
  try {
    const { subject, body, passages } = await desk.reader.readWhole(raw);
    return [subject, body, ...passages.map(({ text }) => text)].map(withoutLinkTargets);
  } catch (error) {
    if (error instanceof Unreadable) return [];
    throw error;
  }
}
