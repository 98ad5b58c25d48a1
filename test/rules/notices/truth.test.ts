import { expect } from "chai";
import fc from "fast-check";
import { DateTime } from "luxon";
import { usagesUnder } from "../../../src/cases/staff/desk-commands.js";
import { loadPolicy, shippedPolicyNames } from "../../../src/config/policies.js";
import { Templates } from "../../../src/mailer/rendering/templates.js";
import { cardOf } from "../../../src/rules/case/card.js";
import {
  isLive,
  isMedia,
  isOpen,
  isRestricted,
  isSanctioned,
} from "../../../src/rules/case/case.js";
import { Mistake } from "../../../src/rules/commands/mistake.js";
import { findCommand } from "../../../src/rules/commands/orders.js";
import { procedureOf } from "../../../src/rules/procedures/procedures.js";
import { fairEndOfCure } from "../../../src/rules/steps/cure/notice-time.js";
import { author, HOUR, KINDS, PAPER, RUNS, step, take, typed } from "../../support/random-steps.js";
import { Story } from "../../support/story.js";

const DAY_IN_WORDS = /\d\d? [A-Z][a-z]+ 20\d\d/g;

const canCancel = ({ policy, state }) =>
  "cancel" in procedureOf(policy).commands && isRestricted(state) && !isMedia(state);
const canAppeal = ({ policy }) => "appeal" in policy.clocks || "urs-appeal" in policy.clocks;

/** What a notice may say, and what must then be so. */
const CLAIMS = [
  [/may (now )?be cancelled/, canCancel],
  [/registration has been cancelled/, ({ state }) => state.restriction === "cancelled"],
  [/(?<!no )\bappeal\b/i, canAppeal],
  [
    /email do not work|domain is (blocked|suspended),|domain stays blocked/,
    ({ state }) => state.restriction === "blocked",
  ],
  [/is still restricted|stays in force\./, ({ state }) => isSanctioned(state)],
  [
    /has been lifted|No restriction is in force|restricted nothing|Nothing has been restricted/,
    ({ state }) => !isRestricted(state),
  ],
  [/he case is closed/, ({ state }) => !isOpen(state)],
  [/The case is open/, ({ state }) => isOpen(state)],
  [/You can now appeal/, ({ running }) => running.includes("appeal")],
  [
    /Without that request you cannot appeal/,
    ({ state }) => !state.review || state.review.ending === "excluded" || state.review.late,
  ],
  [/we will consider lifting/, ({ state }) => isSanctioned(state) && !state.ordered],
];

/** A day that a notice may state: one on which something happened, or one that a clock gives. */
function daysOf(story) {
  const { events, policy, last } = story;
  const instants = JSON.stringify([events, fairEndOfCure(last), story.now]).match(
    /\d{4}-\d\d-\d\dT[\d:.]+Z/g,
  );
  return instants.map((at) =>
    DateTime.fromISO(at, { zone: policy.timeZone, locale: "en" }).toFormat("d MMMM yyyy"),
  );
}

function expectTrueNotice(story, { template, to }, { text, deadlines }) {
  const where = `${template} to the ${to}:\n${text}\n`;
  const prose = text.replace(/^ {2}\| .*/gm, "");
  // The list of a correction names notices that are withdrawn for not being true.
  const stated = template === "correction" ? prose.replace(/^ {2}\* .*/gm, "") : prose;
  for (const [claim, holds] of CLAIMS) {
    if (claim.test(stated)) expect(holds(story), `${where}says ${claim}`).to.equal(true);
  }
  const days = stated.match(DAY_IN_WORDS) ?? [];
  const isRequest = template === "forum-extension";
  if (!isRequest && days.length > 0)
    expect(daysOf(story), where).to.include.members([...new Set(days)]);

  const terms = story.state.clocks.flatMap(({ due, advised }) => [due, advised]);
  for (const { at } of deadlines.filter((each) => each.at)) {
    expect([...terms, fairEndOfCure(story.last)], where).to.include(at);
    if (at < story.now) expect(text, where).to.include("already passed");
  }
}

