import { expect } from "chai";
import { file, multipart, read, readBody } from "../sample-mail.js";

const REPLY = { Subject: "Re: Notice of suspension", "In-Reply-To": "<n1@registry.example>" };
const QUOTE = "\n\nOn 3 March 2026, Desk <abuse@registry.example> wrote:\n> We blocked it.\n> Desk";
const OUTLOOK =
  `\n${"_".repeat(32)}\nFrom: abuse@registry.example\n` +
  `Sent: 3 March 2026 10:00\nTo: Rita\nSubject: Notice of suspension\n\n` +
  `We blocked it.`;

const gestureOf = async (body: string, headers = {}) =>
  (await readBody(body, { ...REPLY, ...headers })).gesture;

describe("a bare thanks", () => {
  const bare = [
    "Thanks!",
    "Thanks,\nOlga",
    "Thank you, received.",
    "Dear Abuse Team,\n\nNoted with thanks.\n\nKind regards,\nRita Moss\nLookout Ltd",
    "ok\n\nSent from my iPhone",
    "Спасибо, получили.",
    "बहुत धन्यवाद",
    "Vielen Dank für die Information.",
    "Merci beaucoup\n\nRita",
  ];
  for (const text of bare) {
    it(`is all of "${text.replace(/\s+/g, " ")}"`, async () => {
      expect(await gestureOf(text + QUOTE)).to.equal("thanks");
      expect(await gestureOf(text + OUTLOOK)).to.equal("thanks");
    });
  }

  const more = [
    "Thanks, it is fixed.",
    "Thanks\nDone",
    "ok?",
    "Not received.",
    "Thanks.\n\nRegards,\nRita\nturn it on again",
    "Thanks\n\nSent from my iPhone\nthe page is gone now",
    "நன்றி",
    "",
  ];
  for (const text of more) {
    it(`is not all of "${text.replace(/\s+/g, " ")}"`, async () => {
      expect(await gestureOf(text)).to.equal(null);
    });
  }

  it("is not all of a mail that says more in its subject, its quote or a file", async () => {
    expect(await gestureOf("Thanks", { Subject: "The shop is in order again" })).to.equal(null);
    expect(await gestureOf("Thanks", { Subject: "Re: Notice - fixed" })).to.equal(null);
    const Subject = "Re: Notice of suspension, all in order";
    expect(await gestureOf(`Thanks${OUTLOOK}`, { Subject })).to.equal(null);
    expect(await gestureOf(`Thanks${OUTLOOK} I have removed the page.`)).to.equal(null);
    expect(await gestureOf(`Thanks${QUOTE}\n> ${"word ".repeat(14)}\nno way\n> end`)).to.equal(
      null,
    );
    const attached = multipart([["text/plain", "Thanks"], file("image/png", "a.png", "x")], REPLY);
    expect((await read(attached)).gesture).to.equal(null);
  });
});

describe("a reaction", () => {
  const gmail = (text: string) =>
    multipart(
      [
        ["text/plain; charset=utf-8", text],
        ["text/vnd.google.email-reaction+json", '{"version":1,"emoji":"👍"}'],
      ],
      REPLY,
      "alternative",
    );

  it("is known by Gmail's part, which is no attachment", async () => {
    const reading = await read(
      gmail(`👍\n\nRita Moss reacted via Gmail\n<https://g.example/a>${QUOTE}`),
    );
    expect(reading).to.deep.include({ gesture: "reaction", attachments: [], unread: [] });
    expect(reading.scan.opaque).to.equal(false);
  });

  it("is known by its disposition, by Outlook's line, or by being only emoji", async () => {
    const part = "text/plain; charset=utf-8\nContent-Disposition: reaction";
    expect((await read(multipart([[part, "👍"]], REPLY))).gesture).to.equal("reaction");
    const line = "[like]  Rita Moss reacted to your message:";
    expect(await gestureOf(line + OUTLOOK)).to.equal("reaction");
    expect(await gestureOf(`🙏🏽${QUOTE}`)).to.equal("reaction");
  });

  it("is none beside anything typed", async () => {
    expect((await read(gmail("👍 the shop is in order again"))).gesture).to.equal(null);
    expect(await gestureOf("all in order, Rita reacted to your message:")).to.equal(null);
  });
});

describe("a read receipt", () => {
  it("is known by its type, and not by its subject", async () => {
    const parts: [string, string][] = [
      ["text/plain", "It was shown."],
      ["message/disposition-notification", "Disposition: manual-action; displayed"],
    ];
    const receipt = multipart(parts, {}, "report; report-type=disposition-notification");
    expect((await read(receipt)).gesture).to.equal("read-receipt");
    expect(await gestureOf("It was shown.", { Subject: "Read: Notice" })).to.equal(null);
  });
});

describe("a recall", () => {
  const recalls = {
    "Recall: Fake shop": 'Moss, Rita would like to recall the message, "Fake shop".',
    "Отзыв: Fake shop": 'Рита Мосс хочет отозвать сообщение "Fake shop".',
    "Rückruf: Fake shop": "",
    "Fake shop": 'Rita Moss would like to recall the message, "Fake shop".',
  };
  for (const [Subject, body] of Object.entries(recalls)) {
    it(`gives the recalled subject under "${Subject}"`, async () => {
      expect(await readBody(body, { Subject })).to.include({
        gesture: "recall",
        recalledSubject: "Fake shop",
        bareSubject: "Fake shop",
      });
    });
  }

  it("is none when a person writes under that word", async () => {
    const body = "bad-site.org sells toys that were recalled.";
    expect(await gestureOf(body, { Subject: "Recall: unsafe toys" })).to.equal(null);
  });
});

describe("a subject", () => {
  it("loses its prefixes, and keeps its own tag", async () => {
    const reading = await readBody("x", { Subject: "[EXT] AW: Fwd: Re[2]: [ORG-1] Note: this" });
    expect(reading).to.include({ isReply: true, bareSubject: "[ORG-1] Note: this" });
    expect((await readBody("x", { Subject: "Fwd: Re: this" })).isReply).to.equal(false);
  });
});
