import { expect } from "chai";
import { multipart, names, read, readBody } from "../sample-mail.js";

describe("which abuse is alleged", () => {
  const plain: [string, string][] = [
    ["phishing", "https://bad-site.org/signin is a phishing page"],
    ["phishing", "The spam links to bad-site.org, which steals mail passwords."],
    ["spam", "С домена пример-банк.рус идёт спам-рассылка рекламы."],
    ["spam", "It is not phishing, but bad-site.org sends spam."],
    ["spam", "Это не фишинг, а спам с сайта bad-site.org."],
    ["spam", "bad-site.org does not stop spamming me."],
    ["malware", "Auf bad-site.org wird Schadsoftware verteilt."],
    ["fraud", "bad-site.org es una estafa."],
    ["fraud", "bad-site.org पर मेरे साथ धोखाधड़ी हुई।"],
    ["botnet", "bad-site.org is the C2 server of this malware."],
    ["copyright", "bad-site.org has pirated films. Your rules ban phishing, malware and spam too."],
    ["trademark", "bad-site.org misuses our trademark.\n\n-- \nLookout, fighting phishing daily"],
    ["obscene-name", "Имя домена пример.рус содержит нецензурное слово."],
  ];
  for (const [kind, body] of plain) {
    it(`is sure of ${kind} in "${body.slice(0, 50)}"`, async () => {
      expect((await readBody(body)).abuse).to.include({ kind, sure: true });
    });
  }

  it("shows the words that decided it", async () => {
    expect((await readBody("A Trojan is on bad-site.org.")).abuse.words).to.deep.equal(["trojan"]);
  });

  it("leaves out of the alternatives what is denied or only supposed", async () => {
    const { abuse } = await readBody(
      "bad-site.org sends spam. There is no malware. It could be used for phishing.",
    );
    expect(abuse).to.deep.include({ kind: "spam", alternatives: [] });
  });

  it("is unsure when two unrelated kinds are affirmed", async () => {
    const { abuse } = await readBody("bad-site.org hosts phishing and malware.");
    expect(abuse.sure).to.equal(false);
    expect([abuse.kind, ...abuse.alternatives]).to.have.members(["phishing", "malware"]);
  });

  it("puts child abuse before anything else, even in a string of kinds", async () => {
    const { abuse } = await readBody(
      "Phishing at bad-site.org. It also has spam, malware and CSAM.",
      { Subject: "Phishing" },
    );
    expect([abuse.kind, ...abuse.alternatives]).to.include("csam");
  });

  it("takes no kind from the words in a link", async () => {
    expect((await readBody("See https://spam-phishing.org/malware")).abuse.kind).to.equal(null);
  });
});

describe("structured reports", () => {
  async function reportOf(type: string, content: string, text = "A report is attached.") {
    const reading = await read(
      multipart([
        ["text/plain", text],
        [type, content],
      ]),
    );
    return [reading.kind, names(reading.domains), reading.abuse.kind];
  }

  it("reads ARF, and does not accuse its Reported-Domain", async () => {
    const fields =
      "Feedback-Type: abuse\nReported-Domain: mailhost.org\nReported-URI: http://bad-site.org/buy";
    expect(await reportOf("message/feedback-report", fields)).to.deep.equal([
      "feedback",
      ["bad-site.org"],
      "spam",
    ]);
  });

  it("reads X-ARF", async () => {
    const fields =
      "Reported-From: a@watch.org\nReport-Type: phishing\nSource: http://bad-site.org/\nSchema-URL: http://schemas.org/1";
    expect(
      await reportOf("text/plain; name=report.txt\nContent-Disposition: attachment", fields),
    ).to.deep.equal(["feedback", ["bad-site.org"], "phishing"]);
  });

  it("reads XARF 3", async () => {
    const report = {
      Version: "3",
      ReporterInfo: { ReporterOrgDomain: "watch.org" },
      Report: { ReportType: "ChildAbuse", SourceUrl: "http://bad-site.org/" },
    };
    expect(await reportOf("application/json", JSON.stringify(report))).to.deep.equal([
      "feedback",
      ["bad-site.org"],
      "csam",
    ]);
  });

  it("reads XARF 4", async () => {
    const report = {
      xarf_version: "4.0.0",
      type: "malware",
      url: "http://bad-site.org/",
      target_url: "http://quill.org/",
    };
    expect(await reportOf("application/json", JSON.stringify(report))).to.deep.equal([
      "feedback",
      ["bad-site.org"],
      "malware",
    ]);
  });

  it("falls back on the text when the report is incomplete or broken", async () => {
    for (const json of ['{"xarf_version":"4.0.0"}', '{"xarf_version":']) {
      const [, ...found] = await reportOf("application/json", json, "Phishing at bad-site.org");
      expect(found).to.deep.equal([["bad-site.org"], "phishing"]);
    }
  });
});
