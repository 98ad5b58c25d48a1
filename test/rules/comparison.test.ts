import { expect } from "chai";
import { differenceIn } from "../../src/rules/comparison/difference.js";
import { outcomeOf } from "../../src/rules/comparison/outcome.js";

const NOW = "2026-12-02T05:00:00.000Z";
const EARLIER = "2026-12-01T05:00:00.000Z";
const NOTHING = { set: [], removed: [], nameservers: null, deleted: false, delegated: false };
const HELD = { ...NOTHING, set: ["serverHold", "serverDeleteProhibited"] };
const listed = (holder) => ({ source: "csv", asOf: NOW, holder });

describe("a difference from the registry", () => {
  it("is not claimed from data that has no statuses, or for a ban that a pending action forbids", () => {
    expect(differenceIn([listed({}), listed(null)], HELD)).to.equal(undefined);
    expect(differenceIn([listed({ statuses: ["serverHold", "pendingDelete"] })], HELD)).to.equal(
      null,
    );
  });

  it("covers the name servers of a URS suspension, and a deletion", () => {
    const nameservers = ["ns1.provider.example"];
    const found = differenceIn([listed({ nameservers: ["ns.hosting.example"] })], {
      ...NOTHING,
      nameservers,
    });
    expect(found).to.deep.include({ nameservers });
    const deleted = { ...NOTHING, deleted: true };
    expect(differenceIn([listed({ statuses: ["ok"] })], deleted)).to.include({ undeleted: true });
    expect(differenceIn([listed({ statuses: ["redemptionPeriod"] })], deleted)).to.equal(null);
  });

  it("does not blame staff for a name that its registrar keeps out of the zone", () => {
    const sightings = [
      listed({ statuses: ["clientHold"] }),
      { source: "dns", asOf: NOW, isDelegated: false },
    ];
    expect(
      differenceIn(sightings, { ...NOTHING, removed: ["serverHold"], delegated: true }),
    ).to.equal(null);
  });

  it("stands while a source cannot be asked, and ends with the registration", () => {
    const difference = {
      missing: [],
      left: [],
      zone: "present",
      source: "dns",
      asOf: EARLIER,
      restrictedAt: EARLIER,
    };
    const state = { restriction: "blocked", restrictedAt: EARLIER, difference };
    const look = { now: NOW, countsFrom: EARLIER, expected: HELD, toldAt: NOW, chased: false };
    const sightings = [listed({ statuses: HELD.set })];
    expect(outcomeOf(state, { ...look, sightings, partial: true })).to.have.keys("nextAt");
    const anew = [listed({ statuses: ["ok"], created: NOW })];
    expect(outcomeOf(state, { ...look, sightings: anew, partial: false })).to.deep.equal({
      comparison: { type: "comparison", difference: null, ending: "gone" },
    });
  });
});
