import type { Background } from "../../rules/background/background.js";
import { cardOf } from "../../rules/case/card.js";
import { isWaitingMail, type Case } from "../../rules/case/case.js";
import { chooseWord } from "../../rules/commands/command.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { serves, type Policy } from "../../rules/policy.js";
import { readDate } from "../../rules/time/typed-date.js";
import { relatedTo } from "../background/related.js";
import { newCase } from "../numbers.js";
import { worksUnder } from "../rota.js";
import type { CommandContext, DeskCommand } from "./command-context.js";
import { moveWaitingMail } from "./mail-commands.js";
import { noMoreWords, oneCase, SELECTOR } from "./selection.js";
import { readName, withWrappedList } from "./typed-names.js";

const MOST_RELATED = 200;

/** The registry's own inspection (.РУС 6.1). It offers the restriction, which a person decides. */
export const open: DeskCommand = {
  usage: ["#open DOMAIN KIND", "#open related"],
  ownSelection: true,
  async run(context, typed, cases) {
    const { handling } = context;
    const on = typed.findIndex((word) => word.toLowerCase() === "on");
    const kinds = handling.desk.policies.flatMap((policy) => Object.keys(policy.kinds));
    const { words, text } = withWrappedList(context, on < 0 ? typed : typed.slice(0, on), [
      ...kinds,
      "only",
      "except",
    ]);
    const [kindTyped, ...extra] = words
      .slice(1)
      .filter((word) => !isNameLike(word) && !SELECTOR.test(word));
    noMoreWords("open", extra);
    const names = namesChosen(
      context,
      words.filter((word, n) => n === 0 || word !== kindTyped),
    );
    const policy = (context.policy = policyFor(context, names));
    // Names that are opened beside a case are taken for its kind of abuse.
    const usual = cases.length === 1 && cases[0]?.domain && cases[0].abuse;
    const kind = chooseWord(
      "open DOMAIN",
      kindTyped ?? (usual || undefined),
      Object.keys(policy.kinds),
    );
    const at =
      on < 0 ? handling.now : timeOfFinding(context, policy, typed.slice(on + 1).join(" "));

    const openings = [];
    for (const domain of await namesWithoutCase(context, policy, names))
      openings.push(
        await newCase(handling.work, policy, handling.now, { origin: "inspection", domain }),
      );
    await handling.apply(openings, { type: "finding", kind, reason: text }, at);
    context.scope = await handling.work.cases.byRef(openings.map(({ ref }) => ref));
    await moveWaitingMail(context, cases.filter(isWaitingMail), context.scope[0] as Case);
    offerRestriction(context);
    if (text) context.extras.findingNoted = true;
  },
};

export const related: DeskCommand = {
  usage: ["#related"],
  async run({ handling: { work, desk }, extras }, words, cases) {
    noMoreWords("related", words);
    const state = oneCase(cases, "related");
    if (!state.domain) throw new Mistake("no-domain");
    extras.related = await work.withStore((db) => relatedTo(db, desk, state, MOST_RELATED));
  },
};

function isNameLike(word: string): boolean {
  return /[.。]/.test(word.slice(0, -1));
}

/** "related" stands for the names that the answered mail listed, and for no others. */
function namesChosen(context: CommandContext, [first, ...rest]: string[]): string[] {
  const read = (words: (string | undefined)[]) => [
    ...new Set(words.map((word) => readName(context, "open", word))),
  ];
  if (first?.toLowerCase() !== "related") return read([first, ...rest]);
  const shown = relatedShown(context);
  if (shown.length === 0) throw new Mistake("no-related");
  const named = read(rest.filter((word, n) => n > 0 || !SELECTOR.test(word)));
  const stray = named.find((name) => !shown.includes(name));
  if (stray) throw new Mistake("not-related", { name: stray });
  const keepsNamed = rest.length > 0 && rest[0]?.toLowerCase() !== "except";
  const chosen = shown.filter((name) => named.includes(name) === keepsNamed);
  if (chosen.length === 0 || (rest.length > 0 && named.length === 0))
    throw new Mistake("none-chosen");
  return chosen;
}

function relatedShown({ answered }: CommandContext): string[] {
  const inCard = (answered?.cases[0]?.background as Background | undefined)?.related;
  const { holders, burst } = (answered?.facts.related as Background["related"]) ?? inCard ?? {};
  return [...new Set([...(holders?.shown ?? []), ...(burst?.shown ?? [])])];
}

function policyFor({ handling, member, policy: own }: CommandContext, names: string[]): Policy {
  const policies = [own, ...handling.desk.policies];
  const policy = policies.find((each) => names.every((name) => serves(each, name)));
  const areServed = names.every((name) => policies.some((each) => serves(each, name)));
  if (!policy) throw new Mistake(areServed ? "several-policies" : "outside-zone");
  if (!worksUnder(member, policy.name)) throw new Mistake("not-your-policy");
  return policy;
}

async function namesWithoutCase(context: CommandContext, policy: Policy, names: string[]) {
  context.scope = await context.handling.work.cases.active(policy.name, names);
  const taken = new Set(context.scope.map(({ domain }) => domain));
  const fresh = names.filter((name) => !taken.has(name));
  if (fresh.length === 0) throw new Mistake("case-exists", { ref: context.scope[0]?.ref });
  if (taken.size > 0) context.extras.passedOver = names.filter((name) => taken.has(name));
  return fresh;
}

function offerRestriction(context: CommandContext): void {
  const { handling, policy, scope } = context;
  const stepOf = (state: Case) =>
    cardOf(handling.latest(state), policy).steps.find((each) =>
      ["#block", "#interdict", "#suspend"].includes(each),
    );
  const step = scope.map(stepOf).find(Boolean);
  if (!step) return;
  const refs = scope.filter((state) => stepOf(state) === step).map(({ ref }) => ref);
  context.proposal = {
    commands: [{ name: step.slice(1), argument: "" }],
    message: "",
    refs,
    final: false,
  };
}

/** A day with no time means its start here, which gives the earlier deadline. */
function timeOfFinding({ handling }: CommandContext, policy: Policy, typed: string): string {
  const { first } = readDate(typed, policy.timeZone);
  if (first > handling.now) throw new Mistake("future-date", { word: typed });
  return first;
}
