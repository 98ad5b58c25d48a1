import { expect } from "chai";
import fc from "fast-check";
import { simpleParser } from "mailparser";
import { compose } from "../../src/mailer/message/compose.js";

const NOTICE = {
  token: "token",
  recipient: "owner@mail.example",
  cases: [],
  inReplyTo: null,
  automatic: false,
  facts: {},
};
const SENDER = { name: "Desk", address: "abuse@registry.example" };
const FILE = { filename: "a.bin", contentType: "application/zip", content: Buffer.from([0, 255]) };

const awkward = fc.constantFrom(" ", "\t", "\n", " \n", "=", "=\n", "=41", "\n.\n", "\n--", "é");
const latin = fc.oneof(
  awkward,
  fc.string(),
  fc.integer({ min: 70, max: 80 }).map((length) => "x".repeat(length)),
);
const any = fc.oneof(latin, fc.string({ unit: "grapheme" }), fc.constant("жалоба ".repeat(20)));
const text = fc
  .oneof(...[latin, any].map((piece) => fc.array(piece, { minLength: 1, maxLength: 30 })))
  .map((pieces) => `.${pieces.join("")}`);

describe("the bytes of a notice", () => {
  it("read back as they were written, in short lines of ASCII with no space at the end", async () => {
    const encodings = new Set();
    const readsBack = fc.asyncProperty(
      text,
      text,
      fc.subarray([FILE]),
      async (text, html, files) => {
        const words = { sender: SENDER, subject: "Notice", text, html, records: [] };
        const raw = await compose(NOTICE, words, files, new Date(0));
        const mail = await simpleParser(raw, { skipTextToHtml: true, skipImageLinks: true });
        expect({ text: mail.text, html: mail.html }).to.deep.equal({ text, html });
        expect(mail.attachments.map(({ content }) => content)).to.deep.equal(
          files.map(({ content }) => content),
        );
        for (const line of raw.toString("latin1").split("\r\n")) {
          expect(line).to.match(/^([ -~]{0,75}[!-~])?$/);
        }
        encodings.add(/Content-Transfer-Encoding: (\S+)/.exec(raw.toString())[1]);
      },
    );
    await fc.assert(readsBack, { seed: 2045, numRuns: 300 });
    expect([...encodings]).to.have.members(["quoted-printable", "base64"]);
  });
});
