import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import type { Db } from "../../store/database.js";
import { activeCases, casesByNumber, casesByRef } from "../../store/queries/cases.js";
import { policyNamed } from "../desk.js";
import { requestEnforcement } from "../enforcement/requests.js";
import type { Incoming, Outcome } from "../incoming.js";
import { numbersIn } from "../numbers.js";
import { capsOn } from "../notices/caps.js";
import { queueNotices, type Draft } from "../notices/draft.js";
import { owedNotices } from "../notices/owed-notices.js";
import { offerOf } from "../notices/staff-notices.js";
import type { StaffMember } from "../rota.js";
import { Inapplicable, Handling } from "../handling.js";
import { answer, doneAnswer, mistakeAnswer } from "./answers.js";
import { distrustOf, ownNotice, type Distrust } from "./trust.js";
import { carryOut } from "./carry-out.js";
import type { CommandContext } from "./command-context.js";
import { checkForm, requestOf } from "./request.js";

/** These change nothing, and their answer goes to the address on file. */
const HARMLESS = ["help", "status"];
/** Their token serves many cases, so a reply acts on the one case that its subject names. */
const OVERVIEWS = ["digest", "sign-in"];

export async function handleStaffMail(
  handling: Handling,
  mail: Incoming,
  member: StaffMember,
): Promise<Outcome> {
  const { db, desk } = handling;
  const scope = await scopeOf(db, mail);
  const request = await requestOf(db, mail);
  const context: CommandContext = {
    handling,
    member,
    policy: scope[0] ? policyNamed(desk, scope[0].policy) : mail.policy,
    answered: ownNotice(desk, mail),
    request,
    scope,
    done: [],
    extras: {},
    proposal: null,
  };

  const distrust = distrustOf(desk, mail);
  const harmless = request.commands.every(({ name }) => HARMLESS.includes(name));
  const asks = distrust !== null && !harmless;
  const reply = asks ? askToConfirm(context, distrust) : await attempt(context, mail);
  const note = mail.instructions.commands.length + mail.instructions.misplaced.length === 0;
  // Anyone can write a staff address, and an out-of-office reply can pass for a note.
  const automatic = distrust !== null || note;
  // What waits for the registry is answered when the registry has confirmed it, or has failed to.
  const waits = reply.template === "done" && reply.facts.waits;
  if (!waits && (!automatic || (await mayAnswer(handling, reply, note)))) {
    await queueNotices(handling, [{ ...reply, automatic }]);
  }
  const outcome = asks ? "unconfirmed" : reply.template === "mistake" ? "mistake" : "command";
  return { outcome, refs: reply.cases.map(({ ref }) => ref) };
}

/** The cases of the mail that it answers. A fresh mail names its case or domain in the subject. */
async function scopeOf(
  db: Db,
  { answered, subject, mentioned, policy }: Incoming,
): Promise<Case[]> {
  if (answered && OVERVIEWS.includes(answered.template)) {
    const [only, another] = numbersIn(subject);
    return only && !another ? casesByNumber(db, [only]) : [];
  }
  if (answered) return casesByRef(db, answered.refs);
  const numbered = await casesByNumber(db, numbersIn(subject));
  return numbered.length > 0 ? numbered : activeCases(db, policy.name, mentioned.inSubject);
}

/** All of the commands or none: they run in a transaction of their own, which a mistake undoes. */
async function attempt(context: CommandContext, mail: Incoming): Promise<Draft> {
  const { handling, request } = context;
  const trial = { ...context, done: [], extras: {} };
  try {
    checkForm(context, mail);
    return await handling.db.transaction(async (db) => {
      trial.handling = new Handling(db, handling.desk, handling.now, mail);
      await carryOut(trial, request);
      await requestEnforcement(trial.handling, trial.request.enclosures);
      const told = await owedNotices(trial.handling, trial.request.enclosures);
      await queueNotices(trial.handling, told);
      return doneAnswer(trial, told);
    });
  } catch (error) {
    if (!(error instanceof Mistake || error instanceof Inapplicable)) throw error;
    const found = await casesByRef(
      handling.db,
      trial.scope.map(({ ref }) => ref),
    );
    const scope = context.scope.length > 0 ? context.scope : found;
    return mistakeAnswer({ ...context, scope }, error, request);
  }
}

function askToConfirm(context: CommandContext, distrust: Distrust): Draft {
  const { request, scope } = context;
  const offerable = request.commands.every(({ name }) => name !== "confirm");
  const offer = offerable ? offerOf(request.commands, scope, request) : null;
  return { ...answer(context, "confirm", { distrust }, scope), offer };
}

async function mayAnswer(handling: Handling, reply: Draft, note: boolean): Promise<boolean> {
  const refs = reply.cases.map(({ ref }) => ref);
  const caps = await capsOn(handling, { recipient: reply.recipient, thread: refs[0] ?? "", refs });
  return note ? caps.mayAnswer : !caps.hourFull;
}
