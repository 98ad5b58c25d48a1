import { expect } from "chai";
import { Story } from "../../support/story.js";

const noon = (day) => `${day}T17:00:00Z`;
const winter = (day) => `${day}T23:59:59-05:00`;
const summer = (day) => `${day}T23:59:59-04:00`;
const dayAfter = (time) => new Date(Date.parse(time) + 1000);
const ASKS = { channel: "review" };
const paper = (pages, more = {}) => ({
  papers: [
    {
      filename: "response.pdf",
      annex: false,
      pages,
      firstPage: "No. FA 1234567",
      english: true,
      ...more,
    },
  ],
});
const ledger = ({ state }) =>
  state.ledger.map(
    ({ item, payer, amount, paidAt }) => `${payer} ${item} ${amount} ${paidAt ? "paid" : "owed"}`,
  );

const complaint = () => new Story("pir", "example.org").complaint(noon("2026-10-20"), "phishing");
const suspended = () => complaint().order(noon("2026-10-20"), "#suspend");
const requested = () => suspended().letter(noon("2026-11-02"), "registrant", ASKS);
const upheld = () => requested().order(noon("2026-11-03"), "#uphold");
const filed = () => upheld().order(noon("2026-11-05"), "#forum filed");
const paid = () => filed().order(noon("2026-11-05"), "#forum paid");
const notified = () => paid().order(noon("2026-11-09"), "#forum notified FA1234567");
const responded = () => notified().order(noon("2026-11-16"), "#respond", paper(10));
const forwarded = () => responded().order(noon("2026-11-17"), "#forum forwarded");
const appointed = () =>
  forwarded().order(noon("2026-12-01"), "#forum appointed judge@panel.example");
const submitted = () => appointed().order(noon("2026-12-09"), "#forum submitted");

