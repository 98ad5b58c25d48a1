import type { CommandLine } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import type { Mistake } from "../../rules/commands/mistake.js";
import type { Decision } from "../../rules/decision.js";
import type { Content } from "../../rules/notices/notice.js";
import type { Remark } from "../../rules/notices/staff-facts.js";
import { earliest } from "../../rules/time/time.js";
import { unplacedSenders } from "../../store/queries/aside.js";
import { Inapplicable, type Handling } from "../handling.js";
import { staffDraft, type Draft } from "../notices/draft.js";
import { offerOf } from "../notices/staff-notices.js";
import { worksUnder } from "../rota.js";
import type { CommandContext } from "./command-context.js";
import { correspondentsOn } from "./mail-seen.js";
import { registryChanges } from "./registry-changes.js";

const MOST_LISTED = 20;

/** What was done, who was told, and what must now be set in the registry. */
export async function doneAnswer(context: CommandContext) {
  const { handling, done, extras, told } = context;
  const cases = context.scope.map((state) => handling.latest(state));
  const offer = offerStillOpen(context, cases);
  const facts = {
    waits:
      cases.length > 0 &&
      told.length === 0 &&
      cases.every(({ ref }) => handling.deferrals?.byCase.has(ref)),
    ...extras,
    done: done
      .filter(({ name }) => !(offer?.final && name === offer.commands[0]?.name))
      .map(shortForm),
    told: toldIn(told),
    reasonSent: told
      .filter(({ role }) => role !== "staff")
      .map(reasonIn)
      .find(Boolean),
    changes: handling.desk.enforced || handling.desk.shadow ? [] : await registryChanges(handling),
    warnings: [
      ...warningsOf(handling.decisions),
      ...(offer?.final ? await unplacedMail(handling, cases) : []),
    ],
  };
  return { ...answer(context, { template: "done", facts }, cases), ...context.showing, offer };
}

function reasonIn({ facts }: Draft): string | undefined {
  return "reason" in facts ? (facts.reason ?? undefined) : undefined;
}

/** Nothing was done. Where the commands fit some of the cases, they are offered for those. */
export function mistakeAnswer(
  context: CommandContext,
  error: Mistake | Inapplicable,
  mailId: string,
): Draft {
  const { request } = context;
  const found = error instanceof Inapplicable ? error.mistakes : [{ target: null, mistake: error }];
  const mistakes = found.slice(0, MOST_LISTED).map(({ target, mistake }) => ({
    code: mistake.code,
    ...mistake.facts,
    about: target && context.scope.length > 1 ? (target.domain ?? target.ref) : null,
  }));
  const facts = { mistakes, asked: request.commands, mailId };
  const draft = answer(context, { template: "mistake", facts }, context.scope);

  const failed = new Set(found.map(({ target }) => target?.ref));
  const rest = context.scope.filter(({ ref }) => !failed.has(ref));
  const narrowed = request.commands.some(
    ({ name, argument }) => name === "confirm" || /\b(only|except)\b/i.test(argument),
  );
  if (!(error instanceof Inapplicable) || rest.length === 0 || narrowed) return draft;
  return { ...draft, offer: offerOf(request.commands, rest, request) };
}

/** On the same cases, it is about the same outsiders' mail as the notice that staff answered. */
export function answer<Given extends Content>(
  context: CommandContext,
  content: Given,
  cases: Case[],
) {
  const { handling, member, answered, showing } = context;
  const theirs = cases.filter(({ policy }) => worksUnder(member, policy));
  const isSame = cases.every(({ ref }) => answered?.refs.includes(ref));
  const draft = staffDraft(handling, member, content, theirs);
  const cards = draft.cases.map((card) => {
    const correspondents = showing ? undefined : correspondentsOn(answered, card.ref);
    return { ...card, correspondents };
  });
  return {
    ...draft,
    cases: cards,
    answers: true,
    correspondent: isSame ? answered?.correspondent : null,
  };
}

/** `#forum` means little without its step. */
function shortForm({ name, argument }: CommandLine) {
  return { name: /^(forum|urs|opinion)$/.test(name) ? `${name} ${argument.split(" ")[0]}` : name };
}

/** After `#open`, a later command in the same mail may have taken the offered step already. */
function offerStillOpen({ proposal, done }: CommandContext, cases: Case[]) {
  if (!proposal || (!proposal.final && done.at(-1)?.name !== "open")) return null;
  const { command, message, refs, final } = proposal;
  const chosen = cases.filter(({ ref }) => refs.includes(ref));
  return offerOf([command], chosen, { message, final });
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
  // One that holds for every case is given once.
  return [...domains].flatMap(([key, about]) =>
    (new Set(about).size < count ? about : [null]).map((name) => ({
      ...(JSON.parse(key) as Remark),
      about: name,
    })),
  );
}
