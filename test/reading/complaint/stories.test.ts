import { expect } from "chai";
import { names, readBody } from "../sample-mail.js";

describe("a story with no word for its abuse", () => {
  const stories = [
    ["fraud", "I ordered a kettle at bad-site.org and paid by card. Nothing has come."],
    ["phishing", "Пришло смс со ссылкой bad-site.org, я ввела там код."],
    ["spam", "bad-site.org writes to me every day with offers, and I cannot opt out."],
    ["illegal-content", "bad-site.org takes bets on cricket, an offence under the Act."],
  ];
  for (const [kind, body] of stories) {
    it(`is taken for ${kind}, and is never sure`, async () => {
      const { abuse, domains } = await readBody(body);
      expect([abuse.kind, abuse.sure, names(domains)]).to.deep.equal([
        kind,
        false,
        ["bad-site.org"],
      ]);
    });
  }

  it("takes more than one circumstance", async () => {
    expect((await readBody("I have paid, and paid again, for some-site.org.")).abuse.kind).to.equal(
      null,
    );
  });
});

describe("the name that a complainant means", () => {
  const mails = {
    "the address that spam comes from, in any language":
      "Täglich Spam über post@bad-site.org an rita@verein.org.",
    "a served one, before another that is only mentioned":
      "My pictures are pirated at bad-site.org. I traced them with finder.com.",
    "a served one that opens the mail, whatever word stands by it": "False WHOIS: bad-site.org",
    "the one defanged page, though its site is legitimate":
      "Phishing aimed at quillbank.com sits on a legitimate site:\n\nhxxp://bad-site[.]org/x/in.php",
    "a spam's sender, where its relay agrees":
      "More spam.\n\nReceived: from s1.bad-site.org by mx.post.example\nFrom: a@bad-site.org\nSubject: Buy",
  };
  for (const [title, body] of Object.entries(mails)) {
    it(`is ${title}`, async () =>
      expect(names((await readBody(body)).domains)).to.deep.equal(["bad-site.org"]));
  }

  it("is no sender that may be forged", async () => {
    const body =
      "More spam.\n\nReceived: from s1.relay.example by mx.post.example\nFrom: a@charity.org\nSubject: Buy";
    expect((await readBody(body)).domains).to.deep.equal([]);
  });

  it("is each of a series", async () => {
    const body =
      "Our site is quill.com. They operate quill-shop.in, quillsale.in and applyq.in. This is a scam.";
    expect(names((await readBody(body)).domains)).to.have.members([
      "quill-shop.in",
      "quillsale.in",
      "applyq.in",
    ]);
  });
});