function expectTrueNotices(templates, story) {
  const { state, policy, last, now } = story;
  const card = cardOf(state, policy);
  const known = [...usagesUnder(policy).map((usage) => usage.split(" ")[0]), "#block", "#suspend"];
  for (const notice of last.notices) {
    const role = notice.to === "escalation" ? "staff" : notice.to;
    const cases = [{ ...card, facts: notice.each ?? notice.facts }];
    const rendered = templates.render(
      { ...notice, role, cases, language: "en", token: "", now: new Date(now) },
      policy,
    );
    if (role === "staff")
      expect(known, rendered.text).to.include.members([
        ...new Set(rendered.text.match(/#[a-z]+/g)),
      ]);
    else expectTrueNotice(story, notice, rendered);
  }
}

/** Each button of a brief gives a command that the case would take. */
function expectWorkingSteps(story) {
  const { state, policy, now } = story;
  for (const [suggested, usage] of cardOf(state, policy).steps.entries()) {
    if (!findCommand(procedureOf(policy), usage.split(/[# ]/)[1]) || / DATE/.test(usage)) continue;
    const trial = Object.assign(Object.create(Story.prototype), story, { events: [], history: [] });
    try {
      trial.order(now, `${typed(story, { suggested }, Date.parse(now))}\nA reason.`, {
        confirmed: true,
        papers: [PAPER],
      });
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      // That button is for the mail in view, and here is none.
      if (usage === procedureOf(policy).pleas?.command && state.undealt?.length > 0) continue;
      if (error.code === "which-mail") continue;
      // A notice that went late gives time beyond the clock, and the answer states that date.
      if (error.code === "cure-running" && state.particulars.noticeSentAt) continue;
      expect.fail(
        `${usage} is offered, and fails with "${error.code}", where ${story.running} run`,
      );
    }
  }
}

describe("over random cases, with the desk often down", () => {
  let templates;
  before(async () => (templates = await Templates.load()));

  for (const name of shippedPolicyNames()) {
    const domain = `example.${loadPolicy(name).zones[0]}`;
    const begin = (kind) =>
      new Story(name, domain).complaint("2026-03-02T09:00+04:00", kind, { author });
    const cases = [fc.constantFrom(...KINDS), fc.array(step, { minLength: 6, maxLength: 20 })];

    it(`each date, consequence and command in a notice of ${name} fits the case at that moment`, () => {
      const property = fc.property(...cases, (kind, steps) => {
        const story = begin(kind);
        for (const each of steps) {
          expectTrueNotices(templates, story.time(Date.parse(story.now) + each.hours * HOUR));
          if (take(story, each)) continue;
          expectTrueNotices(templates, story);
          expectWorkingSteps(story.time(story.now));
        }
      });
      fc.assert(property, { seed: 15, numRuns: RUNS / 2 });
    });

    it(`#undo under ${name} brings back the case as it was, or says why it cannot`, () => {
      const standing = ({
        clocks,
        restriction,
        outcome,
        review,
        appeal,
        ledger,
        abuse,
        contacts,
        answeredAt,
      }) => ({
        ...{ restriction, outcome, review, appeal, ledger, abuse, contacts, answeredAt },
        clocks: clocks
          .filter((clock) => isLive(clock) && clock.id !== "next-step")
          .map(({ id, due }) => `${id} ${due}`)
          .sort(),
      });
      const property = fc.property(...cases, (kind, steps) => {
        const story = begin(kind);
        for (const each of steps) {
          const before = story.time(Date.parse(story.now) + each.hours * HOUR).state;
          take(story, each);
          const mark = story.last.events.find(({ type }) => type === "commanded");
          if (!mark || ["undo", "note"].includes(mark.name)) continue;
          const trial = Object.assign(Object.create(Story.prototype), story, {
            events: [],
            history: [...story.history],
          });
          const mistake = take(trial, { act: { line: "#undo" } });
          if (mistake)
            expect(mistake.code).to.match(
              /^undo-(deleted|filed|told)$|^superseded$|^which-holder$/,
            );
          else expect(standing(trial.state), mark.name).to.deep.equal(standing(before));
        }
      });
      fc.assert(property, { seed: 15, numRuns: RUNS / 2 });
    });
  }
});
