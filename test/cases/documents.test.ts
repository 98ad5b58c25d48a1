import { expect } from "chai";
import { docxOf, paragraph } from "../reading/documents/sample-files.js";
import { TestDesk } from "../support/desk.js";
import { CAFE, DUTY, phishing, SHOP } from "../support/registry.js";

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
