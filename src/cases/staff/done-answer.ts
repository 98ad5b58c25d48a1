import type { CommandLine } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import type { CaseEvent } from "../../rules/case/events.js";
import type { Decision } from "../../rules/decision.js";
import type { Remark } from "../../rules/notices/staff-facts.js";
import { earliest } from "../../rules/time/time.js";
import { unplacedSenders } from "../../store/queries/aside.js";
import type { Offer } from "../../store/rows.js";
import type { Handling } from "../handling.js";
import type { Draft } from "../notices/draft.js";
import { offerOf } from "../notices/staff-notices.js";
import type { CommandContext } from "./command-context.js";
import { registryChanges } from "./registry-changes.js";

import { answer } from "./answers.js";
import { doubtsAboutText, filesIn, isMerelyPlaced, notSent } from "./own-words.js";

const MOST_LISTED = 20;

/** What was done, who was told, and what must now be set in the registry. */
export async function doneAnswer(context: CommandContext): Promise<Draft | null> {
  const { handling, done, showing, member } = context;
  const cases = context.scope.map((state) => handling.latest(state));
  const offer = offerStillOpen(context, cases);
  const facts = await doneFacts(context, cases, offer);
  const draft = { ...answer(context, { template: "done", facts }, cases), ...showing, offer };
  const isResent = done.every(({ name }) => name === "show") && !showing;
  // What waits for the registry is answered when the registry has confirmed it, or has failed to.
  if (facts.waits || isResent) return null;
  const hasMore = [
    offer,
    ...facts.changes,
    ...facts.warnings,
    ...Object.values(context.extras),
  ].some(Boolean);
  const asked = done.some(({ name }) => name === "status");
  return member.answers === "always" || hasMore || asked || leavesWork(handling) ? draft : null;
}

async function doneFacts(context: CommandContext, cases: Case[], offer: Offer | null) {
  const { handling, done, extras, told } = context;
  const outside = told.filter(({ role }) => role !== "staff");
  const { enforced, shadow } = handling.desk;
  const isWaiting = (name: string) =>
    offer?.final &&
    offer.commands.some((each) => each.name === name) &&
    !context.carriedOut.has(name);
  return {
    waits:
      cases.length > 0 &&
      told.length === 0 &&
      cases.every(({ ref }) => handling.deferrals?.byCase.has(ref)),
    ...extras,
    noted: done.every(({ name }) => name === "note"),
    done: done.filter(({ name }) => !isWaiting(name) && name !== "note").map(shortForm),
    told: toldIn(told),
    reasonSent: outside.map(textIn).find(Boolean),
    filesSent: filesIn(context, outside, true),
    leftOut:
      outside.length > 0 ? (handling.mail?.instructions.leftOut.filter(isMerelyPlaced) ?? []) : [],
    changes: enforced || shadow ? [] : await registryChanges(handling),
    warnings: [
      ...warningsOf(handling.decisions),
      ...(offer ? doubtsAboutText(context, handling.mail, offer) : notSent(context, outside)),
      ...(offer?.final ? await unplacedMail(handling, cases) : []),
    ],
  };
}

/** A new duty of the registry's has begun, or the brief that they hold no longer fits the case. */
export function leavesWork({ decisions }: Handling): boolean {
  const isWork = (event: CaseEvent) =>
    (event.type === "clock-started" && event.clock.owedBy === "registry") ||
    ["opened", "reopened", "domain-corrected", "undone"].includes(event.type);
  return decisions.some(({ events }) => events.some(isWork));
}

function textIn({ facts }: Draft): string | undefined {
  const { reason, text } = facts as { reason?: string | null; text?: string };
  return reason ?? text;
}

/** `#forum` means little without its step. */
function shortForm({ name, argument }: CommandLine) {
  return { name: /^(forum|urs|opinion)$/.test(name) ? `${name} ${argument.split(" ")[0]}` : name };
}

/** After `#open`, a later command in the same mail may have taken the offered step already. */
function offerStillOpen({ proposal, done, request }: CommandContext, cases: Case[]) {
  if (!proposal || (!proposal.final && done.at(-1)?.name !== "open")) return null;
  const { commands, message, refs, final } = proposal;
  const chosen = cases.filter(({ ref }) => refs.includes(ref));
  return offerOf(commands, chosen, {
    message,
    final,
    enclosures: final ? request.enclosures : [],
  });
}

/** Mail that is on no case yet may be the very answer that would stop this. */
async function unplacedMail({ work }: Handling, cases: Case[]): Promise<Remark[]> {
  const since = earliest(...cases.map(({ restrictedAt }) => restrictedAt));
  if (!since) return [];
  const { quarantined, waiting } = await work.withStore((db) =>
    unplacedSenders(db, new Date(since)),
  );
  return [
    { code: "quarantined-mail", senders: quarantined.slice(0, MOST_LISTED) },
    { code: "waiting-mail", senders: waiting.slice(0, MOST_LISTED) },
  ].filter(({ senders }) => senders.length > 0);
}

export function toldIn(drafts: Draft[]) {
  return drafts.map(({ role, recipient, template }) => ({ role, recipient, template }));
}

export function warningsOf(decisions: Decision[]) {
  const count = new Set(decisions.map(({ state }) => state.domain)).size;
  const domains = new Map<string, (string | null)[]>();
  for (const { state, warnings } of decisions) {
    for (const key of warnings.map(({ code, facts }) => JSON.stringify({ code, ...facts }))) {
      domains.set(key, [...(domains.get(key) ?? []), state.domain]);
    }
  }
  // One that holds for every case is given once, and one that holds for many lists them.
  return [...domains].flatMap(([key, about]): Remark[] => {
    const remark = JSON.parse(key) as Remark;
    if (new Set(about).size === count) return [{ ...remark, about: null }];
    return about.length > 1
      ? [{ ...remark, about: null, aboutAll: about }]
      : [{ ...remark, about: about[0] }];
  });
}