describe(".ORG", () => {
  describe("Preamble: notice, and a chance to cure", () => {
    it("refers to the registrar with the evidence, and asks staff again when it answers or does not", () => {
      const referred = () => complaint().order(noon("2026-10-20"), "#refer by 2026-10-27");
      expect(referred().expectDue("referral", summer("2026-10-27")).told).to.deep.equal([
        "registrar: referred",
      ]);
      expect(referred().letter(noon("2026-10-22"), "registrar").running).to.include("action");
      expect(referred().time(noon("2026-10-28")).told).to.deep.equal(["staff: news"]);
    });

    it("tells the registrar, the registrant and the complainant of a suspension", () => {
      expect(suspended().told).to.deep.equal([
        "registrant: suspended",
        "registrar: suspended",
        "complainant: result",
      ]);
    });

    it("withholds the notice on a law-enforcement demand, with a clock to send it later", () => {
      const given = complaint()
        .order(noon("2026-10-20"), "#confidential")
        .order(noon("2026-10-20"), "#suspend");
      expect(given.told).to.deep.equal(["registrar: suspended"]);
      expect(given.running).to.include("withheld-notice");
      given.expectMistake("confidential", noon("2026-10-21"), "#reply registrant\nHello.");
      expect(given.runUntil(noon("2026-11-30")).map(({ to }) => to)).not.to.include("registrant");
      expect(given.order(noon("2026-11-30"), "#notify").told).to.include("registrant: suspended");
      expect(given.expectDue("initial-notice", winter("2026-12-19")).warnings).to.deep.equal([
        "late-notice",
      ]);
    });

    const inSecret = () =>
      complaint().order(noon("2026-10-20"), "#confidential").order(noon("2026-10-20"), "#suspend");

    it("gives the whole time to ask afresh where little or none is left when the registrant is told", () => {
      for (const [day, due] of [
        ["2026-12-19", "2027-02-17"],
        ["2026-12-29", "2027-02-27"],
      ]) {
        const given = inSecret().time(noon(day)).order(noon(day), "#notify");
        expect(given.expectDue("initial-notice", winter(due)).facts("suspended").expired).to.equal(
          false,
        );
      }
    });

    it("counts the time to appeal from that notice, where the review ended in secret", () => {
      const given = inSecret()
        .letter(noon("2026-10-22"), "registrant", ASKS)
        .time(noon("2026-11-20"));
      given.order(noon("2026-11-20"), "#notify").expectDue("appeal", winter("2026-12-05"));
      expect(given.told).to.include("registrant: appeal-open");
    });

    it("takes as in time a request that was late by a day of which nobody had told them", () => {
      const given = inSecret()
        .time(noon("2026-12-28"))
        .letter(noon("2026-12-28"), "registrant", ASKS);
      given.order(noon("2026-12-29"), "#notify").expectDue("review", winter("2027-01-05"));
      expect(given.state.review.late).to.equal(false);
    });
  });

  describe("Rule 1: Days", () => {
    it("rolls a last day off a holiday, and advises the date that no reading disputes", () => {
      const given = suspended()
        .letter(noon("2026-12-18"), "registrant", ASKS)
        .expectDue("review", winter("2026-12-26"));
      given.time(noon("2026-12-28")).expectDue("appeal", winter("2027-01-10"));
      expect(new Date(given.facts("appeal-open").term.advised)).to.deep.equal(
        new Date(winter("2027-01-09")),
      );
    });
  });

  describe("Rule 3: the Initial Notice", () => {
    const LAST = winter("2026-12-19");

    it("is in time on the sixtieth day", () => {
      const given = suspended().letter(LAST, "registrant", ASKS);
      expect(given.running).to.deep.equal(["review"]);
      expect(given.facts("request-received").late).to.equal(false);
    });

    it("is late the day after, reopens the closed case, and opens no appeal", () => {
      const given = suspended().time(dayAfter(LAST));
      expect(given.state).to.include({ outcome: "closed", restriction: "blocked" });
      expect(
        given.letter(dayAfter(LAST), "registrant", ASKS).facts("request-received").late,
      ).to.equal(true);
      expect(given.running).to.deep.equal(["next-step"]);
      expect(given.order(noon("2026-12-21"), "#uphold").told).to.deep.equal([
        "registrant: no-review",
      ]);
    });

    it("can be taken as in time by staff", () => {
      const given = suspended()
        .letter(dayAfter(LAST), "registrant", ASKS)
        .order(noon("2026-12-21"), "#verify in-time");
      given.expectDue("review", winter("2026-12-28"));
    });

    it("counts without its two parts, which the registrant is asked for", () => {
      const given = suspended().letter(noon("2026-11-02"), "registrant", {
        ...ASKS,
        says: { givesReasons: false },
      });
      expect(given.facts("request-received").lacks).to.deep.equal(["reasons"]);
      expect(
        given
          .letter(noon("2026-11-04"), "registrant", ASKS)
          .expectDue("review", winter("2026-11-09")).told,
      ).to.deep.equal(["staff: letter"]);
    });

    it("that is incomplete does not use up the sixty Days, until it is completed", () => {
      const half = () =>
        suspended().letter(noon("2026-10-21"), "registrant", {
          ...ASKS,
          says: { givesReasons: false },
        });
      half()
        .time(noon("2026-12-01"))
        .letter(noon("2026-12-01"), "registrant", ASKS)
        .expectDue("review", winter("2026-12-08"));
      expect(half().letter(noon("2026-10-22"), "registrant").running).to.deep.equal(["review"]);
    });

    it("from a lawyer is the one that staff verify, though a stranger wrote first", () => {
      const lawyer = "counsel@law.example";
      const given = suspended().letter(noon("2026-10-21"), "stranger", ASKS);
      given.letter(noon("2026-10-23"), "stranger", { ...ASKS, from: lawyer });
      given.order(noon("2026-10-23"), "#verify", {
        correspondent: { role: "stranger", address: lawyer, mail: given.state.lastLetter },
      });
      expect(
        given.expectDue("review", summer("2026-10-30")).state.contacts.representative,
      ).to.equal(lawyer);
    });

    it("is not answered in a confidential case, until #notify", () => {
      const given = complaint()
        .order(noon("2026-10-20"), "#confidential")
        .order(noon("2026-10-20"), "#suspend");
      expect(given.letter(noon("2026-10-21"), "registrant", ASKS).told).to.deep.equal([
        "staff: letter",
      ]);
      expect(given.order(noon("2026-10-22"), "#notify").told).to.include(
        "registrant: request-received",
      );
    });

    it("is not a mail to another address, unless staff say so", () => {
      const given = suspended().letter(noon("2026-11-02"), "registrant");
      expect(given.running).to.deep.equal(["initial-notice"]);
      given.order(noon("2026-11-04"), "#verify").expectDue("review", winter("2026-11-09"));
    });

    it("from another address counts, and never shortens the registrant's own time", () => {
      const given = suspended()
        .letter(noon("2026-10-21"), "stranger", ASKS)
        .expectDue("review", summer("2026-10-28"));
      expect(given.told).to.deep.equal(["registrant: request-received", "staff: letter"]);
      given.runUntil(noon("2026-12-01"));
      expect(given.clock("appeal").state).to.equal("expired");
      given
        .letter(noon("2026-12-01"), "registrant", ASKS)
        .expectDue("review", winter("2026-12-08"));
    });

    it("from a lawyer makes them the representative, once verified", () => {
      const given = suspended()
        .letter(noon("2026-10-21"), "stranger", ASKS)
        .order(noon("2026-10-22"), "#verify");
      expect(given.state.contacts.representative).to.equal("a@b.example");
      expect(given.running).to.deep.equal(["review"]);
    });

    it("ends its review at a refusal, or after seven Days, and the registrant hears at once", () => {
      expect(upheld().expectDue("appeal", winter("2026-11-18")).told).to.deep.equal([
        "registrant: appeal-open",
      ]);
      expect(requested().time(winter("2026-11-09")).running).to.deep.equal(["review"]);
      const lapsed = requested().time(noon("2026-11-13")).expectDue("appeal", winter("2026-11-24"));
      expect(lapsed.told).to.include("registrant: appeal-open");
      lapsed.order(noon("2026-11-16"), "#uphold").expectDue("appeal", winter("2026-11-24"));
    });

    it("can end in a lift", () => {
      expect(requested().order(noon("2026-11-03"), "#lift").state).to.include({
        outcome: "lifted",
        restriction: "none",
      });
    });

    for (const [day, late] of [
      ["2026-09-03", false],
      ["2026-09-02", true],
    ]) {
      it(`about a suspension with no record is ${late ? "late" : "in time"} when staff date it ${day}`, () => {
        const given = new Story("pir", "example.org");
        given.state.origin = "appeal";
        expect(given.letter(noon("2026-11-02"), "registrant", ASKS).flags).to.deep.equal([
          "no-record",
        ]);
        given.order(noon("2026-11-03"), `#suspended on ${day}`);
        expect(given.state.review.late).to.equal(late);
        expect(given.running).to.deep.equal([late ? "next-step" : "review"]);
      });
    }

    it("before any suspension does not stand in the way of one", () => {
      const given = complaint()
        .letter(noon("2026-10-20"), "registrant", ASKS)
        .order(noon("2026-10-21"), "#suspend");
      expect(given.running).to.deep.equal(["initial-notice"]);
    });
  });

  describe("Rule 4: outside the Rules", () => {
    it("has no review of a court's order, or of another kind of dispute", () => {
      const ordered = complaint().order(noon("2026-10-20"), "#suspend ordered court");
      expect(ordered.letter(noon("2026-10-22"), "registrant", ASKS).told).to.include(
        "registrant: no-review",
      );
      expect(ordered.running).to.deep.equal([]);
      expect(
        requested().order(noon("2026-11-03"), "#outside\nA billing matter.").state.outcome,
      ).to.equal("closed");
    });
  });

  describe("Rules 6 and 9: filing, the bar and the fee", () => {
    const LAST = winter("2026-11-18");

    it("takes a filing on the fifteenth Day, and enters both fees", () => {
      const given = upheld().order(LAST, "#forum filed").expectDue("fee", winter("2026-11-28"));
      expect(given.state.appeal.standing).to.equal("in-time");
      expect(ledger(given)).to.deep.equal([
        "appellant filing 500 owed",
        "registry filing 700 owed",
      ]);
      given.expectMistake("appeal-in-time", LAST, "#barred");
    });

    for (const [at, standing] of [
      [dayAfter(LAST), "arguable"],
      [noon("2026-11-29"), "late"],
    ]) {
      it(`records a later filing as ${standing}, reopens the case, and proves the bar`, () => {
        const given = upheld().time(at).order(at, "#forum filed");
        expect(given.state.outcome).to.equal(null);
        expect(given.flags).to.deep.equal([`appeal-${standing}`]);
        expect(given.order(at, "#barred").last.notices[0]).to.include({
          to: "arbitrator",
          original: given.state.review.mailId,
        });
      });
    }

    it("does not call a filing late only because the desk heard of it late", () => {
      const given = upheld().order(noon("2026-11-30"), "#forum notified FA1234567");
      given.expectMistake("no-filing-date", noon("2026-11-30"), "#barred");
      expect(given.order(noon("2026-11-30"), "#forum filed on 2026-11-18").flags).to.deep.equal([]);
      expect(given.running).to.deep.equal(["response"]);
    });

    it("flags a filing that is premature, or has no Initial Notice behind it", () => {
      expect(requested().order(noon("2026-11-03"), "#forum filed").flags).to.include(
        "appeal-early",
      );
      expect(suspended().order(noon("2026-11-03"), "#forum filed").flags).to.include(
        "appeal-no-request",
      );
    });

    it("wants the fee within ten Days, and leaves dismissal to the arbitrator", () => {
      expect(filed().order(winter("2026-11-15"), "#forum paid").warnings).to.deep.equal([]);
      const given = filed().time(dayAfter(winter("2026-11-15")));
      expect(given.facts("news").news).to.equal("fee-expired");
      expect(given.order(noon("2026-11-16"), "#forum dismissed").running).to.deep.equal(["appeal"]);
      expect(ledger(given.order(noon("2026-11-17"), "#forum filed"))).to.have.length(2);
      expect(filed().order(noon("2026-11-19"), "#forum dismissed").state.outcome).to.equal(
        "closed",
      );
    });
  });

  describe("Rules 8, 11, 12 and 13: the exchange", () => {
    it("watches the arbitrator's five Days, and never reminds it", () => {
      const notices = paid()
        .expectDue("forward", winter("2026-11-10"))
        .runUntil(noon("2026-11-12"));
      expect(notices.map(({ to, facts }) => [to, facts.news])).to.deep.equal([
        ["staff", "arbitrator-late"],
      ]);
    });

    it("files a response of ten pages on the fifteenth Day, and not one of eleven", () => {
      const LAST = winter("2026-11-24");
      notified().expectMistake("too-long", LAST, "#respond", paper(11));
      notified().expectMistake("no-paper", LAST, "#respond", paper(3, { annex: true }));
      notified().expectMistake("unreadable-paper", LAST, "#respond", paper(null));
      const given = notified().order(LAST, "#respond", paper(10));
      expect([given.told, given.warnings]).to.deep.equal([["arbitrator: forum-response"], []]);
      expect(given.clock("response").state).to.equal("met");
    });

    it("files a paper with another number, none, or in another language only on #confirm", () => {
      const doubts = {
        "wrong-number": { firstPage: "No. FA7654321" },
        "number-missing": { firstPage: "Response" },
        "not-english": { english: false },
      };
      for (const [code, more] of Object.entries(doubts)) {
        const given = notified().order(noon("2026-11-16"), "#respond", paper(2, more));
        expect([given.warnings, given.told]).to.deep.equal([[code, "not-filed-yet"], []]);
        given.order(noon("2026-11-16"), "#respond", { ...paper(2, more), confirmed: true });
        expect(given.told).to.deep.equal(["arbitrator: forum-response"]);
      }
      expect(
        notified().order(noon("2026-11-16"), "#supply", paper(2, doubts["wrong-number"])).told,
      ).to.deep.equal([]);
    });

    it("offers both winners for a decision that it cannot read, and no earlier step", () => {
      const announcement = {
        steps: ["decided", "appointed"],
        number: null,
        winner: null,
        panelists: [],
      };
      const given = forwarded().letter(noon("2026-12-15"), "arbitrator", {
        says: { announcement },
      });
      expect(given.last.proposal).to.equal(null);
      expect(given.steps.slice(0, 2)).to.deep.equal([
        "#forum decided appellant",
        "#forum decided registry",
      ]);
    });

    it("counts from the day of that mail, however late staff name the winner or correct it", () => {
      const announcement = { steps: ["decided"], number: null, winner: null, panelists: [] };
      const given = forwarded().letter(noon("2026-12-15"), "arbitrator", {
        says: { announcement },
      });
      given
        .order(noon("2026-12-17"), "#forum decided registry")
        .order(noon("2026-12-18"), "#forum decided appellant");
      expect(
        given.expectDue("implement", winter("2026-12-22")).facts("correction").standing.winner,
      ).to.equal("appellant");
    });

    it("corrects the winner within the same appeal, either way, and opens no second one", () => {
      const given = submitted().order(noon("2026-12-15"), "#forum decided registry");
      given.expectMistake("appeal-over", noon("2026-12-15"), "#forum paid");
      given.order(noon("2026-12-16"), "#forum decided appellant");
      expect(given.told).to.deep.equal(["registrant: correction", "registrar: correction"]);
      expect([given.state.appeal.number, given.running]).to.deep.equal([
        "FA1234567",
        ["implement", "refund"],
      ]);
      given.order(noon("2026-12-17"), "#forum decided registry");
      expect(ledger(given)).to.deep.equal([
        "appellant filing 500 paid",
        "registry filing 700 owed",
      ]);
      expect(given.running).to.deep.equal([]);
    });

    it("reads a date as FORUM writes it", () => {
      paid()
        .order(noon("2026-11-09"), "#forum notified FA1234567 on 11/6/2026")
        .expectDue("response", winter("2026-11-21"));
    });

    it("gives the appellant ten Days to reply, then ten more for the late fee", () => {
      const reply = (at) => forwarded().order(at, "#forum replied");
      expect(reply(winter("2026-11-27")).warnings).to.deep.equal([]);
      expect(ledger(reply(dayAfter(winter("2026-11-27"))))).to.include("appellant late 100 owed");
      expect(reply(dayAfter(winter("2026-12-07"))).warnings).to.deep.equal(["reply-barred"]);
    });
  });

  describe("Rules 14, 15 and 26: the panelist", () => {
    it("may be struck once by the registry, within seven Days", () => {
      appointed().expectMistake("too-late", dayAfter(winter("2026-12-08")), "#strike");
      const given = appointed().order(winter("2026-12-08"), "#strike");
      expect(given.told).to.deep.equal(["arbitrator: forum-removal"]);
      given.order(noon("2026-12-10"), "#forum appointed").expectDue("strike", winter("2026-12-17"));
      given.expectMistake("no-strikes", noon("2026-12-11"), "#strike");
    });

    it("may be struck twice by the appellant, whose strike by the FAQ's dates is flagged", () => {
      const given = appointed();
      const strike = (day) => given.order(noon(day), "#forum struck").warnings;
      expect(strike("2026-12-08")).to.deep.equal([]);
      given.order(noon("2026-12-09"), "#forum appointed");
      expect(strike("2026-12-17")).to.deep.equal(["strike-by-faq"]);
      given.order(noon("2026-12-18"), "#forum appointed");
      expect(strike("2026-12-19")).to.deep.equal(["extra-strike"]);
    });

    it("may be challenged within fifteen Days, with reasons", () => {
      const LAST = winter("2026-12-16");
      appointed().expectMistake("no-reason", LAST, "#disqualify");
      appointed().expectMistake("too-late", dayAfter(LAST), "#disqualify\nKin.");
      expect(appointed().order(LAST, "#disqualify\nKin.").told).to.deep.equal([
        "arbitrator: forum-disqualification",
      ]);
    });

    it("is never written to", () => {
      const correspondent = { role: "stranger", address: "judge@panel.example" };
      appointed().expectMistake("panelist", noon("2026-12-02"), "#reply panelist\nHello.");
      appointed().expectMistake("panelist", noon("2026-12-02"), "#reply\nHello.", {
        correspondent,
      });
      appointed().expectMistake(
        "panelist",
        noon("2026-12-02"),
        "#contact registrar judge@panel.example",
      );
    });
  });

  describe("Rules 17 and 19: the decision's time, and the panelist's requests", () => {
    it("is ten Days, which only the panelist can lengthen", () => {
      const given = submitted().expectDue("decision", winter("2026-12-19"));
      given.expectMistake("decision-fixed", noon("2026-12-10"), "#extend agreed decision 5");
      given
        .order(noon("2026-12-18"), "#forum postponed to 2026-12-30")
        .expectDue("decision", winter("2026-12-30"));
    });

    it("owes material by the panelist's own date", () => {
      const given = submitted().order(noon("2026-12-10"), "#forum requested by 2026-12-14");
      expect(
        given
          .expectDue("material", winter("2026-12-14"))
          .order(noon("2026-12-14"), "#supply\nThe logs.").told,
      ).to.deep.equal(["arbitrator: forum-material"]);
      expect(given.clock("material").state).to.equal("met");
    });
  });

  describe("Rule 18: extensions", () => {
    const NOW = noon("2026-11-20");

    it("moves nothing on a request", () => {
      const given = notified()
        .order(NOW, "#extend\nWe await logs.")
        .expectDue("response", winter("2026-11-24"));
      expect(new Date(given.facts("forum-extension").until)).to.deep.equal(
        new Date(winter("2026-12-14")),
      );
    });

    it("grants twenty Days free, twenty more for the fee, and no third", () => {
      const given = notified().expectMistake("extension-too-long", NOW, "#extend granted 21");
      given.order(NOW, "#extend granted 20").expectDue("response", winter("2026-12-14"));
      expect(ledger(given)).to.have.length(2);
      given
        .order(NOW, "#extend granted response to 2027-01-01")
        .expectDue("response", winter("2027-01-02"));
      expect(ledger(given)).to.include("registry extension 50 owed");
      given.expectMistake("no-extensions", NOW, "#extend granted 1");
      given.order(NOW, "#extend agreed response 60").expectDue("response", winter("2027-03-03"));
    });

    it("asserts extraordinary circumstances in a late request, and allows no late second one", () => {
      const late = dayAfter(winter("2026-11-24"));
      expect(notified().order(late, "#extend\nA fire.").facts("forum-extension").late).to.equal(
        true,
      );
      const once = () => notified().order(NOW, "#extend granted 20");
      expect(
        once().order(winter("2026-12-14"), "#extend\nMore.").facts("forum-extension").second,
      ).to.equal(true);
      once().expectMistake("too-late", dayAfter(winter("2026-12-14")), "#extend\nMore.");
    });

    it("honours an agreement that reopens the time to appeal", () => {
      const given = upheld()
        .time(noon("2026-11-20"))
        .order(NOW, "#extend agreed appeal to 2026-11-30");
      expect(given.order(noon("2026-11-30"), "#forum filed").state.appeal.standing).to.equal(
        "in-time",
      );
    });
  });

  describe("Rule 18: agreements", () => {
    const NOW = noon("2026-11-10");

    it("confirms one to the registrant, and to the arbitrator once it has the appeal", () => {
      const agree = (given, period) => given.order(NOW, `#extend agreed ${period} 5`).told;
      expect(agree(upheld(), "appeal")).to.deep.equal(["registrant: extension-agreed"]);
      expect(agree(notified(), "response")).to.deep.equal([
        "registrant: extension-agreed",
        "arbitrator: extension-agreed",
      ]);
    });

    it("lets one rescue an appeal that was recorded as late", () => {
      const late = noon("2026-11-20");
      const given = upheld().order(late, "#forum filed");
      expect(given.state.appeal.standing).to.equal("arguable");
      given.order(late, "#extend agreed appeal 5").expectMistake("appeal-in-time", late, "#barred");
      expect(given.clock("appeal").state).to.equal("met");
    });
  });

  describe("Rule 20: late filing", () => {
    it("files within ten Days of the due date, with the fee, and not after", () => {
      const given = notified().time(noon("2026-11-25")).expectDue("late", winter("2026-12-04"));
      expect(given.told).to.deep.equal(["escalation: reminder"]);
      expect(given.order(winter("2026-12-04"), "#respond", paper(3)).told).to.deep.equal([
        "arbitrator: forum-late-response",
      ]);
      expect(ledger(given)).to.include("registry late 100 owed");
      notified().expectMistake("too-late", dayAfter(winter("2026-12-04")), "#respond", paper(3));
    });

    it("is not open after an extension", () => {
      const given = notified().order(noon("2026-11-20"), "#extend granted 5");
      given.expectMistake("too-late", noon("2026-11-30"), "#respond", paper(3));
    });
  });

  describe("Rules 21 to 24: how it ends", () => {
    const won = () => submitted().order(noon("2026-12-15"), "#forum decided appellant");

    for (const steps of [
      ["#lift", "#refunded"],
      ["#refunded", "#lift"],
    ]) {
      it(`keeps a won appeal open until ${steps.join(" and then ")}`, () => {
        const given = won()
          .expectDue("implement", winter("2026-12-22"))
          .expectDue("refund", winter("2027-01-14"));
        expect(given.order(noon("2026-12-16"), steps[0]).state.outcome).to.equal(null);
        given.expectMistake("clock-live", noon("2026-12-16"), "#close");
        expect(given.order(noon("2026-12-17"), steps[1]).state.outcome).to.equal("lifted");
        expect(ledger(given)).to.include("registry refund 500 paid");
      });
    }

    it("escalates the day after either is due", () => {
      expect(won().time(winter("2026-12-22")).clock("implement").state).to.equal("running");
      expect(
        won()
          .time(dayAfter(winter("2026-12-22")))
          .clock("implement").state,
      ).to.equal("missed");
    });

    it("leaves the suspension when the registry wins, and can still ask for a correction", () => {
      const given = submitted().order(noon("2026-12-15"), "#forum decided registry");
      expect(given.state).to.include({ outcome: "closed", restriction: "blocked" });
      expect(given.order(noon("2027-06-01"), "#correct\nA typo.").told).to.deep.equal([
        "arbitrator: forum-correction",
      ]);
      expect(ledger(given.order(noon("2027-06-01"), "#paid"))).to.include(
        "registry filing 700 paid",
      );
    });

    it("settles until the decision, with the signed notice and no refund", () => {
      submitted().expectMistake("no-settlement", noon("2026-12-10"), "#settle");
      won().expectMistake("appeal-over", noon("2026-12-16"), "#settle", paper(1));
      const given = submitted()
        .order(noon("2026-12-10"), "#settle", paper(1))
        .order(noon("2026-12-10"), "#lift");
      expect(given.state.outcome).to.equal("lifted");
      expect(ledger(given)).to.have.length(2);
    });

    it("is withdrawn freely before the response, and flagged after it", () => {
      expect(notified().order(noon("2026-11-20"), "#forum withdrawn").warnings).not.to.include(
        "withdrawn-after-response",
      );
      expect(responded().order(noon("2026-11-20"), "#forum withdrawn").warnings).to.include(
        "withdrawn-after-response",
      );
    });
  });

  describe("Rule 25: a court's stay", () => {
    it("pauses the clocks, and resumes them with the Days that were left", () => {
      const given = notified().order(noon("2026-11-19"), "#stay");
      given.runUntil(noon("2027-02-01"));
      expect(given.clock("response").state).to.equal("paused");
      given.expectMistake("stayed", noon("2027-02-01"), "#respond", paper(3));
      given.order(noon("2027-02-01"), "#resume").expectDue("response", winter("2027-02-06"));
    });

    it("undoes a miss that came after the stay was ordered", () => {
      const given = notified()
        .time(noon("2026-11-25"))
        .order(noon("2026-11-25"), "#stay on 2026-11-23");
      expect(
        given.order(noon("2026-12-01"), "#resume").expectDue("response", winter("2026-12-02"))
          .running,
      ).to.deep.equal(["response"]);
    });
  });
});
