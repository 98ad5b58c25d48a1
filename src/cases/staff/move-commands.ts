import { registrableName } from "../../reading/links/domain-name.js";
import { cardOf } from "../../rules/case/card.js";
import { isActive, isRestricted, type Case } from "../../rules/case/case.js";
import { chooseWord } from "../../rules/commands/command.js";
import type { Opening } from "../../rules/input.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { serves, type Policy } from "../../rules/policy.js";
import { readDate } from "../../rules/time/typed-date.js";
import { Complaints } from "../../store/entities.js";
import { activeCases, casesByRef } from "../../store/queries/cases.js";
import { addComplaints } from "../outsiders/complaint.js";
import { policyNamed } from "../desk.js";
import { newCaseRefs } from "../numbers.js";
import { carryOver } from "../outsiders/appeal-mail.js";
import { worksUnder } from "../rota.js";
import type { Target } from "../handling.js";
import type { DeskCommand, CommandContext } from "./command-context.js";
import { noMoreWords, oneCase } from "./selection.js";

/** The registry's own inspection (.РУС 6.1). It offers the restriction, which a person decides. */
export const open: DeskCommand = {
  usage: ["#open DOMAIN KIND"],
  async run(context, [typed, kindTyped, ...rest]) {
    const { handling, request } = context;
    const domain = readName(context, "open", typed);
    const policy = [context.policy, ...handling.desk.policies].find((each) => serves(each, domain));
    if (!policy) throw new Mistake("outside-zone");
    if (!worksUnder(context.member, policy.name)) throw new Mistake("not-your-policy");
    context.policy = policy;
    const kind = chooseWord("open DOMAIN", kindTyped, Object.keys(policy.kinds));
    const at = timeOfFinding(context, policy, rest);

    context.scope = await activeCases(handling.db, policy.name, [domain]);
    if (context.scope[0]) throw new Mistake("case-exists", { ref: context.scope[0].ref });
    const opening = await newCase(context, policy, "inspection", domain);
    const finding = { type: "finding" as const, kind, reason: request.message };
    context.scope = (await handling.apply([opening], finding, at)).map(({ state }) => state);

    const steps = context.scope.flatMap((state) => cardOf(state, policy).steps);
    const step = steps.find((each) => ["#block", "#interdict", "#suspend"].includes(each));
    if (!step) return;
    const command = { name: step.slice(1), argument: "" };
    context.proposal = { command, message: "", refs: [opening.ref], final: false };
  },
};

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

    const [other] = await activeCases(handling.db, state.policy, [name]);
    if (adds) {
      const policy = policyNamed(handling.desk, state.policy);
      const target = other ?? (await newCase(context, policy, state.origin, name));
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
    const [into] = await casesByRef(context.handling.db, [ref]);
    if (!into) throw new Mistake("no-such-case", { word: typed ?? "" });
    if (into.ref === state.ref || into.policy !== state.policy || !isActive(into)) {
      throw new Mistake("cannot-merge", { ref });
    }
    if (state.holder) context.extras.dropped = state.domain;
    await mergeInto(context, state, into);
  },
};

async function mergeInto(context: CommandContext, state: Case, into: Case): Promise<void> {
  await context.handling.apply([state], { type: "merger", into: into.ref });
  const { handling } = context;
  const first = await handling.db.findOneBy(Complaints, { ref: state.ref });
  // A mail that alleges nothing about a restricted domain may be its owner's answer.
  if (first && state.abuse === null && isRestricted(into))
    await carryOver(handling, first.mailId, into, null);
  if (state.origin !== "appeal") await copyComplaints(context, state, into);
  if (state.review?.mailId) await carryOver(handling, state.review.mailId, into, "review");
  const others = context.scope.filter(({ ref }) => ref !== state.ref && ref !== into.ref);
  context.scope = [...others, into];
}

/** The complaints keep their numbers, and their clocks count from when they were first received. */
async function copyComplaints({ handling }: CommandContext, from: Case, to: Target): Promise<Case> {
  const { db } = handling;
  const present = new Set((await db.findBy(Complaints, { ref: to.ref })).map((c) => c.number));
  const all = await db.findBy(Complaints, { ref: from.ref });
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
  await addComplaints(db, copies);
  return handling.latest(to as Case);
}

async function newCase(
  context: CommandContext,
  policy: Policy,
  origin: Case["origin"],
  domain: string,
) {
  const [ref = ""] = await newCaseRefs(context.handling.db, policy, context.handling.now, 1);
  return { ref, policy: policy.name, origin, domain } satisfies Opening;
}

function readName({ handling }: CommandContext, command: string, typed = ""): string {
  const name = registrableName(typed, handling.desk.reading.zones);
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
