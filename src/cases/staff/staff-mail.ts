import type { Incoming } from "../../placing/incoming.js";
import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { policyNamed } from "../../rules/policy.js";
import { requestEnforcement } from "../enforcement/requests.js";
import { Handling, Inapplicable, type PlacedMail } from "../handling.js";
import { exhaustedThread, mayAnswer } from "../notices/answer-caps.js";
import { queueNotices, type Draft } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import { offerOf } from "../notices/staff-notices.js";
import type { Outcome } from "../unit-of-work/mail-set.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import { answer, doneAnswer, mistakeAnswer } from "./answers.js";
import type { CommandContext } from "./command-context.js";
import { checkForm, requestOf } from "./request.js";
import { runCommands } from "./run-commands.js";
import { distrustOf, ownNotice, type Distrust } from "./trust.js";

/** These change nothing, and their answer goes to the address on file. */
const HARMLESS = ["help", "status", "aside"];
/** Their token serves many cases, so a reply acts on the one case that its subject names. */
const OVERVIEWS = ["digest", "sign-in"];

export async function handleStaffMail(handling: Handling, mail: PlacedMail): Promise<Outcome> {
  const context = await contextOf(handling, mail);
  const distrust = distrustOf(handling.desk, mail);
  const harmless = context.request.commands.every(({ name }) => HARMLESS.includes(name));
  const asks = distrust !== null && !harmless;
  const reply = asks ? askToConfirm(context, mail, distrust) : await attempt(context, mail);
  if (reply) await sendAnswer(handling, mail, reply, distrust === null);

  const outcome = asks ? "unconfirmed" : reply?.template === "mistake" ? "mistake" : "command";
  const refs = (reply?.cases ?? context.scope).map(({ ref }) => ref);
  return { outcome, refs, isCommand: true };
}

async function contextOf(handling: Handling, mail: Incoming): Promise<CommandContext> {
  const { work, desk } = handling;
  const member = desk.staff.find(({ email }) => email === mail.from);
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

/** All of the commands or none. Returns the answer, unless that is to follow later. */
async function attempt(context: CommandContext, mail: PlacedMail): Promise<Draft | null> {
  const { work, now } = context.handling;
  const trial = { ...context, done: [], extras: {}, told: [] };
  try {
    checkForm(context, mail);
    return await work.inSavepoint((work) => {
      trial.handling = new Handling(work, now, mail);
      return carryOutAndTell(trial);
    });
  } catch (error) {
    if (!(error instanceof Mistake || error instanceof Inapplicable)) throw error;
    const meant = context.scope.length > 0 ? context.scope : trial.scope;
    const scope = await work.cases.byRef(meant.map(({ ref }) => ref));
    return mistakeAnswer({ ...context, scope }, error, mail.id);
  }
}

async function carryOutAndTell(context: CommandContext): Promise<Draft | null> {
  const { handling } = context;
  await runCommands(context, context.request);
  await requestEnforcement(handling, context.request.enclosures);
  const owed = await owedNotices(handling, context.request.enclosures);
  await queueNotices(handling, owed);
  context.told.push(...owed);
  const done = await doneAnswer(context);
  const isResent = context.done.every(({ name }) => name === "show") && !context.showing;
  // What waits for the registry is answered when the registry has confirmed it, or has failed to.
  return done.facts.waits || isResent ? null : done;
}

function askToConfirm(context: CommandContext, mail: Incoming, distrust: Distrust): Draft {
  const { request, scope } = context;
  const offerable = request.commands.every(({ name }) => name !== "confirm");
  const offer = offerable ? offerOf(request.commands, scope, request) : null;
  const facts = { distrust, mailId: mail.id };
  return { ...answer(context, { template: "confirm", facts }, scope), offer };
}

/**
 * Anyone can write a staff address, so the answers to unproved mail have a cap of their own, and
 * past it they are gathered. An absence note can pass for a note, and must not be answered for ever.
 */
async function sendAnswer(handling: Handling, mail: Incoming, reply: Draft, believed: boolean) {
  const { commands, misplaced } = mail.instructions;
  const isNote = commands.length + misplaced.length === 0 && reply.template !== "mistake";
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
