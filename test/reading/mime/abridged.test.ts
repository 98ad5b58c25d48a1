import { expect } from "chai";
import fc from "fast-check";
import { abridged, piecesOf } from "../../../src/reading/mime/abridged.js";
import { mail, names, read, SEEDED } from "../sample-mail.js";

const FILLER = "A visitor was sent to the copied page at noon, and came back to it twice.";

describe("a very long text", () => {
  for (const [type, line] of [
    ["plain", (text: string) => `${text}\n`],
    ["html", (text: string) => `<p>${text}</p>`],
  ] as const) {
    it(`in ${type} still accuses a name in its middle, and staff are told`, async () => {
      const half = line(FILLER).repeat(5000);
      const body = half + line("Phishing at bad-site[.]org") + half;
      const { domains, unread, scan } = await read(mail(body, { "Content-Type": `text/${type}` }));
      expect([names(domains), scan.names]).to.deep.equal([["bad-site.org"], ["bad-site.org"]]);
      expect(unread).to.deep.equal([{ filename: "", reason: "long" }]);
    });
  }

  it("loses no word where only a pasted picture made it long", () => {
    const { text, isCut } = abridged(
      `<p>Before</p><img src="data:image/png;base64,${"A".repeat(9000)}">After`,
      1000,
      "html",
    );
    expect([text.length < 200, text.endsWith("After"), isCut]).to.deep.equal([true, true, false]);
  });

  it("is cut into pieces of which some one holds each word whole", () => {
    const holds = fc.property(
      fc.integer({ min: 500, max: 4000 }),
      fc.constantFrom(" ", "\n"),
      (count, space) => {
        const words = Array.from({ length: count }, (_, n) => `site-${n}.org`);
        const found = [...piecesOf(words.join(space), 10_000)].flatMap((piece) =>
          piece.trim().split(space),
        );
        expect([...new Set(found)].join()).to.equal(words.join());
      },
    );
    fc.assert(holds, { ...SEEDED, numRuns: 30 });
  });
});
