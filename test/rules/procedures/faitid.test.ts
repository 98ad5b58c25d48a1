import { expect } from "chai";
import { HOLDER, Story } from "../../support/story.js";

const at = (time) => `${time}+03:00`;
const endOf = (day) => `${day}T23:59:59+03:00`;
const DAY = at("2026-12-19T10:00");
const MONDAY = at("2026-12-21T10:00");
const from = (address, says = {}) => ({ author: { name: "", address, attachments: [] }, says });

const story = (domain = "example.ru.net", listing = {}) => new Story("faitid", domain, listing);
const complaint = (kind = "phishing", more = {}) => story().complaint(DAY, kind, more);
const blocked = () => complaint().order(MONDAY, "#block");
const answered = () => blocked().letter(at("2026-12-24T10:00"), "registrant");

describe("RU.NET", () => {
  it("Preamble: leaves a trademark claim to a person, and restricts nothing on it", () => {
    expect(
      complaint("trademark").expectMistake("excluded", MONDAY, "#block").state.refusal.automaticAt,
    ).to.equal(null);
  });

  it("2.6: flags digits that stand for letters, and not a plain number", () => {
    const flagged = (name) => story(`${name}.msk.ru`).complaint(DAY, "phishing").flags.length > 0;
    expect(["g00gle", "paypa1", "0nline-bank", "shop24", "2026"].map(flagged)).to.deep.equal([
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  it("3.1: opens an inspection with no complainant's clock", () => {
    expect(
      story().happen({ type: "finding", kind: "spam", reason: "" }, DAY).running,
    ).to.deep.equal(["action"]);
  });

  it("3.2 to 3.4: knows a Competent Organization as a notifier, and refers a case to one", () => {
    const given = story();
    given.policy = {
      ...given.policy,
      organizations: [{ name: "Sample CERT", email: "team@cert.example" }],
    };
    expect(given.complaint(DAY, "phishing", from("team@cert.example")).flags).to.deep.equal([
      "organization",
    ]);
    expect(given.order(MONDAY, "#inspect sample").told).to.deep.equal(["expert: expert-file"]);
    expect(given.letter(MONDAY, "expert").running)
      .to.include("action")
      .and.not.include("inspection");
    given.expectMistake("unknown-organization", MONDAY, "#inspect other@else.example");
  });

  it("3.4.2: asks for a missing basis, and records the answer", () => {
    const given = complaint(null);
    expect(given.last.asks).to.deep.equal(["basis"]);
    given.letter(MONDAY, "complainant", {
      abuse: { kind: "fraud", sure: false, alternatives: [] },
    });
    expect(given.state.abuse).to.equal("fraud");
  });

  it("3.4.2: asks an individual for consent, and records the answer", () => {
    const given = complaint("spam", from("a@b.example", { individual: true }));
    expect([given.last.asks, given.flags]).to.deep.equal([["consent"], ["no-consent"]]);
    expect(given.letter(MONDAY, "complainant", { says: { consent: "plain" } }).flags).to.deep.equal(
      [],
    );
    expect(
      complaint("spam", from("a@b.example", { individual: true, consent: "explicit" })).last.asks,
    ).to.deep.equal([]);
  });

  it("3.4.3: owes the result within sixty days, which a block, a refusal or #result gives", () => {
    complaint().expectDue("result", endOf("2027-02-17"));
    for (const typed of ["#block", "#refuse unclear", "#close", "#result\nStill looking."]) {
      const given = complaint().order(endOf("2027-02-17"), typed);
      expect(given.clock("result").state, typed).to.equal("met");
      expect(given.told.join(), typed).to.include("complainant");
    }
    expect(complaint().time(at("2027-02-18T00:00")).clock("result").state).to.equal("missed");
  });

  it("3.4.3: still owes an earlier complainant the result that a later one was given", () => {
    const byRegistrar = complaint().order(MONDAY, "#registrar blocked on 2026-12-21 09:00");
    const unanswered = blocked().complaint(MONDAY, "phishing", { sender: null });
    for (const given of [byRegistrar, unanswered]) {
      given.complaint(MONDAY, "phishing", { sender: "second@else.example" });
      expect(given.told).to.include("complainant: result");
      expect(given.running).to.include("result");
    }
  });

  it("3.4.3: gives a complaint that joins a blocked case its result at once", () => {
    expect(blocked().complaint(MONDAY, "phishing").told).to.include("complainant: result");
  });

  const refusals = {
    "no-domain": () => story(null, { holder: null }).complaint(DAY, "spam"),
    "outside-zone": () => story("example.net.ru", { holder: null }).complaint(DAY, "spam"),
    unregistered: () => story("example.ru.net", { holder: null }).complaint(DAY, "spam"),
    www: () => complaint("spam", { onlyWithWww: true }),
  };
  for (const [ground, tell] of Object.entries(refusals)) {
    it(`3.4.5: refuses for ${ground} within ten business days`, () => {
      const given = tell().expectDue("refusal", endOf("2027-01-12"));
      const refusal = given
        .runUntil(endOf("2027-01-12"))
        .find(({ template }) => template === "refused");
      expect(refusal.facts).to.include({ ground, clause: "3.4.5" });
      expect(given.clock("result").state).to.equal("met");
    });
  }

  it("3.4.5: drops the www refusal when the name is given properly", () => {
    expect(refusals.www().complaint(MONDAY, "spam").state.refusal).to.equal(null);
  });

  it("3.5: suggests a similar complaint, and refuses one that joined without ending the case", () => {
    expect(complaint("spam", { earlier: { ref: "NET-1", abuse: "spam" } }).flags).to.deep.equal([
      "similar",
    ]);
    expect(complaint("spam", { earlier: { ref: "NET-1", abuse: "fraud" } }).flags).to.deep.equal(
      [],
    );
    const correspondent = { role: "complainant", address: "second@else.example" };
    const given = complaint()
      .complaint(MONDAY, "phishing")
      .order(MONDAY, "#refuse similar", { correspondent });
    expect(given.last.notices[0]).to.include({
      template: "refused",
      address: "second@else.example",
    });
    expect(given.state.outcome).to.equal(null);
  });

  it("4.1.1 and 4.1.2: locks or blocks, with thirty days from the notice that a later block keeps", () => {
    const given = complaint()
      .order(MONDAY, "#lock on 2026-12-19")
      .expectDue("cure", endOf("2027-01-20"));
    expect(given.facts("blocked").locked).to.equal(true);
    given.order(at("2026-12-28T10:00"), "#block").expectDue("cure", endOf("2027-01-20"));
    expect(
      given.order(at("2027-01-21T00:00"), "#cancel", { confirmed: true }).state.outcome,
    ).to.equal("cancelled");
  });

  it("4.1.2: has no exception for media", () => {
    const given = story("example.ru.net", { holder: { ...HOLDER, media: true } }).complaint(
      DAY,
      "phishing",
    );
    expect(given.order(MONDAY, "#block").state.restriction).to.equal("blocked");
  });

  it("4.1.3 and 4.1.4: unblocks on a cure or an objection, and tells everyone", () => {
    expect(answered().running).to.have.members(["cure", "lift"]);
    expect(answered().order(at("2026-12-25T10:00"), "#lift").told).to.have.length(3);
  });

  it("4.1.5: cancels only after the thirty days, a decided objection, and a notice", () => {
    const SURE = { confirmed: true };
    const LATER = at("2027-01-21T00:00");
    blocked().expectMistake("cure-running", endOf("2027-01-20"), "#cancel", SURE);
    answered().expectMistake("answer-undecided", LATER, "#cancel", SURE);
    expect(complaint().order(MONDAY, "#lock").order(LATER, "#cancel", SURE).state.outcome).to.equal(
      "cancelled",
    );
    const silent = { holder: { ...HOLDER, registrantEmail: null, registrarEmail: null } };
    story("example.ru.net", silent)
      .complaint(DAY, "phishing")
      .order(MONDAY, "#block")
      .expectMistake("never-notified", LATER, "#cancel", SURE);
  });

  for (const [when, state] of [
    ["2026-12-18 10:00", "met"],
    ["2026-12-18 09:59", "late"],
  ]) {
    it(`4.2 and 4.3: checks a registrar's block of ${when} against its 24 hours: ${state}`, () => {
      const given = complaint(
        "phishing",
        from(HOLDER.registrarEmail, { measure: { restriction: "blocked", when } }),
      );
      expect(given.last.proposal).to.include({
        command: "registrar",
        argument: `blocked on ${when}`,
      });
      given.order(MONDAY, `#registrar blocked on ${when}`);
      expect(given.clock("registrar-report").state).to.equal(state);
      expect(given.running).not.to.include("cure");
      expect(given.order(MONDAY, "#notify").facts("blocked").byRegistrar).to.equal(true);
      given.expectDue("cure", endOf("2027-01-20"));
    });
  }
});
