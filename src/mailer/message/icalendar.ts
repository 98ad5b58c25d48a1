import { sha256 } from "../../store/chain.js";
import type { Enclosure } from "../../store/queries/enclosures.js";
import type { Notice } from "../../store/rows.js";
import type { Rendered } from "../rendering/templates.js";
import { unicode } from "../rendering/wording.js";

const SHOWN_FOR = 30 * 60_000;

export interface Appointment {
  /** The same for one deadline wherever it is given, so that a calendar holds it once. */
  identity: string;
  due: string;
  summary: string;
  description: string;
  url?: string;
}

/** RFC 5545. Each event ends at its deadline, so that one at 23:59:59 stays on its own day. */
export async function toICalendar(appointments: Appointment[], stamp: Date, name?: string) {
  const { default: ical, ICalEventTransparency } = await import("ical-generator");
  const calendar = ical({ name, prodId: { company: "Docket", product: "Deadlines" } });
  for (const { identity, due, ...words } of appointments) {
    calendar.createEvent({
      ...words,
      id: sha256(identity).slice(0, 32),
      start: new Date(Date.parse(due) - SHOWN_FOR),
      end: new Date(due),
      stamp,
      transparency: ICalEventTransparency.TRANSPARENT,
    });
  }
  return `${calendar.toString()}\r\n`;
}

/** The deadline that a notice sets out for an outsider, exactly as its text gives it. */
export async function deadlineFile(
  notice: Notice,
  words: Rendered,
  now: Date,
): Promise<Enclosure[]> {
  const { role, cases, refs } = notice;
  const due = words.deadlines[0]?.at;
  if (role === "staff" || !due || new Date(due) < now) return [];
  const about = unicode(cases[0]?.domain ?? null) || refs[0];
  const appointment = {
    identity: [...refs, due].join(),
    due,
    summary: `${about}: ${words.deadlines.map(({ label }) => label).join(" / ")}`,
    description: [words.subject, ...words.deadlines.map(({ value }) => value)].join("\n"),
  };
  const content = Buffer.from(await toICalendar([appointment], now));
  return [{ filename: "deadline.ics", contentType: "text/calendar; charset=utf-8", content }];
}
