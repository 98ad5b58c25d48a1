import type { Incoming } from "../../placing/incoming.js";
import { isCalledAutomatic } from "../../placing/marks.js";
import type { Distrust } from "../../rules/notices/staff-facts.js";
import { after, DAY } from "../../rules/time/time.js";
import type { Notice } from "../../store/rows.js";
import type { Desk } from "../desk.js";
import type { StaffMember } from "../rota.js";
import { isConfirmation } from "./request.js";

/** The answers to a command. Each goes to the address on file, with a reply code of its own. */
const QUESTIONS = ["confirm", "mistake", "done"];

/** Whose mail it claims to be: by its address, or else by the reply code that it carries. */
export function officerBehind(
  { staff }: Desk,
  { from, answered }: Incoming,
): StaffMember | undefined {
  const at = (address?: string | null) => staff.find(({ email }) => email === address);
  return at(from) ?? at(answered?.recipient);
}

/** Why a command in this mail would not be done at once. */
export function distrustOf(desk: Desk, mail: Incoming): Distrust | null {
  const own = ownNotice(desk, mail);
  if (mail.failedDmarc) return "no-dmarc";
  // An inbox rule can answer a brief with a command that no person meant for it.
  if (isCalledAutomatic(mail)) return "automatic";
  if (own && isConfirmation(mail.instructions)) {
    const needsPass = own.facts.distrust === "no-dmarc";
    if (needsPass && !mail.authenticated) return "no-dmarc";
    if (!needsPass && answersQuestion(mail, own)) return null;
  }
  if (mail.automatic) return "automatic";
  if (officerBehind(desk, mail)?.email !== mail.from) return "alias";
  if (mail.authenticated) return null;
  if (own) return mail.authenticated === null ? null : "no-verdict";
  return isTheirs(desk, mail) ? "old-token" : "no-token";
}

/** The notice that the mail answers, if it went to this member of staff and is in date. */
export function ownNotice(desk: Desk, mail: Incoming): Notice | null {
  const { answered, receivedAt } = mail;
  const oldest = new Date(after(receivedAt, -desk.trust.tokenDays * DAY));
  return answered && isTheirs(desk, mail) && answered.createdAt >= oldest && !answered.revoked
    ? answered
    : null;
}

/** It comes the way that the command came, so it is taken on its code. */
function answersQuestion({ from }: Incoming, { template, offer, recipient }: Notice): boolean {
  return QUESTIONS.includes(template) && (from === recipient || from === offer?.askedFrom);
}

function isTheirs(desk: Desk, mail: Incoming): boolean {
  const { answered } = mail;
  return answered?.role === "staff" && answered.recipient === officerBehind(desk, mail)?.email;
}
