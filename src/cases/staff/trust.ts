import { after, DAY } from "../../rules/time/time.js";
import type { Notice } from "../../store/entities.js";
import type { Desk } from "../desk.js";
import type { Incoming } from "../incoming.js";

/** Why a mail from a staff address is not believed, worded in templates/phrases under `distrust`. */
export type Distrust = "no-token" | "old-token" | "no-dmarc";

export function distrustOf(desk: Desk, mail: Incoming): Distrust | null {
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
