import { expect } from "chai";
import { file, mail, multipart, OFFICER, summarized } from "./sample-mail.js";
import { pdfOf } from "./sample-pdf.js";

const summaryOf = async (raw: Buffer) => (await summarized(raw)).summary;
const token = (letter: string) => `dk${letter.repeat(26)}`;

describe("a mail's summary", () => {
  it("is bounded JSON with no NUL and no half of a character", async () => {
    const References = Array.from({ length: 500 }, (_, n) => `<${n}@a.example>`).join("\n ");
    const summary = await summaryOf(mail(`a\0b${"😀 ".repeat(60_000)}`.slice(1), { References }));
    expect(summary.text).to.have.length(100_000);
    expect(summary.excerpt).to.have.length(4001);
    expect(summary.references).to.have.length(100);
    expect(JSON.stringify(summary)).not.to.match(/\\u(0000|d[89a-f])/);
    expect(JSON.parse(JSON.stringify(summary))).to.deep.equal(summary);
  });

  it("keeps the whole message of a member of staff", async () => {
    const body = `#reply\n${"word ".repeat(30_000)}end`;
    expect((await summaryOf(mail(body, { From: OFFICER }))).instructions.message).to.match(/end$/);
    expect((await summaryOf(mail(body))).instructions.message).to.have.length(100_000);
  });

  it("lists tokens with the answered one first, and numbers from the new text only", async () => {
    const summary = await summaryOf(
      mail(`See org-2026-M000001 and FA2600002.\n> ORG-2026-000009 ${token("b")}`, {
        Subject: "Re: ORG-2026-C000002, fa2600001",
        "In-Reply-To": `<${token("a")}@registry.example>`,
      }),
    );
    expect(summary).to.deep.include({
      tokens: [token("a"), token("b")],
      numbers: { inSubject: ["ORG-2026-C000002"], all: ["ORG-2026-C000002", "ORG-2026-M000001"] },
      foreignNumbers: { inSubject: ["FA2600001"], inText: [], inPapers: [] },
    });
  });

  it("keeps the bytes of harmless files, and of all that staff attach", async () => {
    const parts = [file("image/png", "a.png", "png"), file("application/zip", "a.zip", "zip")];
    const kept = async (From: string) =>
      (await summarized(multipart(parts, { From }))).contents.map(({ content }) => `${content}`);
    expect(await kept("ann@bank.example")).to.deep.equal(["png"]);
    expect(await kept(OFFICER)).to.deep.equal(["png", "zip"]);
    const { files } = await summaryOf(multipart(parts));
    expect(files.map(({ harmless }) => harmless)).to.deep.equal([true, false]);
  });

  it("finds an arbitrator's number and names in its PDFs, first pages first", async () => {
    const first = await pdfOf(["Claim Number: FA2600123", "late.org"], "https://linked.org/a");
    const pdfs = [first, await pdfOf(["early.org"]), Buffer.from("%PDF-1.4 torn")];
    const parts = pdfs.map((pdf) => file("application/pdf", "notice.pdf", pdf));
    const summary = await summaryOf(multipart(parts, { From: "clerk@forum.example" }));
    expect(summary.says.announcement.number).to.equal("FA2600123");
    expect(summary.foreignNumbers.inPapers).to.include("FA2600123");
    expect(summary.namesInPapers).to.deep.equal(["early.org", "late.org", "linked.org"]);
    expect(summary.papers.map(({ pages }) => pages)).to.deep.equal([2, 1, null]);
  });

  it("opens no other PDF but one under a command", async () => {
    const pdf = file("application/pdf", "response.pdf", await pdfOf(["Response"]));
    const papers = async (From: string, text: string) =>
      (await summaryOf(multipart([["text/plain", text], pdf], { From }))).papers;
    expect(await papers(OFFICER, "#respond")).to.have.length(1);
    expect(await papers(OFFICER, "A note")).to.have.length(0);
    expect(await papers("ann@bank.example", "#respond")).to.have.length(0);
  });
});
