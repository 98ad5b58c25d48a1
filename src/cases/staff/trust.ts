import type { Incoming } from "../../placing/incoming.js";
import { isCalledAutomatic } from "../../placing/marks.js";
import { after, DAY } from "../../rules/time/time.js";
import type { Notice } from "../../store/rows.js";
import type { Desk } from "../desk.js";

/** Why a mail from a staff address is not believed, worded in templates/phrases under `distrust`. */
export type Distrust = "no-token" | "old-token" | "no-dmarc" | "automatic";

export function distrustOf(desk: Desk, mail: Incoming): Distrust | null {
  // An inbox rule can answer a brief with a command that no person meant for it.
  if (mail.automatic || isCalledAutomatic(mail)) return "automatic";
  if (mail.authenticated !== null) return mail.authenticated ? null : "no-dmarc";
  if (ownNotice(desk, mail)) return null;
  return isTheirs(mail) ? "old-token" : "no-token";
}

/** The notice that the mail answers, if it went to this member of staff and is in date. */
export function ownNotice(desk: Desk, mail: Incoming): Notice | null {
  const { answered, receivedAt } = mail;
  const oldest = new Date(after(receivedAt, -desk.trust.tokenDays * DAY));
  return answered && isTheirs(mail) && answered.createdAt >= oldest && !answered.revoked
    ? answered
    : null;
}

function isTheirs({ answered, from }: Incoming): boolean {
  return answered?.role === "staff" && answered.recipient === from;
}
