import { expect } from "chai";
import fc from "fast-check";
import { loadPolicy } from "../../../src/config/policies.js";
import { isWorkingDay } from "../../../src/rules/time/calendar.js";
import { countDeadline } from "../../../src/rules/time/deadline.js";
import { dayOf } from "../../../src/rules/time/time.js";
import { readDate } from "../../../src/rules/time/typed-date.js";

const policies = Object.fromEntries(
  ["rusnames", "pir", "nixi", "faitid"].map((name) => [name, loadPolicy(name)]),
);
const instant = (time) => new Date(time).toISOString();
const count = (name, clock, start) =>
  countDeadline(policies[name].clocks[clock], instant(start), policies[name]);

describe("deadlines", () => {
  const examples = [
    ["hours run through the night", "rusnames block 2026-12-31T22:30+04:00 2027-01-01T01:30+04:00"],
    [
      "the New Year holidays do not count",
      "rusnames lift 2026-12-29T15:00+04:00 2027-01-12T23:59:59+04:00",
    ],
    [
      "a working Saturday counts",
      "rusnames refusal 2027-02-17T11:00+04:00 2027-02-20T23:59:59+04:00",
    ],
    [
      "days roll off a day of rest",
      "rusnames cure 2026-12-01T09:00+04:00 2027-01-11T23:59:59+04:00",
    ],
    [
      "the day is the policy's, not UTC's",
      "rusnames refusal 2026-12-06T21:00Z 2026-12-10T23:59:59+04:00",
    ],
    [
      ".ORG does not roll off a weekend",
      "pir initial-notice 2026-10-20T10:00-04:00 2026-12-19T23:59:59-05:00",
    ],
    [
      ".ORG rolls past an observed holiday",
      "pir appeal 2026-06-18T10:00-04:00 2026-07-05T23:59:59-04:00",
    ],
    [
      ".ORG knows any year's holidays",
      "pir review 2041-11-21T10:00-05:00 2041-11-29T23:59:59-05:00",
    ],
    [
      ".IN's 45 days do not roll",
      "nixi review-request 2026-11-10T12:00+05:30 2026-12-25T23:59:59+05:30",
    ],
  ];
  for (const [title, example] of examples) {
    it(title, () => {
      const [policy, clock, start, due] = example.split(" ");
      expect(count(policy, clock, start)).to.include({
        due: instant(due),
        provisional: policy === "nixi",
      });
    });
  }

  it("shows its counting, day by day", () => {
    expect(count("rusnames", "lift", "2026-11-03T11:00+04:00").counting).to.deep.equal([
      { date: "2026-11-04", kind: "holiday", count: null },
      { date: "2026-11-05", kind: "working", count: 1 },
      { date: "2026-11-06", kind: "working", count: 2 },
      { date: "2026-11-07", kind: "weekend", count: null },
      { date: "2026-11-08", kind: "weekend", count: null },
      { date: "2026-11-09", kind: "working", count: 3 },
    ]);
  });

  it("gives a date beyond the calendar, and marks it provisional", () => {
    const due = instant("2028-01-11T23:59:59+04:00");
    expect(count("rusnames", "lift", "2027-12-29T10:00+04:00")).to.include({
      due,
      provisional: true,
    });
  });

  it("never gives a later start an earlier date, and counts exactly the period", () => {
    const clocks = Object.values(policies).flatMap((policy) =>
      Object.values(policy.clocks).map((rule) => ({ policy, rule })),
    );
    const date = fc.date({ min: new Date("2024"), max: new Date("2030"), noInvalidDate: true });
    const property = fc.property(
      fc.constantFrom(...clocks),
      date,
      fc.nat(1e9),
      (clock, start, gap) => {
        const { policy, rule } = clock;
        const { due, counting } = countDeadline(rule, instant(start), policy);
        expect(due <= countDeadline(rule, instant(+start + gap), policy).due).to.equal(true);
        if (!rule.period.unit.endsWith("days")) return;
        expect(counting.filter((day) => day.count)).to.have.length(rule.period.length);
        if (rule.roll === "non-working" || rule.period.unit === "business days") {
          expect(isWorkingDay(policy.calendar, dayOf(due, policy.timeZone))).to.equal(true);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});

describe("a typed date", () => {
  for (const typed of [
    "2027-01-31",
    "31.01.2027",
    "31 January 2027",
    "Jan 31, 2027",
    "31 января 2027",
  ]) {
    it(`can be written ${typed}`, () => {
      expect(readDate(typed, "Europe/Samara").last).to.equal(instant("2027-01-31T23:59:59+04:00"));
    });
  }

  for (const typed of ["01/02/2027", "31.02.2027", "yesterday", ""]) {
    it(`is not guessed from "${typed}"`, () => {
      expect(() => readDate(typed, "Europe/Samara")).to.throw("bad-date");
    });
  }
});
