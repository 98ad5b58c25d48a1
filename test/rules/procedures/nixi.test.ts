import { expect } from "chai";
import { Story } from "../../support/story.js";

const noon = (day) => `${day}T12:00+05:30`;
const endOf = (day) => `${day}T23:59:59+05:30`;
const DAY = noon("2026-11-10");
const ASKS = { channel: "review" };
const author = { name: "Cyber Cell", address: "cell@police.example", attachments: ["notice.pdf"] };

const notice = (says = {}) =>
  new Story("nixi", "example.co.in").complaint(DAY, "phishing", { author, says });
const suspended = () => notice().order(DAY, "#suspend");
const signed = () => suspended().order(DAY, "#sign").order(DAY, "#sign registrar\nNodal Officer");
const requested = () => signed().letter(noon("2026-12-18"), "registrant", ASKS);
const lapsed = () => requested().time(noon("2026-12-31"));
const recordIn = (story) => story.last.notices.find(({ each }) => each).each.record;

describe(".IN", () => {
  describe("Document 1: reserved names", () => {
    for (const [domain, link] of [
      ["pmo.in"],
      ["pmo.co.in"],
      ["example.in", "https://PMO.example.in/x"],
    ]) {
      it(`flags ${link ?? domain}`, () => {
        const given = new Story("nixi", domain);
        given.policy = { ...given.policy, reserved: new Set(["pmo", "co"]) };
        expect(given.complaint(DAY, "phishing", { links: link ? [link] : [] }).flags).to.deep.equal(
          ["reserved"],
        );
      });
    }
  });

  describe("Document 2: the notice and its record", () => {
    it("asks staff who an official-looking notifier is", () => {
      const given = notice({ official: true });
      expect(given.flags).to.deep.equal(["official"]);
      given
        .order(DAY, "#notifier police via both\nInspector")
        .order(DAY, "#sought Suspension")
        .order(DAY, "#record");
      expect(recordIn(given).notifier).to.include({
        type: "police",
        receivedBy: "both",
        details: "Inspector",
      });
      expect(recordIn(given).sought).to.equal("Suspension");
    });

    it("assigns it to the registrar, and offers staff what the registrar found", () => {
      const given = notice().order(DAY, "#refer");
      given.letter(noon("2026-11-11"), "registrar", {
        says: { compromised: true, gist: "We told the host." },
      });
      expect(given.last.proposal).to.deep.equal({
        command: "finding",
        argument: "compromised",
        message: "We told the host.",
      });
      expect(given.state.particulars.finding).to.equal(undefined);
    });

    it("asks the registrant and web host of a compromised domain to remove the content", () => {
      const given = notice().order(DAY, "#contact host abuse@host.example").order(DAY, "#remove");
      expect(given.told).to.deep.equal(
        ["registrant", "host", "registrar"].map((to) => `${to}: remove-content`),
      );
    });

    it("acts and notifies at once on a bare #suspend, and the sign-off follows", () => {
      const given = suspended();
      expect(given.told).to.include.members([
        "registrant: suspended",
        "complainant: result",
        "registrar: record",
      ]);
      expect(given.running).to.have.members(["sign-off", "review-request"]);
      expect(recordIn(signed()).signatures).to.have.keys("registry", "registrar");
      expect(signed().running).to.deep.equal(["review-request"]);
    });

    it("can warn the registrant beforehand", () => {
      const given = notice().order(DAY, "#notify");
      expect(given.told).to.include("registrant: warning");
      expect(recordIn(given.order(noon("2026-11-16"), "#suspend")).warnedAt).to.be.a("string");
    });

    it("lets nothing reach the registrant early in a confidential case", () => {
      const given = notice().order(DAY, "#confidential").order(DAY, "#refer");
      expect(given.facts("referred").confidential).to.equal(true);
      for (const typed of ["#remove", "#record registrant"])
        given.expectMistake("confidential", DAY, typed);
      given.letter(DAY, "registrant", ASKS).order(DAY, "#suspend");
      expect(given.state.told).to.deep.equal(["registrar"]);
      expect(given.order(noon("2026-11-11"), "#notify").told).to.include("registrant: suspended");
    });

    it("conveys a decision of no action, and closes once both have signed", () => {
      const given = notice().order(DAY, "#decide no-action");
      expect(given.facts("result").measure).to.equal("no-action");
      expect(
        given.order(DAY, "#sign").order(DAY, "#sign registrar\nNodal Officer").state.outcome,
      ).to.equal("closed");
    });

    for (const ruling of ["no-action", "remove-content"]) {
      it(`needs a new decision on a complaint that comes after ${ruling}`, () => {
        const given = notice()
          .order(DAY, `#decide ${ruling}`)
          .complaint(noon("2026-11-11"), "malware");
        expect(given.told).to.deep.equal(["staff: brief"]);
        expect(given.running).to.include("action");
        expect(given.order(noon("2026-11-11"), "#suspend").running).not.to.include("action");
      });
    }

    it("keeps an order to remove content when a later complaint needs no action", () => {
      const given = notice().order(DAY, "#decide remove-content");
      given.expectMistake("order-stands", DAY, "#decide no-action");
      given.complaint(DAY, "phishing").order(DAY, "#decide no-action");
      expect(given.told).to.deep.equal(["complainant: result"]);
      expect(given.facts("result").measure).to.equal("remove-content");
      expect(given.running).to.have.members(["sign-off", "review-request"]);
    });

    it("tells the web host too when nothing comes of a request to remove content", () => {
      const given = notice().order(DAY, "#contact host ops@host.example").order(DAY, "#remove");
      expect(given.order(DAY, "#decide no-action").told).to.include("host: closed");
    });

    it("leaves the notifier out of the registrant's copy", () => {
      const given = notice()
        .order(DAY, "#finding compromised\nThe Cyber Cell rang us.")
        .order(DAY, "#record registrant");
      expect(JSON.stringify(recordIn(given))).not.to.match(/Cyber|police|notice\.pdf/);
    });
  });

  describe("Document 3: review and appeal", () => {
    it("Limitation (a): has no review of an order, and says so at once", () => {
      const given = notice().order(DAY, "#suspend ordered authority");
      expect(given.facts("suspended").ordered).to.equal("authority");
      expect(given.letter(noon("2026-11-12"), "registrant", ASKS).told).to.include(
        "registrant: no-review",
      );
      expect(given.running).to.deep.equal(["sign-off"]);
    });

    it("Limitation (a): takes an order that comes after the suspension", () => {
      expect(requested().order(noon("2026-12-21"), "#suspend ordered court").running).to.deep.equal(
        ["sign-off"],
      );
    });

    it("Step 2: takes a plain reply as the notice of appeal", () => {
      const given = lapsed().letter(noon("2027-01-05"), "registrant", {
        plea: "counts",
        says: { appeals: true },
      });
      expect(given.told).to.include("registrant: appeal-noticed");
    });

    it("Limitation (b): reviews an order to remove content too", () => {
      const given = notice()
        .order(DAY, "#decide remove-content")
        .letter(noon("2026-11-12"), "registrant", ASKS);
      expect(given.state.restriction).to.equal("none");
      expect(given.running).to.include("review");
      expect(given.order(noon("2026-11-13"), "#lift").told).to.include("registrant: lifted");
    });

    it("Step 1: gives 45 days, and takes the next open day after a holiday, flagged", () => {
      const ask = (at) =>
        signed().expectDue("review-request", endOf("2026-12-25")).letter(at, "registrant", ASKS);
      expect(ask(endOf("2026-12-25")).flags).to.deep.equal([]);
      expect(ask(endOf("2026-12-28")).flags).to.deep.equal(["grace"]);
      expect(ask(noon("2026-12-29")).flags).to.deep.equal(["late-request"]);
    });

    it("Step 1(c): owes a decision in seven working days, and silence opens the appeal", () => {
      requested().expectDue("review", endOf("2026-12-30"));
      const given = lapsed().expectDue("appeal", endOf("2027-01-13"));
      expect(given.told).to.deep.equal(["registrant: appeal-open", "escalation: news"]);
      expect(given.state.restriction).to.equal("blocked");
    });

    it("Step 2(a): bars from the lapse even after an early refusal, and advises ten days from that", () => {
      const given = requested()
        .order(noon("2026-12-21"), "#uphold")
        .expectDue("appeal", endOf("2027-01-13"));
      expect(new Date(given.clock("appeal").advised)).to.deep.equal(new Date(endOf("2026-12-31")));
      expect(given.order(noon("2026-12-22"), "#forum filed").flags).to.include("appeal-early");
    });

    it("Step 2(a): needs both the notice and the filing in time", () => {
      const noticed = () =>
        lapsed().letter(noon("2027-01-05"), "registrant", { channel: "appeal" });
      expect(noticed().told).to.include("registrant: appeal-noticed");
      expect(noticed().order(endOf("2027-01-13"), "#forum filed").clock("appeal").state).to.equal(
        "met",
      );
      expect(noticed().order(noon("2027-01-14"), "#forum filed").state.appeal.standing).to.equal(
        "late",
      );
      expect(noticed().time(noon("2027-01-14")).facts("news").news).to.equal("appeal-incomplete");
      expect(lapsed().time(noon("2027-01-14")).state.outcome).to.equal("closed");
    });

    it("Step 2(a): leaves a filing after a late refusal to the arbitrator", () => {
      const given = lapsed()
        .order(noon("2027-01-11"), "#uphold")
        .order(noon("2027-01-20"), "#forum filed");
      expect(given.state.appeal.standing).to.equal("arguable");
    });

    it("Step 2(b) to (k): invents no fee or timetable, and implements the outcome", () => {
      const given = lapsed().letter(noon("2027-01-05"), "registrant", { channel: "appeal" });
      given
        .order(noon("2027-01-05"), "#forum filed")
        .order(noon("2027-01-06"), "#forum notified ARB/1/2027");
      expect([given.running, given.state.ledger]).to.deep.equal([["next-step"], []]);
      expect(given.order(noon("2027-03-01"), "#forum decided appellant").running).to.deep.equal([
        "implement",
      ]);
      expect(given.order(noon("2027-03-02"), "#lift").state.outcome).to.equal("lifted");
    });
  });

  describe("Document 4: URS", () => {
    const from = (address) =>
      new Story("nixi-urs", "example.in").complaint(DAY, null, { author: { ...author, address } });
    const locked = () => from("cases@arbitrator.example").order(DAY, "#lock");
    const served = () => locked().order(noon("2026-11-11"), "#urs served");

    it("locks within 24 hours of the provider's notice, and marks that provisional", () => {
      expect(
        from("cases@arbitrator.example").expectDue("urs-lock", noon("2026-11-11")).clock("urs-lock")
          .provisional,
      ).to.equal(true);
      expect(locked().told).to.deep.equal([
        "registrant: urs",
        "registrar: urs",
        "arbitrator: urs-receipt",
      ]);
    });

    it("proposes to refuse a complaint from anyone else", () => {
      expect(from("brand@else.example").state.refusal.ground).to.equal("not-provider");
    });

    it("gives 14 days to respond, or 21", () => {
      served()
        .expectDue("urs-response", endOf("2026-11-25"))
        .order(noon("2026-11-20"), "#urs extended")
        .expectDue("urs-response", endOf("2026-12-02"));
    });

    it("suspends only on a determination, and closes when the appeal is barred", () => {
      const given = served().expectMistake("no-determination", noon("2026-11-30"), "#suspend");
      given
        .order(noon("2026-12-01"), "#urs determined complainant")
        .order(noon("2026-12-01"), "#suspend");
      expect(
        given.expectDue("urs-appeal", endOf("2026-12-15")).time(noon("2026-12-16")).state,
      ).to.include({ outcome: "closed", restriction: "blocked" });
      expect(given.order(noon("2026-12-16"), "#urs appealed").warnings).to.deep.equal([
        "late-filing",
      ]);
    });

    it("unlocks on a determination for the registrant", () => {
      expect(
        served().order(noon("2026-11-30"), "#urs determined registrant").state.outcome,
      ).to.equal("lifted");
    });
  });
});

