import { expect } from "chai";
import iconv from "iconv-lite";
import { names } from "../sample-mail.js";
import { docxOf, linkTo, paragraph, SCREENSHOT, readWith, table, zipOf } from "./sample-files.js";

const RUSSIAN_NAME = "xn--e1afmkfd.xn--p1acf";

describe("an office file", () => {
  it("joins a name that Word has cut into runs, and follows its links and fields", async () => {
    const body = [
      "<w:p><w:r><w:t>Phishing at bad-</w:t></w:r><w:r><w:t>site.org</w:t></w:r></w:p>",
      '<w:p><w:r><w:t>Phishing page: </w:t></w:r><w:hyperlink r:id="r1"><w:r><w:t>here</w:t></w:r></w:hyperlink></w:p>',
      '<w:p><w:r><w:t>Phishing page: </w:t><w:instrText>HYPERLINK "https://third-site.org/a"</w:instrText>',
      '<w:t>there</w:t><w:fldChar w:fldCharType="end"/></w:r></w:p>',
    ];
    const docx = docxOf(body.join(""), {
      "word/_rels/document.xml.rels": linkTo("https://worse-site.org/a"),
    });
    const { passages, scan } = await readWith({ "letter.doc": docx });
    expect(passages[0]?.text.split("\n")).to.deep.equal([
      "Phishing at bad-site.org",
      "Phishing page: here <https://worse-site.org/a>",
      "Phishing page: there <https://third-site.org/a>",
    ]);
    expect(scan.names).to.have.members(["bad-site.org", "worse-site.org", "third-site.org"]);
  });

  it("only scans a page's header and deleted words, and tells of its pictures", async () => {
    const body = `${paragraph("Phishing at bad-site[.]org")}<w:del><w:delText>old-site.org</w:delText></w:del>`;
    const docx = docxOf(body, {
      "word/header1.xml": paragraph("Phishing unit: police-site.org"),
      "word/media/a.png": SCREENSHOT,
    });
    const { domains, scan, unread } = await readWith({ "a.docx": docx });
    expect(names(domains)).to.deep.equal(["bad-site.org"]);
    expect(scan.names).to.have.members(["bad-site.org", "old-site.org", "police-site.org"]);
    expect([scan.opaque, unread]).to.deep.equal([
      true,
      [{ filename: "a.docx", reason: "pictures" }],
    ]);
  });

  it("reads a form by the label of each row", async () => {
    const rows = [
      ["Type", "Phishing"],
      ["Reported URL", "bad-site.org"],
      ["Official website", "good-site.org"],
    ];
    const { domains, abuse } = await readWith({ "form.docx": docxOf(table(rows)) });
    expect([names(domains), abuse.kind]).to.deep.equal([["bad-site.org"], "phishing"]);
  });

  it("reads a sheet by its headings, with empty cells in their places", async () => {
    const strings = ["Official site", "Phishing URL", "good-site.org", "bad-site.org"];
    const cell = (place: string, n: number) => `<c r="${place}" t="s"><v>${n}</v></c>`;
    const xlsx = zipOf({
      "xl/workbook.xml": "<workbook/>",
      "xl/sharedStrings.xml": strings.map((text) => `<si><t>${text}</t></si>`).join(""),
      "xl/worksheets/sheet1.xml": `<row r="1">${cell("A1", 0)}${cell("C1", 1)}</row><row r="2">${cell("A2", 2)}${cell("C2", 3)}</row>
        <row r="3"><c r="C3" t="inlineStr"><is><t>Open</t></is></c></row><hyperlink ref="C3" r:id="r1"/>`,
      "xl/worksheets/_rels/sheet1.xml.rels": linkTo("https://worse-site.org/a"),
    });
    const { domains, abuse } = await readWith({ "week.xlsx": xlsx });
    expect([names(domains), abuse.kind]).to.deep.equal([
      ["bad-site.org", "worse-site.org"],
      "phishing",
    ]);
  });

  it("reads OpenDocument", async () => {
    const odt = zipOf({
      "content.xml":
        "<office:text><text:p>Phishing at<text:s/>bad-site[.]org</text:p></office:text>",
    });
    expect(names((await readWith({ "a.odt": odt })).domains)).to.deep.equal(["bad-site.org"]);
  });

  const text = "Фишинговый сайт и домен пример.рус";
  const inBytes = [...iconv.encode(text, "cp1251")]
    .map((byte) => `\\'${byte.toString(16)}`)
    .join("");
  const inUnicode = [...text].map((letter) => `\\u${letter.charCodeAt(0)}?`).join("");
  for (const [form, rtf] of Object.entries({
    "the document's code page": `\\ansicpg1251 ${inBytes}`,
    "a font's code page": `\\ansicpg1252{\\fonttbl{\\f1\\fcharset204 Arial;}}\\f1 ${inBytes}`,
    "no stated code page": ` ${inBytes}`,
    Unicode: `{\\*\\generator not-this.org;}${inUnicode}`,
  })) {
    it(`reads Russian RTF in ${form}`, async () => {
      const { domains, passages } = await readWith({ "a.doc": `{\\rtf1${rtf}\\par}` });
      expect([names(domains), passages[0]?.text]).to.deep.equal([[RUSSIAN_NAME], text]);
    });
  }

  it("keeps the rows of an RTF table apart from the text above", async () => {
    const row = (cells: string[]) => `\\trowd\\intbl ${cells.join("\\cell ")}\\cell\\row `;
    const rtf = `{\\rtf1 Report\\par ${row(["Brand", "Phishing URL"])}${row(["good-site.org", "bad-site.org"])}\\pard End}`;
    const { domains, passages } = await readWith({ "a.rtf": rtf });
    expect(passages[0]?.text).to.equal(
      "Report\nBrand | Phishing URL\ngood-site.org | bad-site.org\nEnd",
    );
    expect(names(domains)).to.deep.equal(["bad-site.org"]);
  });
});
