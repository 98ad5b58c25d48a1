import { MoreThan } from "typeorm";
import type { CommandLine } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import type { Decision } from "../../rules/decision.js";
import type { Mistake } from "../../rules/commands/mistake.js";
import type { Facts } from "../../rules/notices/notice.js";
import { earliest } from "../../rules/time/time.js";
import { Mails } from "../../store/entities.js";
import { staffDraft, type Draft } from "../notices/draft.js";
import { offerOf } from "../notices/staff-notices.js";
import { Inapplicable, type Handling } from "../handling.js";
import type { CommandContext, Request } from "./command-context.js";
import { registryChanges } from "./registry-changes.js";

const MOST_LISTED = 20;

/** What was done, who was told, and what must now be set in the registry. */
export async function doneAnswer(context: CommandContext, told: Draft[]): Promise<Draft> {
  const { handling, done, extras } = context;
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
    reasonSent: told.find(({ role, facts }) => role !== "staff" && facts.reason)?.facts.reason,
    changes: handling.desk.enforced || handling.desk.shadow ? [] : await registryChanges(handling),
    warnings: [
      ...warningsOf(handling.decisions),
      ...(offer?.final ? await unreadMail(handling, cases) : []),
    ],
  };
  return { ...answer(context, "done", facts, cases), offer };
}

/** Nothing was done. Where the commands fit some of the cases, they are offered for those. */
export function mistakeAnswer(
  context: CommandContext,
  error: Mistake | Inapplicable,
  request: Request,
): Draft {
  const found = error instanceof Inapplicable ? error.mistakes : [{ target: null, mistake: error }];
  const mistakes = found.slice(0, MOST_LISTED).map(({ target, mistake }) => ({
    code: mistake.code,
    ...mistake.facts,
    about: target && context.scope.length > 1 ? (target.domain ?? target.ref) : null,
  }));
  const draft = answer(context, "mistake", { mistakes, asked: request.commands }, context.scope);

  const misfits = new Set(found.map(({ target }) => target?.ref));
  const rest = context.scope.filter(({ ref }) => !misfits.has(ref));
  const narrowed = request.commands.some(
    ({ name, argument }) => name === "confirm" || /\b(only|except)\b/i.test(argument),
  );
  if (!(error instanceof Inapplicable) || rest.length === 0 || narrowed) return draft;
  return { ...draft, offer: offerOf(request.commands, rest, request) };
}

export function answer(
  context: CommandContext,
  template: string,
  facts: Facts,
  cases: Case[],
): Draft {
  const draft = staffDraft(context.handling, context.member, template, facts, cases);
  return { ...draft, answers: true, correspondent: context.answered?.correspondent ?? null };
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

/** Mail in quarantine belongs to no case yet, and may be the very answer that would stop this. */
async function unreadMail({ db }: Handling, cases: Case[]) {
  const since = earliest(...cases.map(({ restrictedAt }) => restrictedAt));
  const where = { state: "quarantined" as const, receivedAt: MoreThan(new Date(since ?? 0)) };
  const senders = since ? (await db.findBy(Mails, where)).map(({ sender }) => sender || "?") : [];
  return senders.length > 0
    ? [{ code: "quarantined-mail", senders: senders.slice(0, MOST_LISTED) }]
    : [];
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
      ...(JSON.parse(key) as Facts),
      about: name,
    })),
  );
}
