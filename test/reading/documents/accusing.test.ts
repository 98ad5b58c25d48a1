import { expect } from "chai";
import { names, summarized } from "../sample-mail.js";
import { docxOf, mailWith, paragraph, readWith, table } from "./sample-files.js";

const letterOf = (...lines: string[]) => docxOf(lines.map(paragraph).join(""));
const LETTER = letterOf("The site worse-site.org spreads malware, and we ask you to suspend it.");
const MANDATE = [
  "Letter of Authority",
  "Quill Bank appoints Markwatch to report the phishing sites quill-bank.org and quill.in in its name.",
];

describe("whom a document accuses", () => {
  it("is only shown to staff where the body accuses another name", async () => {
    const { domains, doubtful, abuse } = await readWith(
      { "a.docx": LETTER },
      "Phishing at bad-site[.]org. Evidence is attached.",
    );
    expect([names(domains), abuse.kind]).to.deep.equal([["bad-site.org"], "phishing"]);
    expect(doubtful[0]).to.include({ name: "worse-site.org", file: "a.docx" });
  });

  it("is added where the body points to it", async () => {
    for (const pointer of [
      "The other domains are in the attached file.",
      "Полный перечень во вложении.",
    ]) {
      const { domains } = await readWith(
        { "a.docx": LETTER },
        `Phishing at bad-site[.]org. ${pointer}`,
      );
      expect(names(domains)).to.deep.equal(["bad-site.org", "worse-site.org"]);
    }
  });

  it("is the column of sites, and not that of the banks that they imitate", async () => {
    for (const victims of ["Bank website", "Под кого маскируется"]) {
      const rows = [
        ["Site", victims],
        ["bad-site.org", "quill-bank.org"],
        ["worse-site.org", "quill.in"],
      ];
      const { domains } = await readWith(
        { "a.docx": docxOf(table(rows)) },
        "Phishing. See the attachment.",
      );
      expect(names(domains)).to.deep.equal(["bad-site.org", "worse-site.org"]);
    }
  });

  it("is found in a notice that follows a letter of authority, and its kind outranks a trademark claim", async () => {
    const both = letterOf(
      ...MANDATE,
      "Notice of phishing",
      "The site bad-site.org is a phishing page.",
    );
    const { domains, abuse } = await readWith({ "a.docx": both }, "We write about our trademark.");
    expect([names(domains), abuse.kind]).to.deep.equal([["bad-site.org"], "phishing"]);
  });

  it("is taken for child abuse where the letter only cites the law", async () => {
    const letter = letterOf("Просим заблокировать bad-site.org по делу по статье 242.1 УК РФ.");
    const { domains, abuse } = await readWith({ "a.docx": letter }, "Направляем письмо.");
    expect([names(domains), abuse.kind]).to.deep.equal([["bad-site.org"], "csam"]);
  });

  it("is never a name that the body calls genuine", async () => {
    const { domains } = await readWith(
      { "a.docx": LETTER },
      "Our official website is worse-site.org. See the attachment.",
    );
    expect(domains).to.deep.equal([]);
  });

  it("is nobody in a letter of authority, whether it stands alone or ends a complaint", async () => {
    const alone = await readWith({ "a.docx": letterOf(...MANDATE) });
    expect([alone.domains, alone.doubtful, alone.abuse.kind]).to.deep.equal([[], [], null]);
    expect(alone.scan.names).to.have.members(["quill-bank.org", "quill.in"]);
    const both = letterOf(
      "We have found that the site bad-site.org is a phishing page.",
      ...MANDATE,
    );
    expect(names((await readWith({ "a.docx": both })).domains)).to.deep.equal(["bad-site.org"]);
  });

  it("is not the site in its letterhead", async () => {
    const letter = letterOf(
      "Cyber Police Station",
      "Tel: +91 11 2345 6789",
      "Website: cyber-police.in",
      "We are looking into a fraud by the website bad-site.in and ask you to suspend it.",
    );
    const { domains, doubtful } = await readWith({ "a.docx": letter });
    expect([names(domains), doubtful]).to.deep.equal([["bad-site.in"], []]);
  });

  it("is not a table of the complainant's own sites", async () => {
    const own = table([
      ["No", "Domain"],
      ["1", "quill-bank.org"],
      ["2", "quill.in"],
    ]);
    const docx = docxOf(
      `${paragraph("Our official websites:")}${own}${paragraph("The phishing site is bad-site.org.")}`,
    );
    expect(names((await readWith({ "a.docx": docx })).domains)).to.deep.equal(["bad-site.org"]);
  });

  it("is cut at the most that one mail may accuse, and staff are told", async () => {
    const list = letterOf(
      "Phishing sites:",
      ...Array.from({ length: 12_000 }, (_, n) => `site-${n}.org`),
    );
    const { domains, unread, scan } = await readWith({ "a.docx": list });
    expect([domains.length, unread, scan.opaque]).to.deep.equal([
      1000,
      [{ filename: "a.docx", reason: "partly" }],
      true,
    ]);
  });

  it("is nobody in an arbitrator's papers", async () => {
    const { summary } = await summarized(
      mailWith({ "a.docx": LETTER }, "Filed today.", { From: "clerk@forum.example" }),
    );
    expect([summary.domains, summary.scan.names]).to.deep.equal([[], ["worse-site.org"]]);
  });

  it("comes with what an official's letter asks", async () => {
    const letter = letterOf(
      "Cyber Crime Cell, City Police",
      "The site bad-site.in is a fraud. Please do not notify the registrant.",
    );
    const { summary } = await summarized(mailWith({ "a.docx": letter }));
    expect(summary.says).to.include({ official: true, asksForSilence: true });
  });

  it("gives the kind of abuse for a name that the body gives without one", async () => {
    const { domains, abuse } = await readWith({ "a.docx": LETTER }, "Domain: worse-site.org");
    expect([names(domains), abuse.kind]).to.deep.equal([["worse-site.org"], "malware"]);
  });
});
