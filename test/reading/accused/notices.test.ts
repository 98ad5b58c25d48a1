import { expect } from "chai";
import { names, readBody } from "../sample-mail.js";

const PHISH = "Phishing URL: https://bad-site.org/a\n";
const DEFANGED = "Phishing URL: hxxps://bad-site[.]org/a\n";

async function accused(body: string, headers = {}): Promise<string[]> {
  return names((await readBody(body, headers)).domains);
}

describe("the other names in a takedown notice", () => {
  const bystanders: Record<string, string> = {
    "a defanged name, when the genuine site is defanged too": `${DEFANGED}Real site: quill[.]org\nSeen by: probes[.]org`,
    "a defanged signature": `${DEFANGED}\nRegards,\nRita\nritas-firm[.]org`,
    "a screenshot": `${DEFANGED}Screenshot of the fake page:\nhxxps://pics[.]org/1`,
    "a client field": `${PHISH}\nClient: quill.org\nHosting: racks.org`,
    "advice under a heading": `${PHISH}\nThe following pages may help:\nhttps://tidy.org/a`,
    "a cited title": `${PHISH}\nWe recommend the leaflet "Hacked and infected":\nhttps://tidy.org/a`,
    "a client's site in brackets": `Our member, Quill Savings Bank (quill.org), told us of phishing.\n${PHISH}`,
    "the page shown after the theft": `${PHISH}After taking the password it redirects to https://quill.org/`,
    "a rented server": "Phishing at bad-site.org runs on the malicious vps12.racks.org.",
    "a click counter": `${PHISH}See the phishing page <https://u1.mailer.org/ls/click?x>`,
    "contact details below a list":
      "This is phishing.\n\nhttps://bad-site.org/a\n\n+1 555 010 0000\nrita@firm.org\nwww.firm.org",
  };
  for (const [bystander, body] of Object.entries(bystanders)) {
    it(`leaves out ${bystander}`, async () => {
      expect(await accused(body)).to.deep.equal(["bad-site.org"]);
    });
  }

  it("leaves out a victim that the subject names", async () => {
    const body = "We act for quill.org. Its customers are phished through https://bad-site.org/.";
    expect(await accused(body, { Subject: "Fake site - quill.org" })).to.deep.equal([
      "bad-site.org",
    ]);
  });

  it("leaves out the author of a mail that a mailing list passed on", async () => {
    const headers = { From: "abuse@registry.example", "X-Original-From": "Rita <r@watch.org>" };
    expect(await accused(`${PHISH}Link: https://watch.org/7`, headers)).to.deep.equal([
      "bad-site.org",
    ]);
  });
});

describe("a notice with one name", () => {
  const offenders = [
    "Phishing that targets our customers: https://bad-site.org/a",
    "A client told our company that bad-site.org is a phishing site.",
    "Phishing against Quill\n\nhttps://bad-site.org/a",
    "Phishing page (see screenshot): https://bad-site.org/a",
    "Please review the following URL:\nhttps://bad-site.org/a\nIt is phishing.",
    "Phishing on bad-site-dot-org.",
    "Phishing: hxxps://login .bad-site .org /a",
    "The scam is at http://www.bad-site.orgWe ask you to close it.",
    "Phishing: https://scanmail.trustwave.com/?c=1&u=https%3a%2f%2fbad-site.org%2f",
  ];
  for (const body of offenders) {
    it(`accuses it in ${JSON.stringify(body)}`, async () => {
      expect(await accused(body)).to.deep.equal(["bad-site.org"]);
    });
  }

  const innocents = [
    "http://192.0.2.1/a is a phishing page for Quill (https://quill.org).",
    "The attached letter describes phishing that imitates www.quill.org.",
    "Our reseller quill.org asks how phishing reports are handled.",
    "My site quill.org was hacked and served malware. It is clean now.",
    "Phishing, see the attachment.\n\nGenuine site: https://quill.org/login",
  ];
  for (const body of innocents) {
    it(`accuses nobody in ${JSON.stringify(body)}`, async () => {
      expect(await accused(body)).to.deep.equal([]);
    });
  }

  it("accuses a site though the subject gives only its IP address", async () => {
    const headers = { Subject: "Phishing on 192.0.2.1" };
    expect(await accused("Look at https://bad-site.org/a today.", headers)).to.deep.equal([
      "bad-site.org",
    ]);
  });
});

describe("the abuse in a notice", () => {
  it("does not take the Russian for a malicious site to mean malware", async () => {
    const { abuse } = await readBody("Вредоносный сайт. Вредоносный домен bad-site.org: фишинг.");
    expect(abuse).to.include({ kind: "phishing", sure: true });
  });
});

describe("mail from ticket systems", () => {
  const ANSWER = { Subject: "Re: Notice", "In-Reply-To": "<n1@registry.example>" };

  it("reads the subject of a reminder in the sender's own thread", async () => {
    const headers = { Subject: "Reminder: phishing at bad-site.org", References: "<7@desk.net>" };
    expect(await accused("It is still up.", headers)).to.deep.equal(["bad-site.org"]);
  });

  it("takes no name from our own subject, though it has lost its Re:", async () => {
    const headers = { ...ANSWER, Subject: "[#7] Phishing at bad-site.org" };
    expect(await accused("We are looking into it.", headers)).to.deep.equal([]);
  });

  it("reads what stands below an opening banner", async () => {
    const { text } = await readBody("## Reply above this line ##\n\nIt is on hold.", ANSWER);
    expect(text).to.equal("It is on hold.");
  });

  it("ends the new text at a banner further down", async () => {
    const { text } = await readBody("Agreed.\n\n## Reply above this line ##\n#cancel", ANSWER);
    expect(text).to.equal("Agreed.");
  });

  it("ends the new text at unruled headers in an unknown language", async () => {
    const quote =
      "Dari: Desk <abuse@registry.example>\nDikirim: 5 Januari 2026 09.00\nKepada: Rita\nSubjek: Notice";
    const { text } = await readBody(`Agreed.\n\n${quote}\n\n#cancel`, ANSWER);
    expect(text).to.equal("Agreed.");
  });

  it("knows a receipt that answers no thread", async () => {
    const headers = { Subject: "Case 12 opened", "Auto-Submitted": "auto-generated" };
    const { kind } = await readBody("Thanks for contacting us.", headers);
    expect(kind).to.equal("auto-reply");
  });

  for (const body of [
    "I am on holiday this week. Could you wait until Monday?",
    "We have received your request and set clientHold.",
  ]) {
    it(`takes "${body}" for a person's answer`, async () => {
      expect((await readBody(body, ANSWER)).kind).to.equal("human");
    });
  }
});
