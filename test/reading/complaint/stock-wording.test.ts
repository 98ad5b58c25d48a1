import assert from "node:assert/strict";
import { readBody } from "../sample-mail.js";

async function abuseOf(body: string) {
  return (await readBody(body)).abuse;
}

describe("stock wording about child abuse", () => {
  const complaint = "mail-blast.org sends us spam.\n\n";
  const menus = [
    "Deadlines\nCSAM - 1 hour\nMalware - 6 hours\nCopyright - 2 days",
    "Child pornography\n1 hour\n\nPhishing\n8 hours",
    "We expect child abuse to be dealt with in 1 hour and phishing in 12 hours.",
    "[ ] Child sexual abuse\n[x] Spam",
  ];
  for (const menu of menus) {
    it(`counts for nothing in "${menu.replaceAll("\n", " / ")}"`, async () => {
      const { kind, alternatives } = await abuseOf(complaint + menu);
      assert.deepEqual([kind, alternatives.includes("csam")], ["spam", false]);
    });
  }

  const remarks = [
    "Child abuse images should be reported to the national hotline.",
    "Child abuse: write to hotline@lookout-team.com",
    "Our charity fights child exploitation.",
    "The register lists sites with child pornography, narcotics or terrorism.",
  ];
  for (const remark of remarks) {
    it(`is only kept as a possibility in "${remark}"`, async () => {
      const { kind, alternatives } = await abuseOf(complaint + remark);
      assert.deepEqual([kind, alternatives.includes("csam")], ["spam", true]);
    });
  }

  it("is never sure, even where the desk does not know it for stock wording", async () => {
    assert.equal((await abuseOf(`${complaint}Child abuse is a scourge.`)).sure, false);
  });
});

describe("a real report of child abuse", () => {
  const reports = [
    "Against your policy, this page has child sexual abuse, malware and illegal content:\nhttp://dark-room.org/1",
    "Remove the CSAM at dark-room.org within 1 hour.",
    "dark-room.org has:\n- spam\n- malware\n- child pornography",
    "dark-room.org sends spam. The site may also contain child pornography.",
    "dark-room.org sells drugs, such as heroin, and child pornography.",
    "dark-room.org\n\nTheir spam leads to child porn.",
    "dark-room.org\n\nДетская порнография.",
    "We are dedicated to safety, and child abuse imagery was found.\n\nhttp://dark-room.org/1\n\nIt is illegal content.",
    "http://dark-room.org/1\nChild porn, reported 3 days back\nPhishing, up for 2 days",
    "Child pornography on dark-room.org.\n\nCSAM: 1 hour\nSpam: 2 days",
  ];
  for (const report of reports) {
    it(`is found in "${report.replaceAll("\n", " / ")}"`, async () => {
      assert.equal((await abuseOf(report)).kind, "csam");
    });
  }
});

describe("a complaint that mentions a trademark", () => {
  it("is fraud if it alleges fraud once, however often it names the mark", async () => {
    const { kind, alternatives } = await abuseOf(
      "Quill is our trademark. quill-jobs.org infringes the trademark. The trademark is famous. It is a fraudulent site.",
    );
    assert.deepEqual([kind, alternatives], ["fraud", ["trademark"]]);
  });

  it("is a trademark claim if only the firm's account of itself speaks of fraud", async () => {
    const { kind } = await abuseOf("We combat fraud.\n\nquill.org infringes our trademark.");
    assert.equal(kind, "trademark");
  });
});

describe("the Russian formula for unlawful information", () => {
  for (const formula of [
    "распространяется с нарушением законодательства",
    "признана запрещенной к распространению",
  ]) {
    it(`is known in "${formula}"`, async () => {
      assert.equal(
        (await abuseOf(`Информация на сайте bad-page.org ${formula}.`)).kind,
        "illegal-content",
      );
    });
  }
});
