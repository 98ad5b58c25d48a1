import { expect } from "chai";
import { HOLDER, Story } from "../../support/story.js";

const DOMAIN = "example.xn--p1acf";
const at = (time) => `${time}+04:00`;
const endOf = (day) => `${day}T23:59:59+04:00`;
const FIRST = at("2026-12-01T09:00");
const LATER = at("2026-12-01T10:00");
const EVERYONE = (notice) =>
  ["complainant", "registrant", "registrar"].map((to) => `${to}: ${notice}`);

const story = (listing = {}, domain = DOMAIN) => new Story("rusnames", domain, listing);
const complaint = (kind, more = {}) => story().complaint(FIRST, kind, more);
const blocked = () => complaint("phishing").order(LATER, "#block");
const interdicted = () => complaint("spam").order(LATER, "#interdict");
const outlet = (kind) => story({ holder: { ...HOLDER, media: true } }).complaint(FIRST, kind);

describe(".РУС", () => {
  describe("3: the two categories", () => {
    for (const kind of ["phishing", "malware", "botnet", "attack", "csam"]) {
      it(`gives ${kind} three hours`, () => {
        complaint(kind).expectDue("block", at("2026-12-01T12:00"));
      });
    }

    for (const kind of [
      "illegal-content",
      "obscene-name",
      "spam",
      "false-data",
      "undeclared-use",
    ]) {
      it(`gives ${kind} three business days`, () => {
        const given = complaint(kind).expectDue("interdiction", endOf("2026-12-04"));
        expect(given.running).not.to.include("block");
      });
    }

    it("runs the three hours while the kind is unlisted, unknown or unsure", () => {
      for (const given of [
        complaint("fraud"),
        complaint(null),
        complaint("spam", { sure: false }),
      ]) {
        expect(given.running).to.include("block");
      }
    });

    it("takes a mixed complaint as of the first category", () => {
      expect(complaint("spam", { alternatives: ["malware"] }).state.abuse).to.equal("malware");
    });

    it("recounts from the original receipt when staff correct the kind", () => {
      const given = complaint("spam").order(at("2026-12-01T11:00"), "#kind phishing");
      given.expectDue("block", at("2026-12-01T12:00"));
      expect(given.running).not.to.include("interdiction");
    });

    it("starts the graver clock from a graver complaint that joins, and ignores a milder one", () => {
      const given = complaint("spam").complaint(at("2026-12-02T09:00"), "phishing");
      given.complaint(at("2026-12-02T10:00"), "spam").expectDue("block", at("2026-12-02T12:00"));
      expect(given.state.abuse).to.equal("phishing");
    });
  });

  describe("5.2 and 1.2: refusal", () => {
    const mechanical = {
      "no-domain": () => story({ holder: null }, null),
      "outside-zone": () => story({ holder: null }, "example.com"),
      unregistered: () => story({ holder: null }),
    };
    for (const [ground, given] of Object.entries(mechanical)) {
      it(`refuses by itself for ${ground}, one business day early`, () => {
        const notices = given().complaint(FIRST, "phishing").runUntil(endOf("2026-12-31"));
        const refusals = notices.filter(({ template }) => template === "refused");
        expect(refusals.map(({ at, to, facts }) => [new Date(at), to, facts.ground])).to.deep.equal(
          [[new Date(endOf("2026-12-03")), "complainant", ground]],
        );
      });
    }

    const doubtful = {
      "the domain list is older than the complaint": () =>
        story({ holder: null, asOf: "2026-11-30T00:00:00.000Z" }).complaint(FIRST, "phishing"),
      "an attachment could not be read": () =>
        story({ holder: null }, null).complaint(FIRST, null, { doubts: ["unread-attachment"] }),
      "staff have stepped in": () =>
        mechanical["no-domain"]().complaint(FIRST, null).order(LATER, "#note hm"),
      "the complainant has written again": () =>
        mechanical["no-domain"]().complaint(FIRST, null).letter(LATER, "complainant"),
      "it is a trademark claim": () => complaint("trademark"),
    };
    for (const [doubt, tell] of Object.entries(doubtful)) {
      it(`waits for a person, and escalates, when ${doubt}`, () => {
        const given = tell();
        const audiences = given.runUntil(at("2026-12-05T09:00")).map(({ to }) => to);
        expect(audiences).to.include("escalation").and.not.to.include("complainant");
        expect(given.clock("refusal").state).to.equal("missed");
      });
    }

    it("keeps the three hours running for a domain that may be too new for the list", () => {
      expect(doubtful["the domain list is older than the complaint"]().running).to.include("block");
    });

    it("does not refuse until the mail received before that moment has been read", () => {
      const given = mechanical["no-domain"]().complaint(FIRST, null);
      expect(given.time(at("2026-12-04T08:00"), at("2026-12-03T12:00")).state.outcome).to.equal(
        null,
      );
    });

    for (const ground of ["unclear", "inaccurate", "incomplete", "irrelevant", "trademark"]) {
      it(`lets staff refuse a complaint as ${ground}`, () => {
        const given = complaint("spam").order(LATER, `#refuse ${ground}`);
        expect(given.told).to.deep.equal(["complainant: refused"]);
        expect(given.running).to.deep.equal([]);
      });
    }

    it("wants a ground or a reason for a refusal", () => {
      complaint("spam").expectMistake("missing-word", LATER, "#refuse");
      complaint("spam").expectMistake("no-reason", LATER, "#refuse other");
    });

    it("restricts nothing on a trademark claim, outside the zone, or unregistered", () => {
      complaint("trademark").expectMistake("excluded", LATER, "#block");
      complaint("trademark").expectMistake("excluded", LATER, "#interdict");
      for (const [ground, given] of Object.entries(mechanical)) {
        given().complaint(FIRST, "phishing").expectMistake(ground, LATER, "#block");
      }
    });
  });

  describe("5.3.1: the first category", () => {
    it("(a) blocks only on a command, and tells the registrant and registrar", () => {
      const given = complaint("phishing");
      given.runUntil(at("2026-12-01T11:59"));
      expect(given.state.restriction).to.equal("none");
      given.order(at("2026-12-01T12:00"), "#block");
      expect(given.told).to.deep.equal(["registrant: blocked", "registrar: blocked"]);
      expect(given.clock("block").state).to.equal("met");
    });

    it("(a) reminds, escalates before the deadline and at it, and then daily", () => {
      const notices = complaint("phishing").runUntil(at("2026-12-02T13:00"));
      expect(notices.map(({ at, to, facts }) => [at.slice(8, 16), to, facts.level])).to.deep.equal([
        ["01T06:30", "staff", "reminder"],
        ["01T07:30", "escalation", "escalation"],
        ["01T08:00", "escalation", "missed"],
        ["02T08:00", "escalation", "overdue"],
      ]);
    });

    it("(a) sends one mail after downtime, rather than every reminder", () => {
      expect(complaint("phishing").time(at("2026-12-09T09:00")).told).to.deep.equal([
        "escalation: reminder",
      ]);
    });

    it("(a) records a late block as late, unless it was applied in time", () => {
      const late = at("2026-12-01T12:01");
      expect(complaint("phishing").order(late, "#block").clock("block").state).to.equal("late");
      const dated = complaint("phishing").order(late, "#block on 2026-12-01 11:15");
      expect(dated.clock("block").state).to.equal("met");
    });

    it("(a) will not send a notice that gives no reason", () => {
      complaint(null).expectMistake("no-grounds", LATER, "#block");
    });

    it("(b) gives thirty days from the block, and reminds the registrant twice", () => {
      const notices = blocked()
        .expectDue("cure", endOf("2027-01-11"))
        .runUntil(endOf("2027-01-11"));
      expect(notices.map(({ to }) => to)).to.deep.equal(["registrant", "registrant"]);
    });

    it("(c) owes a decision three business days after the first answer, and tells everyone", () => {
      const given = blocked().letter(at("2026-12-29T15:00"), "registrant");
      given.letter(at("2026-12-30T09:00"), "registrant").expectDue("lift", endOf("2027-01-12"));
      expect(given.order(at("2026-12-30T10:00"), "#lift").told).to.deep.equal(EVERYONE("lifted"));
      expect(given.state).to.include({ restriction: "none", outcome: "lifted" });
    });

    it("(c) takes an answer in the last second, and leaves a later one to discretion", () => {
      expect(blocked().letter(endOf("2027-01-11"), "registrant").running).to.include("lift");
      const late = blocked().letter(at("2027-01-12T00:00"), "registrant");
      expect(late.running).not.to.include("lift");
      expect(late.warnings).to.deep.equal(["late-answer"]);
    });

    it("(c) counts a stranger's mail from its receipt, once staff say that it was the answer", () => {
      const given = blocked().letter(at("2026-12-07T09:00"), "stranger");
      expect(given.running).not.to.include("lift");
      given.order(at("2026-12-09T09:00"), "#answer").expectDue("lift", endOf("2026-12-10"));
    });

    it("(d) does not cancel over an answer that reopened the case", () => {
      const given = blocked()
        .order(at("2027-01-13T09:00"), "#close")
        .letter(at("2027-01-20T09:00"), "registrant");
      expect(given.warnings).to.deep.equal(["late-answer"]);
      given.expectMistake("answer-undecided", at("2027-01-21T09:00"), "#cancel");
    });

    it("(a) to (c) go through the registrar when the block stops the registrant's own mail", () => {
      const blockedWith = (registrantEmail) =>
        story({ holder: { ...HOLDER, registrantEmail } })
          .complaint(FIRST, "phishing")
          .order(LATER, "#block");
      expect(blockedWith(`owner@not-${DOMAIN}`).facts("blocked").relay).to.equal(false);

      const given = blockedWith(`owner@mail.${DOMAIN}`);
      expect(given.warnings).to.deep.equal(["address-cut-off"]);
      expect(given.facts("blocked").relay).to.equal(true);
      given.letter(LATER, "registrant").order(LATER, "#reject");
      expect(given.told).to.include("registrar: answer-rejected");
      const relayed = given.runUntil(at("2027-01-11T12:00")).filter(({ to }) => to === "registrar");
      expect(relayed.map(({ template }) => template)).to.include("party-reminder");
    });

    it("(d) never cancels by itself, and counts five business days from the expiry", () => {
      const given = blocked()
        .time(at("2027-03-01T09:00"))
        .expectDue("cancel-notice", endOf("2027-01-18"));
      expect(given.state.restriction).to.equal("blocked");
    });

    it("(d) refuses to cancel on the last day, even after a rejected answer", () => {
      const given = blocked()
        .letter(LATER, "registrant")
        .order(LATER, "#reject\nIt is still there.");
      expect(given.told).to.deep.equal(["registrant: answer-rejected"]);
      given.expectMistake("cure-running", endOf("2027-01-11"), "#cancel", { confirmed: true });
    });

    it("(d) refuses to cancel within thirty days of a notice that went long after the block", () => {
      const given = complaint("phishing").order(
        at("2027-01-20T09:00"),
        "#block on 2026-12-01 11:00",
      );
      expect(given.warnings).to.deep.equal(["notices-late"]);
      given.expectMistake("cure-running", endOf("2027-02-19"), "#cancel", { confirmed: true });
    });

    it("(d) refuses to cancel while an answer is undecided", () => {
      const given = blocked().letter(at("2027-01-11T20:00"), "registrant");
      given.expectMistake("answer-undecided", at("2027-01-13T09:00"), "#cancel", {
        confirmed: true,
      });
    });

    it("(d) asks first, and then cancels and tells everyone", () => {
      const given = blocked().order(at("2027-01-12T00:00"), "#cancel");
      expect(given.state.restriction).to.equal("blocked");
      given.order(at("2027-01-12T00:01"), "#cancel", { confirmed: true });
      expect(given.told).to.deep.equal(EVERYONE("cancelled"));
      expect(given.clock("cancel-notice").state).to.equal("met");
    });

    it("(d) may leave the block in force instead, and lift it later", () => {
      blocked().expectMistake("clock-live", LATER, "#close");
      const given = blocked().order(at("2027-01-12T09:00"), "#close");
      expect(given.state).to.include({ restriction: "blocked", outcome: "closed" });
      expect(given.order(at("2027-06-01T09:00"), "#lift").state.restriction).to.equal("none");
    });
  });

  describe("5.3.2: the second category", () => {
    const reviewed = () => interdicted().order(LATER, "#expert external lab@experts.example");

    it("(a) bans operations, tells both parties, and raises the question of a review", () => {
      const given = interdicted().expectDue("expert-choice", endOf("2026-12-04"));
      expect(given.told).to.deep.equal(["registrant: interdicted", "registrar: interdicted"]);
      expect(given.state.restriction).to.equal("locked");
    });

    it("(b) sends the expert the file, and each later explanation", () => {
      const given = reviewed();
      expect(given.told).to.deep.equal(["expert: expert-file"]);
      expect(given.letter(LATER, "registrant").told).to.include("expert: expert-explanation");
    });

    it("(c) gives the registry ten business days, and an expert at most 25 days", () => {
      interdicted()
        .order(LATER, "#expert internal")
        .expectDue("expert-internal", endOf("2026-12-15"));
      reviewed().expectDue("expert-external", endOf("2026-12-28"));
      const by = (day) => `#expert external lab@experts.example by ${day}`;
      interdicted()
        .order(LATER, by("2026-12-10"))
        .expectDue("expert-external", endOf("2026-12-10"));
      interdicted().expectMistake("expert-term", LATER, by("2026-12-29"));
    });

    it("(d) counts three business days from the expert's mail, unless it was no opinion", () => {
      const given = reviewed().letter(at("2026-12-10T09:00"), "expert");
      given.expectDue("opinion-notice", endOf("2026-12-15"));
      expect(given.order(at("2026-12-10T10:00"), "#opinion pending").running).to.deep.equal([
        "expert-external",
      ]);
    });

    it("(d) lifts the ban on an opinion of no violation", () => {
      const given = reviewed().order(at("2026-12-10T09:00"), "#opinion none");
      expect(given.told).to.deep.equal(EVERYONE("opinion-none"));
      expect(given.state).to.include({ restriction: "none", outcome: "lifted" });
    });

    it("(d) blocks only on an opinion, within three hours of it, with thirty fresh days", () => {
      const given = reviewed().expectMistake("needs-opinion", LATER, "#block");
      given
        .order(at("2026-12-21T09:00"), "#opinion abuse")
        .expectDue("block", at("2026-12-21T12:00"));
      expect(given.told).to.deep.equal(EVERYONE("opinion-abuse"));
      given.order(at("2026-12-21T10:00"), "#block").expectDue("cure", endOf("2027-01-20"));
    });

    it("(e) accepts a cure at any time, and stops the review", () => {
      const given = reviewed()
        .letter(at("2026-12-07T09:00"), "registrant")
        .expectDue("lift", endOf("2026-12-10"));
      expect(given.order(at("2026-12-08T09:00"), "#lift").running).to.deep.equal([]);
      expect(given.told).to.include.members(EVERYONE("lifted"));
    });
  });

  describe("5.3.2(e): stopping the review", () => {
    const engaged = () => interdicted().order(LATER, "#expert external lab@expert.example");
    const released = ({ last }) =>
      last.notices
        .filter(({ template }) => template === "expert-released")
        .map(({ address }) => address);

    for (const command of ["#lift", "#expert internal", "#expert external other@expert.example"]) {
      it(`tells the expert on ${command}`, () => {
        expect(released(engaged().order(LATER, command))).to.deep.equal(["lab@expert.example"]);
      });
    }

    it("tells none who has answered or stays on, nor at the end of a trial", () => {
      for (const given of [
        engaged().order(LATER, "#opinion none"),
        engaged().letter(LATER, "expert").order(LATER, "#lift"),
        engaged().order(LATER, "#expert external lab@expert.example by 2026-12-10"),
        engaged().happen({ type: "end-of-trial" }),
      ]) {
        expect(released(given)).to.deep.equal([]);
      }
    });
  });

  describe("5.3.1 and 5.3.2: phishing reported during a review of spam", () => {
    const graver = () =>
      interdicted().order(LATER, "#expert internal").complaint(LATER, "phishing");

    it("is not cleared by that review until staff confirm", () => {
      const given = graver().order(LATER, "#block").order(LATER, "#opinion none");
      expect([given.state.restriction, given.warnings]).to.deep.equal([
        "blocked",
        ["not-reviewed"],
      ]);
      expect(given.order(LATER, "#opinion none", { confirmed: true }).state.outcome).to.equal(
        "lifted",
      );
    });

    it("is not ended by a #lift from a brief that did not show it", () => {
      expect(graver().order(LATER, "#lift", { complaintsSeen: 1 }).running).to.include("block");
      expect(graver().order(LATER, "#lift", { complaintsSeen: 2 }).state.outcome).to.equal(
        "lifted",
      );
    });
  });

  describe("6.1: the registry's own inspection", () => {
    it("counts from the finding, and has no complaint to refuse", () => {
      const given = story().happen({ type: "finding", kind: "malware", reason: "" }, FIRST);
      expect(given.expectDue("block", at("2026-12-01T12:00")).running).to.deep.equal(["block"]);
    });
  });

  describe("7.1: investigators' decisions", () => {
    it("takes any kind as of the first category, counted from the decision's receipt", () => {
      const given = complaint("illegal-content").order(LATER, "#authority");
      given.expectDue("block", at("2026-12-01T12:00"));
      expect(given.order(LATER, "#block").state.restriction).to.equal("blocked");
    });
  });

  describe("7.2: media", () => {
    it("escalates at once, and advises the complainant to copy the regulator", () => {
      expect(outlet("phishing").told).to.have.members([
        "escalation: brief",
        "complainant: media-advice",
      ]);
    });

    it("never blocks or cancels, even for investigators", () => {
      const given = outlet("phishing")
        .order(LATER, "#authority")
        .expectMistake("media", LATER, "#block");
      given.order(LATER, "#interdict").time(at("2027-02-01T09:00"));
      given.expectMistake("media", at("2027-02-01T10:00"), "#cancel", { confirmed: true });
      expect(given.state.restriction).to.equal("locked");
    });

    it("reduces a block to a ban when the domain proves to be an outlet's", () => {
      const given = blocked().order(LATER, "#media");
      expect(given.state.restriction).to.equal("locked");
      expect(given.told).to.include.members([
        "registrant: interdicted",
        "complainant: media-advice",
      ]);
    });
  });
});
