import { expect } from "chai";
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { readMail } from "../../../src/reading/read-mail.js";
import { ocrForOneMail, ocrLanguages } from "../../../src/reading/workers/tesseract.js";
import { names, options } from "../sample-mail.js";
import { COVER, docxOf, mailWith, SCREENSHOT, zipOf } from "./sample-files.js";

const SEEN = "The site https://parcel-fee.org/pay is a phishing page.";

/** Reads a mail with a machine that sees `text` in every picture, and counts the pictures that it is shown. */
async function readSeeing(text: string | null, raw: Buffer) {
  let shown = 0;
  const ocr = { isInstalled: async () => true, read: async () => (++shown > 0 ? text : null) };
  return { ...(await readMail(raw, { ...options, ocr })), shown };
}

describe("a picture", () => {
  it("offers its names and its kind, accuses nobody, and leaves the scan in doubt", async () => {
    const { domains, doubtful, abuse, scan, unread, passages } = await readSeeing(
      SEEN,
      mailWith({ "a.png": SCREENSHOT }),
    );
    expect(domains).to.deep.equal([]);
    expect(doubtful[0]).to.deep.include({ name: "parcel-fee.org", file: "a.png", links: [] });
    expect(abuse).to.include({ kind: "phishing", sure: false });
    expect([scan.names, scan.opaque, unread[0]?.reason]).to.deep.equal([[], true, "recognized"]);
    expect(passages[0]).to.include({ source: "picture", heading: "a.png", text: SEEN });
  });

  it("is found in an archive and in a Word file", async () => {
    const files = {
      "a.zip": zipOf({ "a.png": SCREENSHOT }),
      "b.docx": docxOf("", { "word/media/a.png": SCREENSHOT }),
    };
    expect((await readSeeing(SEEN, mailWith(files))).shown).to.equal(2);
  });

  it("has a name's mixed alphabets mended, and a wrapped name joined", async () => {
    const seen = "Phishing: https://p\u0430rcel-\nfee.org/pay and пример.pyc";
    const { doubtful } = await readSeeing(seen, mailWith({ "a.png": SCREENSHOT }));
    expect(names(doubtful)).to.have.members(["parcel-fee.org", "xn--e1afmkfd.xn--p1acf"]);
  });

  for (const [when, raw] of Object.entries({
    "the text names an offender": mailWith({ "a.png": SCREENSHOT }, "Phishing at bad-site[.]org"),
    "the text speaks of child abuse": mailWith(
      { "a.zip": zipOf({ "a.png": SCREENSHOT }) },
      "This shows child pornography.",
    ),
    "it cites the Indian law on that": mailWith(
      { "a.png": SCREENSHOT },
      "FIR u/s 66E, 67-B of the IT Act.",
    ),
    "it cites the Russian one": mailWith({ "a.png": SCREENSHOT }, "Дело по ч. 2 ст. 242.1 УК РФ."),
    "a file's name does": mailWith({ "a.png": SCREENSHOT, "child_porn.png": SCREENSHOT }),
    "a document does": mailWith({ "a.png": SCREENSHOT, "a.rtf": "{\\rtf1 It is CSAM.}" }),
    "the mail answers another, whose subject may be that": mailWith(
      { "a.png": SCREENSHOT },
      COVER,
      { Subject: "Re: Report" },
    ),
  })) {
    it(`stays shut where ${when}`, async () => {
      const { shown, unread } = await readSeeing(SEEN, raw);
      expect([shown, unread[0]?.reason]).to.deep.equal([0, "image"]);
    });
  }

  it("is the last to be opened if it speaks of child abuse, and offers nothing but the name", async () => {
    const raw = mailWith({ "a.png": SCREENSHOT, "b.png": SCREENSHOT });
    const { shown, doubtful, abuse } = await readSeeing("Child pornography at bad-site.org", raw);
    expect([shown, abuse.kind, abuse.words]).to.deep.equal([1, "csam", []]);
    expect(doubtful.map(({ name, links, file }) => [name, links, file])).to.deep.equal([
      ["bad-site.org", [], undefined],
    ]);
  });

  it("stays unread past the limits on number and pixels, or if the machine fails", async () => {
    const huge = Buffer.from(SCREENSHOT);
    huge.writeUInt32BE(50_000, 20);
    const seven = Array.from({ length: 7 }, (_, n) => [`${n}.png`, SCREENSHOT]);
    const { shown, unread } = await readSeeing(
      SEEN,
      mailWith({ "huge.png": huge, ...Object.fromEntries(seven) }),
    );
    expect(shown).to.equal(6);
    expect(
      unread.filter(({ reason }) => reason === "image").map(({ filename }) => filename),
    ).to.deep.equal(["huge.png", "6.png"]);
    expect((await readSeeing(null, mailWith({ "a.png": SCREENSHOT }))).unread[0]?.reason).to.equal(
      "image",
    );
  });

  it("is read by Tesseract from a scanned page that lies on its side", async function () {
    if (!(await ocrLanguages())?.includes("eng")) this.skip();
    const document = new PDFDocument({ size: [100, 400] });
    Object.assign(document.page.dictionary.data, { Rotate: 90 });
    document.translate(0, 400).rotate(-90).image(SCREENSHOT, 10, 10, { width: 330 }).end();
    const raw = mailWith({ "scan.pdf": await buffer(document) });
    const { domains, doubtful } = await readMail(raw, { ...options, ocr: ocrForOneMail() });
    expect([domains, names(doubtful)]).to.deep.equal([[], ["parcel-fee.org"]]);
  });
});
