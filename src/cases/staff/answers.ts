import type { Case } from "../../rules/case/case.js";
import type { Mistake } from "../../rules/commands/mistake.js";
import type { Content } from "../../rules/notices/notice.js";
import type { Remark } from "../../rules/notices/staff-facts.js";
import { Inapplicable } from "../handling.js";
import { staffDraft, type Draft } from "../notices/draft.js";
import { worksUnder } from "../rota.js";
import type { CommandContext } from "./command-context.js";
import { correspondentsOn } from "./mail-seen.js";
import { offerFor } from "./offers.js";

const MOST_LISTED = 20;

/** The desk proposes these by itself wherever they fit. */
const MECHANICAL_GROUNDS = ["no-domain", "outside-zone", "unregistered"];

/** Nothing was done, for these reasons. */
export function mistakeAnswer(context: CommandContext, mistakes: Remark[]): Draft {
  const { request, handling, policy, scope } = context;
  const needsGround = mistakes.some(({ command, choices }) => command === "refuse" && choices);
  const grounds = Object.keys(needsGround ? policy.grounds : {})
    .filter((ground) => !MECHANICAL_GROUNDS.includes(ground))
    .map((ground) => ({ command: `#refuse ${ground}`, ground }));
  const facts = { mistakes, asked: request.commands, mailId: handling.mail?.id ?? "", grounds };
  return answer(context, { template: "mistake", facts }, scope);
}

/** The same for commands that failed. Where they fit some of the cases, they are offered for those. */
export function failureAnswer(
  context: CommandContext,
  error: Mistake | Inapplicable,
  first: Remark[],
): Draft {
  const { request } = context;
  const found = error instanceof Inapplicable ? error.mistakes : [{ target: null, mistake: error }];
  const mistakes = found.slice(0, MOST_LISTED).map(({ target, mistake }) => ({
    code: mistake.code,
    ...mistake.facts,
    about: target && context.scope.length > 1 ? (target.domain ?? target.ref) : null,
  }));
  const draft = mistakeAnswer(context, [...first, ...mistakes]);

  const failed = new Set(found.map(({ target }) => target?.ref));
  const rest = context.scope.filter(({ ref }) => !failed.has(ref));
  const narrowed = request.commands.some(
    ({ name, argument }) => name === "confirm" || /\b(only|except)\b/i.test(argument),
  );
  if (!(error instanceof Inapplicable) || rest.length === 0 || narrowed) return draft;
  return { ...draft, offer: offerFor({ request, scope: rest }) };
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