describe(".IN, off the usual course", () => {
  it("owes a pending review its answer after the order under review becomes a suspension", () => {
    const given = notice()
      .order(DAY, "#decide remove-content")
      .letter(noon("2026-11-12"), "registrant", ASKS);
    const { due } = given.clock("review");
    given.order(noon("2026-11-13"), "#suspend");
    expect(given.clock("review")).to.include({ state: "running", due });
    expect(given.facts("suspended").reviewing).to.equal(true);
    expect(given.order(noon("2026-11-16"), "#uphold").told).to.include("registrant: appeal-open");
  });

  it("leaves the time to appeal against an order when it becomes a suspension", () => {
    const given = notice()
      .order(DAY, "#decide remove-content")
      .letter(noon("2026-11-12"), "registrant", ASKS);
    given.order(noon("2026-11-13"), "#uphold").order(noon("2026-11-16"), "#suspend");
    expect(given.running).to.include.members(["appeal", "review-request"]);
    expect(given.facts("suspended").contested).to.deep.equal({ earlier: true });
    expect(given.letter(noon("2026-11-17"), "registrant", ASKS).running).to.include("review");
  });

  it("takes a question about appealing for no notice, and lets staff say that it was one", () => {
    const at = noon("2027-01-04");
    const given = lapsed().letter(at, "registrant", {
      channel: "appeal",
      says: { asksAboutAppeal: true },
    });
    expect(given.state.review.noticedAt).to.equal(null);
    given.order(noon("2027-01-06"), `#forum ${given.last.proposal.argument}`);
    expect(new Date(given.state.review.noticedAt)).to.deep.equal(new Date(at));
  });

  it("gives the safe date again in the receipt for a notice of appeal", () => {
    const given = lapsed();
    const { advised } = given.facts("appeal-open").term;
    given.letter(noon("2027-01-04"), "registrant", { channel: "appeal" });
    expect(given.facts("appeal-noticed").term.advised).to.equal(advised).and.not.equal(null);
  });

  it("offers #confidential when the police ask for silence, and asks before it tells the registrant", () => {
    const given = notice({ official: true, asksForSilence: true });
    expect([given.last.proposal.command, given.steps[0]]).to.deep.equal([
      "confidential",
      "#confidential",
    ]);
    expect(given.order(DAY, "#suspend").told).to.deep.equal([]);
    expect(given.order(DAY, "#confidential").order(DAY, "#suspend").told).to.include(
      "registrar: suspended",
    );
  });
});
