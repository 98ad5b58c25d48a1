import { isParty } from "../concerns.js";
import type { Incoming } from "../incoming.js";
import { seemsMachineMade } from "../marks.js";
import { accusedIn } from "../names.js";
import type { Row, Situation } from "../situation.js";

export const complaintByForm: Row = ({ mail }) => {
  if (mail.form !== "complaint") return null;
  return { to: "cases", letters: [], complaints: [{ policy: mail.policy, domains: mail.domains }] };
};

export const ownMail: Row = ({ mail }) => {
  const { answered, messageId, automatic, fromUs, takenUp } = mail;
  if (!answered || takenUp) return null;
  // Only the desk's own address has had this code, whatever a provider has made of the headers.
  const isProbe = answered.template === "probe" && answered.facts.asksForReply === false;
  const isOurs =
    isProbe ||
    messageId?.includes(answered.token) ||
    (automatic && fromUs && mail.instructions.commands.length === 0);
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

export const staffMail: Row = (situation) => {
  const { mail, known } = situation;
  if (mail.takenUp || mail.forwardedBy) return null;
  const instructs = known.staff.includes(mail.from ?? "") ? isInstruction : isFromAnAlias;
  return instructs(situation) ? { to: "command" } : null;
};

/** An officer's other mail is a complaint or a letter, like anyone's. */
function isInstruction({ mail, thread, named }: Situation): boolean {
  if (hasCommandLine(mail)) return true;
  const { attempt } = mail.instructions;
  const isAboutACase = thread !== null || (named.length > 0 && mail.abuse.kind === null);
  const tries = attempt !== null && attempt.form !== "bare-name" && isAboutACase;
  return (mail.answered?.role === "staff" || tries) && !seemsMachineMade(mail);
}

/**
 * It answers an officer's mail from an address that is nobody's. A brief may have been passed on to
 * the registrant's lawyer, so plain words count only from the officer's own domain.
 */
function isFromAnAlias({ mail, known, thread }: Situation): boolean {
  const { answered, from, instructions } = mail;
  if (answered?.role !== "staff" || !known.staff.includes(answered.recipient)) return false;
  if (thread?.concerns.some(({ role }) => role !== "stranger")) return false;
  const form = instructions.attempt?.form;
  const isColleague = from === null || from.split("@")[1] === answered.recipient.split("@")[1];
  const tries = form === "in-sentence" || (form === "no-hash" && isColleague);
  return hasCommandLine(mail) || (tries && !seemsMachineMade(mail));
}

function hasCommandLine({ instructions: { commands, attempt } }: Incoming): boolean {
  return (
    commands.length > 0 || ["misplaced", "other-word", "subject"].includes(attempt?.form ?? "")
  );
}

export const staffsAutomaticAnswer: Row = ({ mail, known }) => {
  const isTheirs = mail.answered?.role === "staff" && known.staff.includes(mail.from ?? "");
  return isTheirs && !mail.takenUp ? { to: "timeline", refs: mail.answered?.refs ?? [] } : null;
};
