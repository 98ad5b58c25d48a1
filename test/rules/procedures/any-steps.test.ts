import { expect } from "chai";
import fc from "fast-check";
import { loadPolicy, shippedPolicyNames } from "../../../src/config/policies.js";
import { Templates } from "../../../src/mailer/rendering/templates.js";
import { isPending, isStayed, timesReached, whenReached } from "../../../src/rules/case/appeal.js";
import { cardOf } from "../../../src/rules/case/card.js";
import { isActive, isMedia, isOpen, isSanctioned, wakeAt } from "../../../src/rules/case/case.js";
import { fold } from "../../../src/rules/case/evolve.js";
import { Mistake } from "../../../src/rules/commands/mistake.js";
import { commandsOf } from "../../../src/rules/commands/orders.js";
import { procedureOf } from "../../../src/rules/procedures/procedures.js";
import { ANY_CASE_NOTICES } from "../../../src/rules/steps/any-case.js";
import { HOLDER, Story } from "../../support/story.js";

const HOUR = 3_600_000;
const RUNS = Number(process.env.RUNS ?? 60);
const KINDS = ["phishing", "spam", "fraud", "trademark", null];
const PAPER = { filename: "a.pdf", annex: false, pages: 3, firstPage: "FA1", english: true };
const author = { name: "", address: "cases@arbitrator.example", attachments: [] };

const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const step = fc.record({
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
  ),
});

function typed(story, { any, suggested }, at, backdated) {
  const { state, policy } = story;
  const usages = [...commandsOf(procedureOf(policy)).values()].flatMap(({ usage }) => usage);
  const usage = cardOf(state, policy).steps[suggested] ?? usages[(any ?? 0) % usages.length];
  const day = (days) => new Date(at + days * 24 * HOUR).toISOString().slice(0, 10);
  const words = {
    KIND: "malware",
    GROUND: "unclear",
    ADDRESS: "c@d.example",
    PARTY: "registrant",
    BODY: "court",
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
function take(story, { act, backdated }) {
  const at = Date.parse(story.now);
  try {
    if (act.role)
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

function expectSound(story, before) {
  const { state, running, now, policy } = story;
  const told = story.last.notices.map(({ to }) => to);
  expect(running.length > 0, "an open case, and no other, has a clock").to.equal(isOpen(state));
  expect(new Set(running).size).to.equal(running.length);
  if (isOpen(state)) expect(wakeAt(state)).not.to.equal(null);
  if (isMedia(state)) expect(state.restriction).to.be.oneOf(["none", "locked"]);
  if (state.confidential && !isSanctioned(state) && !isSanctioned(before))
    expect(told).not.to.include("registrant");
  if (state.restriction === "cancelled" && before.restriction !== "cancelled") {
    expect(before.answeredAt).to.equal(null);
    expect(story.clock("cure").due < now).to.equal(true);
  }
  if (policy.procedure === "rusnames" && state.restriction !== before.restriction) {
    expect(told).to.include.members(["registrant", "registrar"]);
  }
  expectSoundAppeal(story);
}

function expectSoundAppeal(story) {
  const { state, running, policy } = story;
  const { appeal, review, ledger } = state;
  if (isPending(appeal)) expect(isOpen(state), "a pending appeal is open").to.equal(true);
  if (review && !review.late && !review.ending) expect(running).to.include("review");
  if (ledger.some(({ item, paidAt }) => item === "refund" && !paidAt))
    expect(running).to.include("refund");
  expect(timesReached(appeal, "removed")).to.be.at.most(1);
  expect(state.clocks.some((clock) => clock.state === "paused") && !isStayed(appeal)).to.equal(
    false,
  );
  if (isStayed(appeal)) expect(running).not.to.include("response");
  const owesResponse =
    isPending(appeal) && whenReached(appeal, "notified") && !whenReached(appeal, "responded");
  if (owesResponse && policy.clocks.response)
    expect(story.clock("response")).not.to.equal(undefined);
}

/** Whatever the rules say can be put into words, and the policy's table of notices lists it. */
function expectWorded(templates, story, mistake) {
  const { state, policy, last } = story;
  const cases = [cardOf(state, policy)];
  const listed = Object.keys({ ...ANY_CASE_NOTICES, ...procedureOf(policy).notices });
  const warnings = last.warnings.map(({ code, facts }) => ({ code, ...facts }));
  const answer = mistake
    ? {
        to: "staff",
        template: "mistake",
        facts: { mistakes: [{ code: mistake.code, ...mistake.facts }] },
      }
    : { to: "staff", template: "done", facts: { warnings } };
  for (const { to, template, facts, each } of mistake ? [answer] : [answer, ...last.notices]) {
    const role = to === "escalation" ? "staff" : to;
    if (role !== "staff") expect(listed).to.include(template);
    const language = role === "staff" ? "en" : null;
    const notice = {
      template,
      role,
      facts,
      language,
      token: "",
      cases: [{ ...cases[0], facts: each ?? facts }],
    };
    expect(templates.render(notice, policy).text).not.to.match(/undefined|Invalid|\bnull\b|\(\)/);
  }
}

describe("under random steps", () => {
  let templates;
  before(async () => (templates = await Templates.load()));

  for (const name of shippedPolicyNames()) {
    it(`${name} reaches no impossible state, leaves no duty without a clock, and is its history`, () => {
      const domain = `example.${loadPolicy(name).zones[0]}`;
      const steps = fc.array(step, { minLength: 8, maxLength: 30 });
      const property = fc.property(
        fc.constantFrom(...KINDS),
        fc.boolean(),
        steps,
        (kind, media, all) => {
          const story = new Story(name, domain, { holder: { ...HOLDER, media } });
          story.complaint("2026-03-02T09:00+04:00", kind, { author });
          for (const each of all) {
            const before = story.time(Date.parse(story.now) + each.hours * HOUR).state;
            if (story.last.notices.length > 0) expectWorded(templates, story);
            const mistake = take(story, each);
            expectSound(story, before);
            expectWorded(templates, story, mistake);
          }
          expect(fold(JSON.parse(JSON.stringify(story.events)))).to.deep.equal(story.state);
        },
      );
      fc.assert(property, { seed: 1, numRuns: RUNS });
    });
  }
});
