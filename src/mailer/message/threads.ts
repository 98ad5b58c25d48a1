import { tokensIn } from "../../reading/codes.js";
import type { Policy } from "../../rules/policy.js";
import type { Db } from "../../store/database.js";
import {
  noticesToOn,
  parentsById,
  parentsFrom,
  type EarlierNotice,
  type ParentMail,
} from "../../store/queries/threads.js";
import type { Notice } from "../../store/rows.js";
import { ticketTagIn } from "./ticket-tag.js";

/** Where a notice belongs in its reader's inbox (RFC 5322 section 3.6.4). */
export interface Thread {
  /** Message-IDs, oldest first. The last is its parent. */
  references: string[];
  /** What an outsider's ticket system has put in their subjects, and files our mail by. */
  ticket: string | null;
}

/** Of a long thread, the first Message-ID is kept, and this many of the last. */
const MOST_RECENT = 8;

/** The thread of each of these notices, by its id. */
export async function threadsOf(db: Db, policies: Policy[], notices: Notice[]) {
  const { earlier, written } = await loadHistory(db, notices.filter(mayFollowOthers));
  const answered = [...notices, ...earlier].flatMap(({ inReplyTo }) => inReplyTo ?? []);
  const byId = answered.length > 0 ? await parentsById(db, [...new Set(answered)]) : [];
  const threadOf = (notice: Notice): Thread => {
    const ours = earlier.filter((each) => precedes(each, notice));
    const theirs = theirMail(notice, ours, written, byId);
    // Where a provider rewrites our Message-IDs, only their replies tell what those became.
    const ids = [
      ...[...(theirs[0]?.references ?? [])].reverse().filter((id) => tokensIn(id).length === 0),
      ...ours.flatMap((each) => idsOf(each, policies)),
    ];
    if (notice.role === "staff")
      return { references: shortened(ids, notice.inReplyTo), ticket: null };
    const parent = notice.inReplyTo ?? theirs.at(-1)?.messageId;
    return { references: shortened(ids, parent), ticket: ticketOf(notice, theirs) };
  };
  return new Map(notices.map((notice) => [notice.id, threadOf(notice)]));
}

export function messageIdOf(token: string, sender: string): string {
  return `${token}@${sender.split("@").at(-1)}`;
}

/** A flood is made of first briefs and acknowledgements, and nothing need be looked up for those. */
function mayFollowOthers({ template, facts, refs }: Notice): boolean {
  const isFirst =
    template === "acknowledged" || (template === "brief" && facts.news === "complaint");
  return refs.length > 0 && !isFirst;
}

async function loadHistory(db: Db, notices: Notice[]) {
  if (notices.length === 0) return { earlier: [], written: [] };
  const refs = [...new Set(notices.flatMap(({ refs }) => refs[0] ?? []))];
  const addresses = (list: Notice[]) => [...new Set(list.map(({ recipient }) => recipient))];
  const outsiders = addresses(notices.filter(({ role }) => role !== "staff"));
  return {
    earlier: await noticesToOn(db, addresses(notices), refs),
    written: outsiders.length > 0 ? await parentsFrom(db, outsiders, refs) : [],
  };
}

/**
 * Our Message-ID holds a reply code, so a notice cites only those that are about all of its cases.
 * Then an export that revokes its code revokes theirs too.
 */
function precedes(earlier: EarlierNotice, notice: Notice): boolean {
  if (earlier.recipient !== notice.recipient || Number(earlier.id) >= Number(notice.id))
    return false;
  const covered = new Set(earlier.refs);
  return notice.refs.length > 0 && notice.refs.every((ref) => covered.has(ref));
}

/** The reader's own mail on the matter. One that gave a Reply-To is found by our answer to it. */
function theirMail(
  notice: Notice,
  ours: EarlierNotice[],
  written: ParentMail[],
  byId: ParentMail[],
) {
  const answeredBy = ({ inReplyTo }: Pick<Notice, "inReplyTo">) =>
    byId.filter(({ messageId }) => messageId === inReplyTo);
  const own = written.filter(
    ({ sender, refs }) => sender === notice.recipient && refs.includes(notice.refs[0] ?? ""),
  );
  return [...ours.flatMap(answeredBy), ...own, ...answeredBy(notice)];
}

function idsOf({ inReplyTo, token, policy }: EarlierNotice, policies: Policy[]): string[] {
  const sender = policies.find(({ name }) => name === policy)?.addresses.complaints;
  return [inReplyTo ?? [], sender ? messageIdOf(token, sender) : []].flat();
}

function ticketOf({ recipient }: Notice, theirs: ParentMail[]): string | null {
  const tags = theirs.map(({ subject }) => ticketTagIn(subject ?? "", recipient));
  return tags.findLast((tag) => tag !== null) ?? null;
}

/** It ends with the parent, even where we have written again since that came. */
function shortened(ids: string[], parent: string | null | undefined): string[] {
  const all = [...new Set(parent ? [...ids, parent] : ids)];
  const [first, ...later] = parent ? all.slice(0, all.indexOf(parent) + 1) : all;
  return first ? [first, ...later.slice(-MOST_RECENT)] : [];
}
