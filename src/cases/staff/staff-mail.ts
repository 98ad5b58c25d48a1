import type { Incoming } from "../../placing/incoming.js";
import type { Case } from "../../rules/case/case.js";
import type { Distrust } from "../../rules/notices/staff-facts.js";
import { policyNamed } from "../../rules/policy.js";
import { Handling, type PlacedMail } from "../handling.js";
import { exhaustedThread, mayAnswer } from "../notices/answer-caps.js";
import { queueNotices, type Draft } from "../notices/draft.js";
import type { Outcome } from "../unit-of-work/mail-set.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import type { CommandContext } from "./command-context.js";
import { requestOf } from "./request.js";
import { askToConfirm, respond } from "./respond.js";
import { distrustOf, officerBehind, ownNotice } from "./trust.js";

/** These change nothing, and their answer goes to the address on file. */
const HARMLESS = ["help", "status", "aside", "related"];
/** Their token serves many cases, so a reply acts on the one case that its subject names. */
const OVERVIEWS = ["digest", "sign-in"];

export async function handleStaffMail(handling: Handling, mail: PlacedMail): Promise<Outcome> {
  const context = await contextOf(handling, mail);
  const distrust = distrustOf(handling.desk, mail);
  const asks = distrust !== null && !isHarmless(context, mail, distrust);
  const reply = await (asks ? askToConfirm(context, mail, distrust) : respond(context, mail));
  if (reply) await sendAnswer(handling, mail, reply, distrust === null);

  const outcome = asks ? "unconfirmed" : reply?.template === "mistake" ? "mistake" : "command";
  const refs = (reply?.cases ?? context.scope).map(({ ref }) => ref);
  return { outcome, refs, isCommand: true };
}

/** Where a provider gives no verdict on any mail, the reply code will do for a note. */
function isHarmless(
  { request }: CommandContext,
  { instructions }: Incoming,
  distrust: Distrust,
): boolean {
  const harmless = distrust === "no-verdict" ? [...HARMLESS, "note"] : HARMLESS;
  const tries = instructions.attempt !== null && instructions.attempt.form !== "bare-name";
  return !tries && request.commands.every(({ name }) => harmless.includes(name));
}

async function contextOf(handling: Handling, mail: Incoming): Promise<CommandContext> {
  const { work, desk } = handling;
  const member = officerBehind(desk, mail);
  if (!member) throw new Error(`${mail.from} is not on the staff.`);
  const scope = await scopeOf(work, mail);
  return {
    handling,
    member,
    policy: scope[0] ? policyNamed(desk, scope[0].policy) : mail.policy,
    answered: ownNotice(desk, mail),
    request: requestOf(mail),
    scope,
    done: [],
    carriedOut: new Set(),
    extras: {},
    showing: null,
    told: [],
    proposal: null,
  };
}

/** The cases of the mail that it answers. A fresh mail names its case or domain in the subject. */
async function scopeOf({ cases, complaints }: UnitOfWork, mail: Incoming): Promise<Case[]> {
  const { answered, numbers, mentioned, policy } = mail;
  const isOverview = answered !== null && OVERVIEWS.includes(answered.template);
  if (answered && !isOverview) return cases.byRef(answered.refs);
  if (isOverview && numbers.inSubject.length !== 1) return [];
  const numbered = await cases.byRef(await complaints.refsOf(numbers.inSubject));
  if (isOverview || numbered.length > 0) return numbered;
  return cases.active(policy.name, mentioned.inSubject);
}

/**
 * Anyone can write a staff address, so the answers to unproved mail have a cap of their own, and
 * past it they are gathered. An absence note can pass for a note, and must not be answered for ever.
 */
async function sendAnswer(handling: Handling, mail: Incoming, draft: Draft, believed: boolean) {
  const { commands, attempt } = mail.instructions;
  const tries = attempt !== null && (attempt.form !== "bare-name" || Boolean(draft.offer));
  const isNote = commands.length === 0 && !tries;
  const askedFrom = mail.from === draft.recipient ? undefined : mail.from;
  const reply = { ...draft, offer: draft.offer && { ...draft.offer, askedFrom } };
  const refs = reply.cases.map(({ ref }) => ref);
  const talk = { recipient: reply.recipient, thread: refs[0] ?? "", refs };
  if (believed) {
    if (isNote && !(await mayAnswer(handling, talk))) return;
    return queueNotices(handling, [{ ...reply, automatic: isNote }]);
  }
  const cap = "unproved";
  const mayLoop = isNote || mail.automatic;
  if (mayLoop && (await exhaustedThread(handling.work, mail, { ...talk, cap }))) return;
  return queueNotices(handling, [{ ...reply, automatic: true, cap, deferrable: true }]);
}
