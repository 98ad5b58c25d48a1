import type { Incoming } from "../../placing/incoming.js";
import type { Attempt } from "../../reading/reading.js";
import type { Distrust, Remark } from "../../rules/notices/staff-facts.js";
import type { Draft } from "../notices/draft.js";
import { answer, failureAnswer, mistakeAnswer } from "./answers.js";
import { carryOut, workable, type Failure } from "./carry-out.js";
import type { CommandContext } from "./command-context.js";
import { correctedReason, intentOf, offerFor, type Intent } from "./offers.js";
import { doubtsAboutText } from "./own-words.js";
import { isConfirmation, speaksOutside, withFiles } from "./request.js";

const IN_SENTENCE: Attempt["form"][] = ["in-sentence", "no-hash"];

/** Does what a believed mail asks, where that is beyond doubt, and returns the answer if one is owed. */
export async function respond(context: CommandContext, mail: Incoming): Promise<Draft | null> {
  const { commands, attempt, message } = mail.instructions;
  if (attempt) return respondToAttempt(context, mail, attempt);
  if (commands.length === 0 && !message && mail.files.length === 0)
    return mistakeAnswer(context, [{ code: "empty" }]);
  const held = (await holdForNewReason(context, mail)) ?? (await holdForText(context, mail));
  return held ?? carryOutOrRepair(context, mail);
}

/** Asks the address on file, whatever the mail seems to ask for. */
export async function askToConfirm(context: CommandContext, mail: Incoming, distrust: Distrust) {
  const { attempt } = mail.instructions;
  const meant = attempt && (await meaningOf(context, mail, attempt));
  const intent = meant && !("error" in meant) ? meant : await intentOf(asMeant(context, mail));
  const warnings = intent ? doubtsAboutText(context, mail, intent.request) : [];
  const facts = { distrust, mailId: mail.id, from: mail.from, warnings };
  const draft = answer(context, { template: "confirm", facts }, await asTheyStand(context));
  return { ...draft, offer: intent && offerFor(intent) };
}

/** Neither of two reasons is sent on a guess. The newer is offered, and the older offer still stands. */
async function holdForNewReason(context: CommandContext, mail: Incoming): Promise<Draft | null> {
  const message = mail.instructions.personal.length === 0 && correctedReason(context);
  const intent = message && (await intentOf(context));
  if (!intent || !speaksOutside(intent.request)) return null;
  return offering(context, [{ code: "new-reason" }], {
    ...intent,
    request: { ...intent.request, message },
  });
}

/** A reason that may hold a signature waits, and is shown as it would go. */
async function holdForText(context: CommandContext, mail: Incoming): Promise<Draft | null> {
  const { personal, leftOut } = mail.instructions;
  const intent = personal.length + leftOut.length > 0 && (await intentOf(context));
  const doubts = intent ? doubtsAboutText(context, mail, intent.request) : [];
  if (!intent || doubts.length === 0) return null;
  const found = await workable(context, intent);
  if ("error" in found || found.asksFirst) return null;
  return offering(context, doubts, found);
}

async function carryOutOrRepair(context: CommandContext, mail: Incoming): Promise<Draft | null> {
  const result = await carryOut(context);
  if (!("error" in result)) return result.answer;
  const intent = await intentOf(context);
  const found = intent && (await workable(context, intent));
  if (!found || "error" in found) return failed(context, result);
  const isMended =
    found.certain && found.request !== intent.request && !isConfirmation(context.request);
  if (isMended) return respond({ ...context, ...found }, mail);
  return { ...(await failed(context, result)), offer: offerFor(found) };
}

/** Its words are kept as a note, so that nothing is lost if no command was meant. */
async function respondToAttempt(context: CommandContext, mail: Incoming, attempt: Attempt) {
  const meant = await meaningOf(context, mail, attempt);
  if (attempt.form === "bare-name" && "error" in meant) return carryOutOrRepair(context, mail);
  const noted = context.request.message !== "" && !("error" in (await carryOut(context)));

  const found = "error" in meant ? attempt : meant.request;
  const { commands } = isConfirmation(asMeant(context, mail).request) ? attempt : found;
  const command = commands.at(attempt.form === "misplaced" ? -1 : 0);
  const remark = { code: attempt.form, command: command?.name, noted };
  if ("error" in meant) return failed(asMeant(context, mail), meant, [remark]);
  return offering(context, [remark, ...doubtsAboutText(context, mail, meant.request)], meant);
}

async function meaningOf(context: CommandContext, mail: Incoming, { form }: Attempt) {
  const meant = asMeant(context, mail);
  return workable(context, (await intentOf(meant)) ?? meant, IN_SENTENCE.includes(form));
}

function asMeant(context: CommandContext, mail: Incoming): CommandContext {
  const { attempt } = mail.instructions;
  return attempt ? { ...context, request: withFiles(mail, attempt) } : context;
}

async function offering(context: CommandContext, remarks: Remark[], intent: Intent) {
  const scope = await asTheyStand(context);
  return { ...mistakeAnswer({ ...context, scope }, remarks), offer: offerFor(intent) };
}

async function failed(context: CommandContext, { error, trial }: Failure, first: Remark[] = []) {
  const scope = await asTheyStand(
    context.scope.length > 0 ? context : { ...context, scope: trial.scope },
  );
  // A reply to this answer then acts on the case that took the other's place.
  const isMerged = scope.every(({ mergedInto }) => mergedInto);
  const shown = isMerged ? await context.handling.work.cases.followMergers(scope) : scope;
  return failureAnswer({ ...context, scope: shown }, error, first);
}

/** As they are once a trial has been undone. */
function asTheyStand({ handling, scope }: CommandContext) {
  return handling.work.cases.byRef(scope.map(({ ref }) => ref));
}
