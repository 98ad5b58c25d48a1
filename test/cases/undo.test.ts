import { expect } from "chai";
import { verify } from "../../src/records/verify.js";
import { TestDesk } from "../support/desk.js";
import { blockedUnder, nameUnder, pleadedAt } from "../support/measures.js";
import {
  ARBITRATOR,
  CAFE,
  COMPLAINANT,
  DUTY,
  pdf,
  phishing,
  REGISTRANT,
  REGISTRAR,
  replyTo,
  SHOP,
} from "../support/registry.js";

const ORG = nameUnder("pir");

async function briefed() {
  const desk = await TestDesk.open();
  await desk.receive(phishing());
  return desk;
}

const running = ({ clocks }) =>
  clocks.filter(({ state }) => state === "running").map(({ id }) => id);

describe("#undo", () => {
  it("takes back a block, though the registrant has protested since", async () => {
    const desk = await briefed();
    const due = await desk.due("block");
    await desk.staff("#block");
    await desk.reply(REGISTRANT, "You have the wrong site.");
    const answer = await desk.staff("#undo");
    expect(answer.text).to.include("Taken back: #block").and.include("Remove: serverHold");
    expect(desk.told).to.deep.equal([REGISTRANT, REGISTRAR, DUTY]);
    expect(desk.last(REGISTRANT).text).to.include("The restriction has been taken off");
    const state = await desk.case();
    expect([state.restriction, state.answeredAt, running(state)]).to.deep.equal([
      "none",
      null,
      ["refusal", "block"],
    ]);
    expect(await desk.due("block")).to.deep.equal(due);
    expect((await verify(desk.db)).faults).to.deep.equal([]);
  });

  it("puts a lifted block back with its date, and goes further back only on #confirm", async () => {
    const desk = await briefed();
    await desk.staff("#block");
    const due = await desk.due("cure");
    await desk.staff("#lift");
    expect((await desk.staff("#undo")).text).to.include("Set: serverHold");
    expect(desk.told).to.have.members([COMPLAINANT, REGISTRANT, REGISTRAR, DUTY]);
    expect(desk.last(REGISTRANT).text).to.include("11 January 2027");
    expect(await desk.due("cure")).to.deep.equal(due);

    await desk.staff("#undo");
    expect((await desk.case()).restriction).to.equal("blocked");
    await desk.staff("#confirm");
    expect((await desk.case()).restriction).to.equal("none");
    expect((await desk.staff("#undo")).text).to.include("no step of staff's");
  });

  it("gives back the days of a period that would have run out meanwhile", async () => {
    const desk = await briefed();
    await desk.staff("#block");
    await desk.tick("2027-01-09T09:00+04:00");
    await desk.staff("#lift");
    await desk.tick("2027-01-20T09:00+04:00");
    await desk.staff("#undo");
    expect(await desk.due("cure")).to.deep.equal(new Date("2027-01-22T23:59:59+04:00"));
  });

  it("gives them back too where the old date has not quite passed", async () => {
    const desk = await briefed();
    await desk.staff("#block");
    await desk.staff("#lift");
    await desk.tick("2027-01-10T09:00+04:00");
    await desk.staff("#undo");
    expect(await desk.due("cure")).to.deep.equal(new Date("2027-02-20T23:59:59+04:00"));
  });

  it("leaves the whole time to appeal, where the review that it brings back has lapsed", async () => {
    const desk = await blockedUnder("pir");
    await desk.reply(REGISTRANT, "Please lift the suspension, since the page is gone now.");
    await desk.staff("#lift");
    await desk.tick("2027-01-20T09:00-05:00");
    await desk.staff("#undo");
    await desk.tick("2027-01-20T10:00-05:00");
    expect(await desk.due("appeal", ORG)).to.deep.equal(new Date("2027-02-04T23:59:59-05:00"));
  });

  it("gives the review back after #outside, as #verify and a new request do", async () => {
    const ways = [
      (desk) => desk.staff("#undo"),
      (desk) => desk.staff("#verify"),
      (desk) => desk.reply(REGISTRANT, "Please lift it, as I asked."),
    ];
    for (const way of ways) {
      const desk = await blockedUnder("pir");
      await desk.reply(
        REGISTRANT,
        "Please lift the suspension, since the page is gone now and will stay so.",
      );
      await desk.staff("#outside\nA matter of billing.");
      await way(desk);
      expect(running(await desk.case(ORG))).to.include("review");
    }
  });

  it("corrects a notice to the wrong address there, and tells that reader nothing more", async () => {
    const desk = await briefed();
    await desk.staff("#block");
    await desk.staff("#contact registrant wrong@else.example");
    await desk.staff("#undo");
    expect(desk.told).to.deep.equal(["wrong@else.example", DUTY]);
    expect(desk.sent[0].text).to.include("disregard").and.not.include("How the case stands");
  });

  it("parts a merger, and until then a command on the merged case names the other", async () => {
    const desk = await briefed();
    await desk.receive(phishing(CAFE, { from: "second@else.example" }));
    const brief = desk.last(DUTY);
    await desk.staff("#merge RUS-2026-000001");
    await desk.receive(replyTo(brief, "#block"));
    expect(desk.last(DUTY).text).to.include("merged into RUS-2026-000001");
    await desk.staff("#undo");
    expect(
      (await desk.cases()).map(({ outcome, complaints }) => [outcome, complaints]),
    ).to.deep.equal([
      [null, 1],
      [null, 1],
    ]);
    await desk.staff(`#close only ${SHOP}`);
    expect(desk.told).to.deep.equal([COMPLAINANT, DUTY]);
  });

  it("closes a case that the step opened, and leaves the others in the mail alone", async () => {
    const desk = await briefed();
    await desk.staff("#kind malware");
    await desk.staff(`#domain add ${CAFE}`);
    await desk.staff("#undo");
    expect((await desk.cases()).map(({ outcome, abuse }) => outcome ?? abuse)).to.deep.equal([
      "malware",
      "closed",
    ]);
  });

  it("says that a filed paper and a deleted name cannot be taken back", async () => {
    const appealed = await blockedUnder("pir");
    await appealed.staff("#forum notified FA1234567");
    await appealed.staff("#respond", {
      attachments: [await pdf("response.pdf", ["Case FA7654321"])],
    });
    expect(appealed.told).to.deep.equal([DUTY]);
    await appealed.staff("#confirm");
    expect(appealed.last(ARBITRATOR).attachments[0].filename).to.equal("response.pdf");
    expect((await appealed.staff("#undo")).text).to.include("filed a paper with the arbitrator");

    const desk = await briefed();
    await desk.staff("#block");
    await desk.tick("2027-01-12T09:00+04:00");
    await desk.staff("#cancel");
    await desk.staff("#confirm");
    expect((await desk.staff("#undo")).text).to.include("the name has been deleted");
  });

  it("keeps an answer that came after the step", async () => {
    const desk = await briefed();
    await desk.staff("#block");
    await desk.staff("#assign head");
    await desk.reply(REGISTRANT, "We have removed the page.");
    await desk.staff("#undo");
    const state = await desk.case();
    expect([state.assignee, pleadedAt(state) !== null, running(state)]).to.deep.equal([
      null,
      true,
      ["cure", "lift"],
    ]);
  });
});
