import { isSanctioned, type Case, type MailRef } from "../case/case.js";
import { askFirst, choose, type Command, type Step } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import type { Decision, Hooks } from "../decision.js";
import type { Correspondent } from "../notices/notice.js";

const MOST_LISTED = 20;

/** Staff say that a mail which counted on a guess, or was offered to them, is no plea. */
export const noPlea: Command = {
  usage: ["#noplea", "#noplea silently"],
  takes: 1,
  whenClosed: true,
  run(decision, step) {
    const silent = step.words.length > 0 && choose(step, ["silently"]) === "silently";
    const all = [...pleasOn(decision), ...(decision.state.undealt ?? [])];
    const pleas = [...new Map(all.map((mail) => [mail.mailId, mail])).values()];
    const shown = new Set(mailsShown(step).map(({ mailId }) => mailId));
    const meant = shown.size > 0 ? pleas.filter(({ mailId }) => shown.has(mailId)) : pleas;
    if (meant.length === 0) throw new Mistake("no-plea");
    if (shown.size === 0 && meant.length > 1) throw whichMail(meant);
    if (step.message) decision.record("note-added", { text: step.message });
    // The last goes first, so that none takes the place of another that is to go too.
    for (const mail of meant.toReversed()) dropPlea(decision, mail.mailId, silent);
  },
};

/** Takes back whatever the mail counted as. */
export function dropPlea(decision: Decision, mailId: string, silent: boolean): void {
  dealWith(decision, mailId);
  const plea = pleasOn(decision).find((each) => each.mailId === mailId);
  if (plea) decision.procedure.pleas?.withdraw(decision, plea, silent);
}

function pleasOn({ procedure, state }: Decision): MailRef[] {
  return procedure.pleas?.undecided(state) ?? [];
}

/** The mail may be the holder's answer. It counts from its receipt if staff ever say so. */
export function offerMail(decision: Decision, { mailId, from, at }: MailRef): void {
  decision.record("mail-offered", { mailId, from }, at);
}

export function dealWith(decision: Decision, mailId: string): void {
  if (undealtMail(decision.state).some((mail) => mail.mailId === mailId)) {
    decision.record("mail-dealt-with", { mailId });
  }
}

/** The last stranger's mail belongs here too, even if it came before the measure. */
export function undealtMail({ undealt = [], unverified }: Case): MailRef[] {
  const isListed = undealt.some(({ mailId }) => mailId === unverified?.mailId);
  return unverified && !isListed ? [unverified, ...undealt] : undealt;
}

export function warnOfUndealtMail(decision: Decision, mails = undealtMail(decision.state)): void {
  for (const { mailId, from, at } of mails.slice(-MOST_LISTED)) {
    decision.warn("unverified-mail", { mailId, from, date: at });
  }
  if (mails.length > MOST_LISTED) decision.warn("more-undealt", { count: mails.length });
}

/** A measure is not left standing over mail that the closing officer has not seen. */
export function asksAboutUndealtMail(decision: Decision, step: Step): boolean {
  const shown = new Set(mailsShown(step).map(({ mailId }) => mailId));
  const unseen = undealtMail(decision.state).filter(({ mailId }) => !shown.has(mailId));
  if (!isSanctioned(decision.state) || unseen.length === 0) return false;
  if (!askFirst(decision, step, "undealt-mail")) return false;
  warnOfUndealtMail(decision, unseen);
  return true;
}

export function reportUndealtMail(decision: Decision): void {
  const mails = undealtMail(decision.state).slice(-MOST_LISTED);
  if (mails.length > 0) decision.report({ news: "closed-over-mail", mails });
}

/** The outsiders' mail on this case in the notice that staff answer. */
export function mailsShown({ shown, correspondent }: Step): MailRef[] {
  return shown ?? (correspondent?.mail ? [correspondent.mail] : []);
}

/** The mail that staff are answering, if it came late enough to be a plea against the measure. */
export function letterShown({ state }: Decision, step: Step): Required<Correspondent> | null {
  const { correspondent, dated } = step;
  if (dated) return null;
  if (!correspondent && mailsShown(step).length > 0) throw whichMail(mailsShown(step));
  const mail = correspondent?.mail;
  const isOfficial = ["arbitrator", "panelist", "expert"].includes(correspondent?.role ?? "");
  if (!mail || isOfficial || mail.at < (state.restrictedAt ?? mail.at)) return null;
  return { ...correspondent, mail };
}

/** With no mail in view, staff mean the first of these, provided that one sender wrote them all. */
export function onlySendersMail(mails: MailRef[]): MailRef | null {
  const [first] = mails;
  if (mails.some(({ from }) => from !== first?.from)) throw whichMail(mails);
  return first ?? null;
}

function whichMail(mails: MailRef[]): Mistake {
  return new Mistake("which-mail", { mails: mails.slice(0, MOST_LISTED) });
}

/** The commands that say whether a doubtful mail is the holder's. */
export function pleaSteps(state: Case, { pleas }: Hooks): string[] {
  const offered = isSanctioned(state) && (state.undealt?.length ?? 0) > 0;
  const counted = (pleas?.undecided(state).length ?? 0) > 0;
  return [...(offered && pleas ? [pleas.command] : []), ...(offered || counted ? ["#noplea"] : [])];
}
