import { expect } from "chai";
import fc from "fast-check";
import { loadPolicy, shippedPolicyNames } from "../../../src/config/policies.js";
import { Templates } from "../../../src/mailer/rendering/templates.js";
import { isPending, isStayed, timesReached, whenReached } from "../../../src/rules/case/appeal.js";
import { cardOf } from "../../../src/rules/case/card.js";
import { isMedia, isOpen, isSanctioned, wakeAt } from "../../../src/rules/case/case.js";
import { fold } from "../../../src/rules/case/evolve.js";
import { procedureOf } from "../../../src/rules/procedures/procedures.js";
import { ANY_CASE_NOTICES } from "../../../src/rules/steps/any-case.js";
import { author, HOUR, KINDS, RUNS, step, take } from "../../support/random-steps.js";
import { HOLDER, Story } from "../../support/story.js";

function expectSound(story, before) {
  const { state, running, now, policy } = story;
  const told = story.last.notices.map(({ to }) => to);
  const isCorrected = story.last.notices.some(({ template }) => template === "correction");
  expect(running.length > 0, "an open case, and no other, has a clock").to.equal(isOpen(state));
  expect(new Set(running).size).to.equal(running.length);
  if (isOpen(state)) expect(wakeAt(state)).not.to.equal(null);
  if (isMedia(state)) expect(state.restriction).to.be.oneOf(["none", "locked"]);
  if (state.confidential && !isCorrected && !isSanctioned(state) && !isSanctioned(before))
    expect(told).not.to.include("registrant");
  if (state.restriction === "cancelled" && before.restriction !== "cancelled") {
    expect(before.answeredAt).to.equal(null);
    expect(story.clock("cure").due < now).to.equal(true);
  }
  if (
    policy.procedure === "rusnames" &&
    !state.successor &&
    state.restriction !== before.restriction
  ) {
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
