import { isActive, isRestricted, isWaitingMail, type Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { policyNamed } from "../../rules/policy.js";
import type { Target } from "../handling.js";
import { carryOver } from "../mail/moving.js";
import { newCase } from "../numbers.js";
import type { CommandContext, DeskCommand } from "./command-context.js";
import { moveWaitingMail, takeWaitingMail } from "./mail-commands.js";
import { noMoreWords, oneCase } from "./selection.js";
import { readName } from "./typed-names.js";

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
