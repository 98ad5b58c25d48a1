import { DateTime } from "luxon";
import type { Language } from "../rules/policy.js";
import type { Instant } from "../rules/time/time.js";

export interface StaffMember {
  name: string;
  email: string;
  /** Other addresses that they write from. */
  aliases: string[];
  escalation: boolean;
  language: Language;
  /** Null for someone who works under every policy. */
  policies: string[] | null;
  /** Null for someone who is always on duty. */
  hours: Shift[] | null;
  /** Null for the policy's own zone. */
  timeZone: string | null;
  /** With "needed", a command is answered only if it leaves something for them to do. */
  answers: "always" | "needed";
  /** What their mail program or a gateway adds to each of their mails. */
  signature?: string;
  banner?: string;
  footer?: string;
}

/** Minutes from midnight. A shift that ends before it starts runs into the next day. */
export interface Shift {
  days: number[];
  from: number;
  to: number;
}

export interface Call {
  now: Instant;
  /** Null for what concerns the whole desk. */
  policy: string | null;
  timeZone: string;
  assignee: string | null;
  escalated: boolean;
}

/** Who hears of something. There is always someone, and someone on duty if anyone is. */
export function staffToTell(everyone: StaffMember[], call: Call): StaffMember[] {
  const staff = everyone.filter(
    (member) => call.policy === null || worksUnder(member, call.policy),
  );
  const assignee = staff.filter((member) => member.email === call.assignee);
  const assigneeWorks = assignee.some((member) => isOnDuty(member, call));
  if (assigneeWorks && !call.escalated) return assignee;

  const heads = staff.filter((member) => member.escalation);
  const onDuty = staff.filter((member) => !member.escalation && isOnDuty(member, call));
  if (onDuty.length === 0 || (call.escalated && heads.length === 0)) return staff;
  return [...new Set([...assignee, ...onDuty, ...(call.escalated ? heads : [])])];
}

/** Whose address on file, or listed alias, this is. */
export function memberAt(staff: StaffMember[], address: string | null): StaffMember | undefined {
  return staff.find(({ email, aliases }) => [email, ...aliases].includes(address ?? ""));
}

export function worksUnder({ policies }: StaffMember, policy: string): boolean {
  return policies?.includes(policy) ?? true;
}

function isOnDuty({ hours, timeZone }: StaffMember, call: Call): boolean {
  if (!hours) return true;
  const local = DateTime.fromISO(call.now, { zone: timeZone ?? call.timeZone });
  const minute = local.hour * 60 + local.minute;
  const today = local.weekday;
  const yesterday = local.minus({ days: 1 }).weekday;
  return hours.some(({ days, from, to }) => {
    const begun = days.includes(today) && minute >= from;
    if (from < to) return begun && minute < to;
    return begun || (days.includes(yesterday) && minute < to);
  });
}
