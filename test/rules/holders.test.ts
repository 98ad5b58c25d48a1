import { expect } from "chai";
import { isActive } from "../../src/rules/case/case.js";
import { addressesOf } from "../../src/rules/parties/roles.js";
import { HOLDER, Story } from "../support/story.js";

const noon = (day) => `${day}T12:00:00.000Z`;
const FIRST = { ...HOLDER, created: noon("2020-01-01") };
const BUYER = { ...FIRST, registrantName: "A Buyer", registrantEmail: "buyer@else.example" };

function blocked(policy, domain, holder = FIRST) {
  return new Story(policy, domain, { holder })
    .complaint(noon("2026-10-20"), "phishing")
    .order(noon("2026-10-20"), "#block");
}

function relisted(story, day, holder) {
  story.listing = { ...story.listing, holder };
  return story.time(noon(day));
}

const registrants = ({ state, policy }) => addressesOf(state, "registrant", policy);

describe("a change of holder", () => {
  it("is none where only the address or only the name changes", () => {
    const moved = relisted(blocked("pir", "a.org"), "2026-10-22", {
      ...FIRST,
      registrantEmail: "new@holder.example",
    });
    expect(moved.told).to.deep.equal(["registrant: suspended"]);
    expect(
      relisted(blocked("pir", "a.org"), "2026-10-22", { ...FIRST, registrantName: "Renamed" }).told,
    ).to.deep.equal([]);
  });

  it("in mid-case is told to staff once, accuses nobody new, and bars a cancellation", () => {
    const given = relisted(blocked("rusnames", "a.xn--p1acf"), "2026-10-22", BUYER);
    expect([given.told, registrants(given)]).to.deep.equal([
      ["staff: news"],
      [HOLDER.registrantEmail],
    ]);
    expect(given.time(noon("2026-10-23")).told).to.deep.equal([]);
    given.time(noon("2026-11-25")).expectMistake("which-holder", noon("2026-11-25"), "#cancel");
  });

  it("gives the new holder notice and time on staff's word, and the former one stays a party", () => {
    const given = relisted(blocked("rusnames", "a.xn--p1acf"), "2026-11-25", BUYER).order(
      noon("2026-11-25"),
      "#holder new",
    );
    expect(given.told).to.deep.equal(["registrant: blocked", "registrar: blocked"]);
    expect(given.facts("blocked").due).to.equal("2026-12-25T19:59:59.000Z");
    expect(registrants(given)).to.deep.equal([BUYER.registrantEmail, HOLDER.registrantEmail]);
    given.expectMistake("cure-running", noon("2026-11-26"), "#cancel");
  });

  it("keeps every address of a former holder who had several", () => {
    const several = { ...FIRST, otherRegistrantEmails: ["second@holder.example"] };
    const given = relisted(blocked("rusnames", "a.xn--p1acf", several), "2026-11-25", BUYER);
    expect(registrants(given.order(noon("2026-11-25"), "#holder new"))).to.include(
      "second@holder.example",
    );
  });

  it("asks before a .РУС block while a source that may know of a media outlet cannot be asked", () => {
    const given = new Story("rusnames", "a.xn--p1acf", {
      holder: { ...FIRST, media: null },
      partial: true,
    });
    given.complaint(noon("2026-10-20"), "phishing").order(noon("2026-10-20"), "#block");
    expect([given.state.restriction, given.last.proposal.command]).to.deep.equal(["none", "block"]);
  });

  it("parts the case from a name that was registered anew, and leaves the former registrant their appeal", () => {
    const given = blocked("pir", "a.org").letter(noon("2026-10-22"), "registrant", {
      channel: "review",
    });
    given.order(noon("2026-10-23"), "#uphold").order(noon("2026-10-24"), "#forum filed");
    relisted(given, "2026-10-28", { ...FIRST, created: noon("2026-10-27") });
    expect([given.told[0], isActive(given.state)]).to.deep.equal(["staff: news", false]);
    expect(given.order(noon("2026-11-20"), "#forum decided appellant").running).to.include(
      "refund",
    );
    const [lifting] = given
      .order(noon("2026-11-21"), "#lift")
      .last.events.filter(({ type }) => type === "restricted");
    expect(lifting).to.include({ from: "none", to: "none" });
  });

  it("does the same for a closed case with no dates, unless staff say that it is the same", () => {
    const given = relisted(blocked("pir", "a.org", HOLDER).time(noon("2027-01-20")), "2027-09-01", {
      ...BUYER,
      created: undefined,
    });
    expect([given.told, isActive(given.state)]).to.deep.equal([["staff: news"], false]);
    expect(isActive(given.order(noon("2027-09-02"), "#holder same").state)).to.equal(true);
  });

  it("keeps a lifted case from coming back upon the buyer", () => {
    const lifted = () =>
      relisted(blocked("pir", "a.org").order(noon("2026-10-21"), "#lift"), "2026-11-20", BUYER);
    lifted().expectMistake("superseded", noon("2026-11-21"), "#undo");
    lifted()
      .order(noon("2026-11-21"), "#reopen")
      .expectMistake("superseded", noon("2026-11-21"), "#suspend");
  });

  it("tells a buyer how far the case has come, and repays the fee to whoever appealed", () => {
    const given = blocked("pir", "a.org").letter(noon("2026-10-22"), "registrant", {
      channel: "review",
    });
    relisted(given.order(noon("2026-10-23"), "#uphold"), "2026-10-24", BUYER).order(
      noon("2026-10-24"),
      "#holder new",
    );
    expect(given.facts("suspended").contested.term.due).to.equal(given.clock("appeal").due);
    given
      .order(noon("2026-10-25"), "#forum filed")
      .order(noon("2026-11-20"), "#forum decided appellant");
    const [repaid] = given.order(noon("2026-11-21"), "#refunded").last.notices;
    expect(repaid.address).to.equal(HOLDER.registrantEmail);
  });

  it("follows a list that was merely stale, while nobody has been told", () => {
    const given = new Story("pir", "a.org", { holder: FIRST }).complaint(
      noon("2026-10-20"),
      "phishing",
    );
    relisted(given, "2026-10-21", { ...BUYER, created: noon("2026-10-19") });
    expect([isActive(given.state), registrants(given)]).to.deep.equal([
      true,
      [BUYER.registrantEmail],
    ]);
  });
});

describe("a registration that ends before a period does", () => {
  it("is told during an appeal that has no last day yet", () => {
    const given = blocked("pir", "a.org", { ...FIRST, expires: noon("2026-12-25") }).letter(
      noon("2026-10-21"),
      "registrant",
      { channel: "review" },
    );
    expect(given.order(noon("2026-10-22"), "#uphold").flags).not.to.include("expires");
    expect(given.order(noon("2026-10-23"), "#forum filed").told).to.deep.equal(["staff: news"]);
  });

  it("is told to staff once, as soon as such a period starts", () => {
    const given = blocked("pir", "a.org", { ...FIRST, expires: noon("2026-12-25") });
    expect(given.flags).not.to.include("expires");
    given
      .letter(noon("2026-12-15"), "registrant", { channel: "review" })
      .order(noon("2026-12-16"), "#uphold");
    expect([given.facts("news").news, given.flags]).to.deep.equal(["expires", ["expires"]]);
    expect(given.order(noon("2026-12-17"), "#forum filed").told).to.deep.equal([]);
  });
});
