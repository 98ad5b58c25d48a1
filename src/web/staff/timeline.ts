import { FORM_SOURCE } from "../../placing/author.js";
import { MINUTE } from "../../rules/time/time.js";
import type { historyOf } from "../../store/queries/history.js";
import type { EventRow, Release } from "../../store/rows.js";

type History = Awaited<ReturnType<typeof historyOf>>;

/** The clocks have a table of their own, and the mail in the timeline says the rest. */
export const UNSHOWN = [
  "commanded",
  "clock-started",
  "clock-stopped",
  "alarm-rang",
  "party-told",
  "letter-received",
  "mail-dealt-with",
  "additions-set",
  "particulars-recorded",
];

/** Mail in, events and mail out, oldest first. When `hidden`, with nobody's own words. */
export function timelineOf(
  { mails, events, notices }: History,
  releases: Release[],
  hidden: boolean,
) {
  const entries = [
    ...mails.map(({ id, receivedAt, sender, source, subject, reason }) => ({
      at: receivedAt,
      mail: { id, sender, reason, byForm: source === FORM_SOURCE, subject: hidden ? "" : subject },
    })),
    ...events
      .filter(({ type }) => !UNSHOWN.includes(type))
      .map((event) => eventEntry(event, hidden)),
    ...notices.map(({ id, createdAt, role, recipient, template, state, problem }) => ({
      at: createdAt,
      notice: { id, role, recipient, template, state, problem: hidden ? "" : problem },
    })),
    ...releases.map((release) => ({ at: release.at, release })),
  ];
  return entries.sort((a, b) => a.at.getTime() - b.at.getTime());
}

function eventEntry({ type, at, recordedAt, fields }: EventRow, hidden: boolean) {
  const { reason, text } = fields as { reason?: string; text?: string };
  const asOf = Math.abs(at.getTime() - recordedAt.getTime()) >= MINUTE && at;
  return {
    at: recordedAt,
    event: { ...fields, type, asOf, words: hidden ? "" : (text ?? reason) },
  };
}
