import { expect } from "chai";
import { TestDesk } from "../support/desk.js";
import { CAFE, DUTY, HEAD, NEWS, phishing, SHOP, spam } from "../support/registry.js";

describe("the digest", () => {
  it("comes once each morning when there is something, and a reply acts on one named case at most", async () => {
    const desk = await TestDesk.open();
    await desk.morning("2026-11-30T09:00+04:00");
    expect(await desk.morning("2026-12-01T08:00+04:00")).to.deep.equal([]);
    await desk.receive(phishing(SHOP));
    await desk.staff("#block");
    await desk.receive(spam(NEWS));
    await desk.staff("#assign head");
    await desk.receive(phishing(CAFE));
    expect(await desk.morning("2026-12-02T07:59+04:00")).to.deep.equal([]);

    const [duty, head] = await desk.morning("2026-12-02T08:00+04:00");
    expect(duty.subject).to.include("2 December 2026: 1 overdue, 1 waiting");
    expect(head.subject).to.include("1 overdue, 1 this week, 1 waiting");
    expect([duty.recipient, head.recipient]).to.deep.equal([DUTY, HEAD]);
    expect(duty.headers.has("x-docket-case")).to.equal(false);
    expect(await desk.morning("2026-12-02T15:00+04:00")).to.deep.equal([]);

    const answer = (subject) =>
      desk.receive({
        from: DUTY,
        subject,
        inReplyTo: duty.messageId,
        text: `#block\n\n> ${duty.text.replaceAll("\n", "\n> ")}`,
      });
    for (const subject of [`Re: ${duty.subject}`, "RUS-2026-000002 RUS-2026-000003"]) {
      await answer(subject);
      expect(desk.last(DUTY).text).to.include("not about a case");
    }
    await answer(decodeURIComponent(/subject&#x3D;(.*?)&amp;/.exec(duty.html)[1]));
    expect((await desk.cases()).map(({ restriction }) => restriction)).to.deep.equal([
      "blocked",
      "none",
      "blocked",
    ]);
    expect((await desk.morning("2026-12-04T08:00+04:00"))[1].subject).to.include("1 due today");
  });
});
