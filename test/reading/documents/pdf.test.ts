import { buffer } from "node:stream/consumers";
import { expect } from "chai";
import PDFDocument from "pdfkit";
import { names } from "../sample-mail.js";
import { pdfOf } from "../sample-pdf.js";
import { readWith } from "./sample-files.js";

const ALLEGATION =
  "The websites below infringe the copyright of our client, and are to be suspended.";

function drawn(draw: (document: PDFKit.PDFDocument) => void, options = {}): Promise<Buffer> {
  const document = new PDFDocument(options);
  draw(document);
  document.end();
  return buffer(document);
}

/** Each row's cells, in columns of the given width, on as many pages as they need. */
function tablePdf(rows: string[][], width: number): Promise<Buffer> {
  return drawn((document) => {
    document.text(ALLEGATION);
    rows.forEach((cells, at) => {
      if (at > 0 && at % 10 === 0) document.text(`Page ${at / 10} of 3`, 280, 700).addPage();
      cells.forEach((cell, column) =>
        document.text(cell, 72 + column * (width + 20), 120 + (at % 10) * 55, { width }),
      );
    });
  });
}

describe("a PDF", () => {
  it("speaks for a covering note, with its kind of abuse and its file's name", async () => {
    const letter = await pdfOf(["The site bad-site.org is a phishing page. Please suspend it."]);
    const { domains, abuse, passages, scan, unread } = await readWith({ "scan.bin": letter });
    expect(domains.map(({ name, file }) => [name, file])).to.deep.equal([
      ["bad-site.org", "scan.bin"],
    ]);
    expect(abuse.kind).to.equal("phishing");
    expect(passages[0]).to.include({ source: "document", heading: "scan.bin" });
    expect([scan.names, scan.opaque, unread]).to.deep.equal([["bad-site.org"], false, []]);
  });

  it("gives a table's names from every page, whole where a cell wraps them, and not the originals", async () => {
    const sites = Array.from({ length: 24 }, (_, n) =>
      n % 2 ? `free-films-for-everyone-${n}.in` : `watchallthenewfilmshere${n}.co.in`,
    );
    const rows = [
      ["No.", "Original site", "Infringing site"],
      ...sites.map((site, n) => [`${n + 1}`, "studio.in", site]),
    ];
    const { domains, abuse } = await readWith({ "order.pdf": await tablePdf(rows, 90) });
    expect(names(domains)).to.have.members(sites);
    expect(abuse.kind).to.equal("copyright");
  });

  it("does not join the names of a list to each other or to their heading", async () => {
    const sites = ["the-longest-name-of-all.in", "ab.in", "second-name.co.in"];
    const { domains } = await readWith({
      "a.pdf": await pdfOf([[ALLEGATION, "Websites", ...sites, "and so on"].join("\n")]),
    });
    expect(names(domains)).to.have.members(sites);
  });

  it("reads a link that is only an annotation", async () => {
    const letter = await drawn((document) => {
      document.text("The phishing page is at ", { continued: true });
      document.text("this link", { link: "https://bad-site.org/login", continued: true });
      document.text(". Please suspend it.", { link: null });
    });
    const { domains } = await readWith({ "a.pdf": letter });
    expect(domains[0]).to.deep.include({
      name: "bad-site.org",
      links: ["https://bad-site.org/login"],
    });
  });

  it("leaves the scan in doubt for a drawing, a page past the limit, a password or damage", async () => {
    const outline = (document: PDFKit.PDFDocument) => {
      document.text("See below.").moveTo(0, 0);
      for (let n = 1; n < 20; n++) document.bezierCurveTo(n, 9, 2 * n, 1, 3 * n, 5);
      document.fill();
    };
    const { unread, scan } = await readWith({
      "drawing.pdf": await drawn(outline),
      "long.pdf": await pdfOf(Array<string>(101).fill("Text")),
      "locked.pdf": await drawn((document) => document.text("bad-site.org"), {
        userPassword: "secret",
      }),
      "torn.pdf": "%PDF-1.4 torn",
    });
    expect(unread.map(({ reason }) => reason)).to.deep.equal([
      "pictures",
      "partly",
      "password",
      "damaged",
    ]);
    expect(scan).to.deep.include({ names: [], opaque: true });
  });

  it("takes the text that a scanner hid behind its picture for a machine's reading", async () => {
    const scanned = await drawn((document) =>
      document.addContent("3 Tr").text("The site bad-site.org is a phishing page."),
    );
    const { domains, unread, scan } = await readWith({ "scan.pdf": scanned });
    expect([domains, unread[0]?.reason, scan.opaque]).to.deep.equal([[], "recognized", true]);
  });
});
