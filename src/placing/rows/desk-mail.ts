import { isOwnAddress } from "../addresses.js";
import { isParty } from "../concerns.js";
import { seemsMachineMade } from "../marks.js";
import { accusedIn } from "../names.js";
import type { Row, Situation } from "../situation.js";

export const complaintByForm: Row = ({ mail }) => {
  if (mail.form !== "complaint") return null;
  return { to: "cases", letters: [], complaints: [{ policy: mail.policy, domains: mail.domains }] };
};

export const ownMail: Row = ({ mail, known }) => {
  const { answered, messageId, automatic, from, takenUp } = mail;
  if (!answered || takenUp) return null;
  const isOurs =
    messageId?.includes(answered.token) || (automatic && isOwnAddress(known.policies, from));
  return isOurs ? { to: "timeline", refs: answered.refs } : null;
};

export const deliveryReport: Row = (situation) => {
  const notice = situation.mail.answered ?? situation.known.bounced;
  return notice && isDeliveryReport(situation) ? { to: "delivery", notice } : null;
};

/** A report known only by its wording may be a party's letter, or a postmaster's complaint. */
export function isDeliveryReport({ mail, known, thread, named, own }: Situation): boolean {
  if (!mail.delivery) return false;
  if (mail.delivery.formal) return true;
  const fromParty = [...(thread?.concerns ?? []), ...named, ...own].some(isParty);
  const accuses = mail.abuse.kind !== null && accusedIn(known.policies, mail).length > 0;
  return !fromParty && (mail.answered !== null || !accuses);
}

export const staffMail: Row = ({ mail, known }) => {
  if (!known.staff.includes(mail.from ?? "") || mail.takenUp || mail.forwardedBy) return null;
  const { commands, misplaced } = mail.instructions;
  if (commands.length > 0) return { to: "command" };
  const instructs = mail.answered?.role === "staff" || misplaced.length > 0;
  return instructs && !seemsMachineMade(mail) ? { to: "command" } : null;
};

export const staffsAutomaticAnswer: Row = ({ mail, known }) => {
  const isTheirs = mail.answered?.role === "staff" && known.staff.includes(mail.from ?? "");
  return isTheirs && !mail.takenUp ? { to: "timeline", refs: mail.answered?.refs ?? [] } : null;
};
