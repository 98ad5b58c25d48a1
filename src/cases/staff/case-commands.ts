import { registrableName } from "../../reading/links/domain-name.js";
import { cardOf } from "../../rules/case/card.js";
import { isActive, isRestricted, isWaitingMail, type Case } from "../../rules/case/case.js";
import { chooseWord } from "../../rules/commands/command.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { policyNamed, serves, type Policy } from "../../rules/policy.js";
import { readDate } from "../../rules/time/typed-date.js";
import type { Target } from "../handling.js";
import { carryOver } from "../mail/moving.js";
import { newCase } from "../numbers.js";
import { worksUnder } from "../rota.js";
import type { CommandContext, DeskCommand } from "./command-context.js";
import { moveWaitingMail, takeWaitingMail } from "./mail-commands.js";
import { noMoreWords, oneCase } from "./selection.js";

/** The registry's own inspection (.РУС 6.1). It offers the restriction, which a person decides. */
export const open: DeskCommand = {
  usage: ["#open DOMAIN KIND"],
  async run(context, [typed, kindTyped, ...rest], cases) {
    const { handling, request } = context;
    const domain = readName(context, "open", typed);
    const policy = [context.policy, ...handling.desk.policies].find((each) => serves(each, domain));
    if (!policy) throw new Mistake("outside-zone");
    if (!worksUnder(context.member, policy.name)) throw new Mistake("not-your-policy");
    context.policy = policy;
    const kind = chooseWord("open DOMAIN", kindTyped, Object.keys(policy.kinds));
    const at = timeOfFinding(context, policy, rest);

    context.scope = await handling.work.cases.active(policy.name, [domain]);
    if (context.scope[0]) throw new Mistake("case-exists", { ref: context.scope[0].ref });
    const opening = await newCase(handling.work, policy, handling.now, {
      origin: "inspection",
      domain,
    });
    const finding = { type: "finding" as const, kind, reason: request.message };
    await handling.apply([opening], finding, at);
    context.scope = await handling.work.cases.byRef([opening.ref]);
    for (const state of context.scope) {
      await moveWaitingMail(context, cases.filter(isWaitingMail), state);
      offerRestriction(context, handling.latest(state));
    }
  },
};

function offerRestriction(context: CommandContext, state: Case): void {
  const { steps } = cardOf(state, context.policy);
  const step = steps.find((each) => ["#block", "#interdict", "#suspend"].includes(each));
  if (!step) return;
  const command = { name: step.slice(1), argument: "" };
  context.proposal = { command, message: "", refs: [state.ref], final: false };
}

export const domain: DeskCommand = {
  usage: ["#domain NAME", "#domain add NAME"],
  async run(context, words, cases) {
    const { handling } = context;
    const adds = words[0]?.toLowerCase() === "add";
    const [typed, ...extra] = adds ? words.slice(1) : words;
    noMoreWords("domain", extra);
    const state = oneCase(adds ? cases.slice(0, 1) : cases, "domain NAME");
    const name = readName(context, "domain", typed);
    if (name === state.domain) throw new Mistake("no-change");

    const { work, desk, now } = handling;
    const [other] = await work.cases.active(state.policy, [name]);
    if (isWaitingMail(state)) {
      await (other
        ? moveWaitingMail(context, [state], other)
        : takeWaitingMail(context, [state], name));
    } else if (adds) {
      const opening = { origin: state.origin, domain: name };
      const target = other ?? (await newCase(work, policyNamed(desk, state.policy), now, opening));
      context.scope = [...context.scope, await copyComplaints(context, state, target)];
    } else if (other) await mergeInto(context, state, other);
    else await handling.apply([state], { type: "new-domain", domain: name });
  },
};

export const merge: DeskCommand = {
  usage: ["#merge REF"],
  async run(context, [typed, ...extra], cases) {
    noMoreWords("merge", extra);
    const state = oneCase(cases, "merge REF");
    const ref = typed?.replace(/^\[|\]$/g, "").toUpperCase() ?? "";
    const [into] = await context.handling.work.cases.byRef([ref]);
    if (!into) throw new Mistake("no-such-case", { word: typed ?? "" });
    if (isWaitingMail(state) && !isWaitingMail(into))
      return moveWaitingMail(context, [state], into);
    if (
      into.ref === state.ref ||
      isWaitingMail(into) ||
      into.policy !== state.policy ||
      !isActive(into)
    ) {
      throw new Mistake("cannot-merge", { ref });
    }
    if (state.holder) context.extras.dropped = state.domain;
    await mergeInto(context, state, into);
  },
};

async function mergeInto(context: CommandContext, state: Case, into: Case): Promise<void> {
  const { handling, told } = context;
  await handling.apply([state], { type: "merger", into: into.ref });
  const [first] = await handling.work.complaints.on([state.ref]);
  // A mail that alleges nothing about a restricted domain may be its owner's answer.
  if (first && state.abuse === null && isRestricted(into)) {
    told.push(...(await carryOver(handling, first.mailId, into, null)));
  }
  if (state.origin !== "appeal") await copyComplaints(context, state, into);
  const request = state.review?.mailId;
  if (request) told.push(...(await carryOver(handling, request, into, "review")));
  const others = context.scope.filter(({ ref }) => ref !== state.ref && ref !== into.ref);
  context.scope = [...others, into];
}

/** The complaints keep their numbers, and their clocks count from when they were first received. */
async function copyComplaints({ handling }: CommandContext, from: Case, to: Target): Promise<Case> {
  const { work } = handling;
  const present = new Set((await work.complaints.on([to.ref])).map(({ number }) => number));
  const all = await work.complaints.on([from.ref]);
  const complaints = all.filter(({ number }) => !present.has(number));
  const alternatives = from.withheld ? ["csam"] : [];
  await handling.apply([to], {
    type: "complaint",
    moved: true,
    sender: null,
    numbers: complaints.map(({ number }) => number),
    receivedAt: from.receivedAt,
    abuse: { kind: from.abuse, sure: from.certainty !== "unsure", alternatives },
    links: [],
    doubts: [],
  });
  const copies = complaints.map((complaint) => ({ ...complaint, ref: to.ref, numberOwed: false }));
  work.complaints.add(copies);
  return handling.latest(to as Case);
}

function readName({ handling }: CommandContext, command: string, typed = ""): string {
  const name = registrableName(typed, handling.desk.zones);
  if (!name) throw new Mistake("bad-name", { command, word: typed });
  return name;
}

/** A day with no time means its start here, which gives the earlier deadline. */
function timeOfFinding({ handling }: CommandContext, policy: Policy, words: string[]): string {
  if (words[0]?.toLowerCase() !== "on") {
    noMoreWords("open", words);
    return handling.now;
  }
  const typed = words.slice(1).join(" ");
  const { first } = readDate(typed, policy.timeZone);
  if (first > handling.now) throw new Mistake("future-date", { word: typed });
  return first;
}
