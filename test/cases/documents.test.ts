import { expect } from "chai";
import { ocrLanguages } from "../../src/reading/workers/tesseract.js";
import { docxOf, paragraph, SCREENSHOT } from "../reading/documents/sample-files.js";
import { TestDesk } from "../support/desk.js";
import { CAFE, COMPLAINANT, DUTY, phishing, SHOP, spam } from "../support/registry.js";

const COVER = { subject: "Letter 12/26", text: "Please see the attachment." };
const attached = (filename: string, content: Buffer) => ({ attachments: [{ filename, content }] });

describe("a complaint in a document", () => {
  it("opens its case, and the brief shows what the document says and which file it is", async () => {
    const desk = await TestDesk.open();
    const letter = docxOf(paragraph(`The site ${SHOP} is a phishing page. Inspector Quill.`));
    await desk.receive(phishing(SHOP, { ...COVER, ...attached("demand.docx", letter) }));
    expect((await desk.case(SHOP)).abuse).to.equal("phishing");
    expect(desk.last(DUTY).text).to.include("Inspector Quill").and.include("named in demand");
  });

  it("leaves the kind of the case that it answers alone, where it is about another domain", async () => {
    const desk = await TestDesk.open();
    await desk.receive(spam(SHOP));
    const letter = docxOf(paragraph(`The site ${CAFE} is a phishing page.`));
    await desk.reply(COMPLAINANT, "One more letter is attached.", attached("letter.docx", letter));
    expect([(await desk.case(SHOP)).abuse, (await desk.case(CAFE)).abuse]).to.deep.equal([
      "spam",
      "phishing",
    ]);
  });

  it("opens the body's case beside a damaged document, and tells staff of that", async () => {
    const desk = await TestDesk.open();
    await desk.receive(phishing(CAFE, attached("proof.pdf", Buffer.from("%PDF-1.4 torn"))));
    expect((await desk.case(CAFE)).abuse).to.equal("phishing");
    expect(desk.last(DUTY).text).to.include("is damaged");
  });

  it("shows nothing of a document that reports child abuse", async () => {
    const desk = await TestDesk.open();
    const letter = docxOf(paragraph(`The site ${SHOP} hosts child pornography. Inspector Quill.`));
    await desk.receive(phishing(SHOP, { ...COVER, ...attached("demand.docx", letter) }));
    expect((await desk.case(SHOP)).abuse).to.equal("csam");
    expect(desk.last(DUTY).text).not.to.match(/Quill|demand/);
  });
});

describe("a complaint in a picture", () => {
  it("offers its name to staff, and opens a case on it only at their word", async function () {
    if (!(await ocrLanguages())?.includes("eng")) this.skip();
    const desk = await TestDesk.open(
      { policies: { pir: { addresses: { complaints: "abuse@pir.example" } } } },
      [],
    );
    await desk.receive(
      phishing(SHOP, { ...COVER, to: "abuse@pir.example", ...attached("shot.png", SCREENSHOT) }),
    );
    expect(desk.last(DUTY).text)
      .to.include("#domain parcel-fee.org")
      .and.include("may have misread");
    expect(await desk.case("parcel-fee.org")).to.equal(undefined);
    await desk.reply(DUTY, "#domain parcel-fee.org");
    expect((await desk.case("parcel-fee.org")).abuse).to.equal("phishing");
  });
});
