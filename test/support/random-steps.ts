import fc from "fast-check";
import { cardOf } from "../../src/rules/case/card.js";
import { isActive } from "../../src/rules/case/case.js";
import { Mistake } from "../../src/rules/commands/mistake.js";
import { commandsOf } from "../../src/rules/commands/orders.js";
import { procedureOf } from "../../src/rules/procedures/procedures.js";
import { HOLDER } from "./story.js";

export const HOUR = 3_600_000;
export const RUNS = Number(process.env.RUNS ?? 60);
export const KINDS = ["phishing", "spam", "fraud", "trademark", null];
export const PAPER = { filename: "a.pdf", annex: false, pages: 3, firstPage: "FA1", english: true };
export const author = { name: "", address: "cases@arbitrator.example", attachments: [] };

const OTHER = { registrantName: "A Buyer", registrantEmail: "buyer@else.example" };
const LISTINGS = [
  {},
  {},
  { registrantEmail: "new@holder.example" },
  { expires: "2026-04-01T00:00:00.000Z" },
  OTHER,
];

const weighted = (weight, arbitrary) => ({ weight, arbitrary });
export const step = fc.record({
  hours: fc.constantFrom(0, 0, 1, 30, 30, 200, 1100),
  backdated: fc.constantFrom(false, false, false, false, true),
  act: fc.oneof(
    weighted(4, fc.record({ any: fc.nat() })),
    weighted(6, fc.record({ suggested: fc.constantFrom(0, 0, 0, 1, 1, 2, 3) })),
    weighted(
      2,
      fc.record({
        role: fc.constant("registrant"),
        channel: fc.constantFrom("review", "review", "appeal", null),
      }),
    ),
    weighted(
      1,
      fc.record({
        role: fc.constantFrom("expert", "stranger", "registrar", "arbitrator"),
        channel: fc.constantFrom("review", null),
      }),
    ),
    weighted(1, fc.record({ kind: fc.constantFrom(...KINDS) })),
    weighted(1, fc.record({ line: fc.constantFrom("#undo", "#undo", "#confidential") })),
    weighted(1, fc.record({ listed: fc.constantFrom(...LISTINGS) })),
  ),
});

export function typed(story, { any, suggested, line: given }, at, backdated) {
  const { state, policy } = story;
  const usages = [...commandsOf(procedureOf(policy)).values()].flatMap(({ usage }) => usage);
  const usage =
    given ?? cardOf(state, policy).steps[suggested] ?? usages[(any ?? 0) % usages.length];
  const day = (days) => new Date(at + days * 24 * HOUR).toISOString().slice(0, 10);
  const words = {
    KIND: "malware",
    GROUND: "unclear",
    ADDRESS: "c@d.example",
    PARTY: "registrant",
    BODY: "court",
    HOST: "ns.provider.example",
  };
  const more = {
    NUMBER: "FA1",
    PERIOD: "response",
    TYPE: "police",
    DATE: day(usage.endsWith("on DATE") ? -2 : 12),
  };
  const line = usage.replace(/\b[A-Z]{3,}\b/g, (word) => words[word] ?? more[word] ?? word);
  return backdated && !line.includes(" on ") ? `${line} on ${day(-3)}` : line;
}

/** Returns the mistake, if the step was one. */
export function take(story, { act, backdated }) {
  const at = Date.parse(story.now);
  try {
    if (act.listed) {
      story.listing.holder = { ...HOLDER, media: story.listing.holder.media, ...act.listed };
      story.happen({ type: "directory" });
    } else if (act.role)
      story.letter(at, act.role, {
        channel: procedureOf(story.policy).review ? act.channel : null,
      });
    else if (!("kind" in act))
      story.order(at, `${typed(story, act, at, backdated)}\nA reason.`, {
        confirmed: true,
        papers: [PAPER],
      });
    else if (isActive(story.state)) story.complaint(at, act.kind, { author });
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    return error;
  }
  return null;
}
