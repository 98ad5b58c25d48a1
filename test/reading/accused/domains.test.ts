import { expect } from "chai";
import fc from "fast-check";
import { registrableName } from "../../../src/reading/links/domain-name.js";
import { mail, multipart, names, read, readBody, SEEDED, zones } from "../sample-mail.js";

const HTML = { "Content-Type": "text/html; charset=utf-8" };

async function accused(body: string, headers = {}): Promise<string[]> {
  return names((await readBody(body, headers)).domains);
}

describe("which domain is accused", () => {
  const onlyTheOffender: Record<string, string> = {
    "the site it imitates": "bad-site.org is a phishing copy of quillbank.org.",
    "a site labelled as genuine":
      "Fake page: https://bad-site.org/a\nOfficial site: https://quillbank.org/",
    "a list of genuine sites":
      "Phishing at bad-site.org.\n\nOur legitimate domains:\nquill.org\nquill.in",
    "the client":
      "We act for Quill (quillbank.org). The following page imitates it:\n\nhttps://bad-site.org/",
    "the original work":
      "The original is at:\nhttps://press.org/b\n\nThe infringing copy is at:\nhttps://bad-site.org/b",
    "the sender's own site": "bad-site.org sends spam to everyone at lookout-team.com.",
    "a signature":
      "Malware on bad-site.org.\n\nKind regards,\nRita\nWebsite: https://ritas-firm.org",
    "a WHOIS record":
      "bad-site.org is phishing.\n\nRegistrar URL: http://names.org\nName Server: a.dnsfarm.org",
    "further reading":
      "bad-site.org spreads a trojan. More information is given at https://labnotes.org/7.",
    "a page about the offender":
      "Phishing URL: https://bad-site.org/\nResult: https://checker.org/q/bad-site.org",
    "a name that is not defanged":
      "The phishing site bad-site[.]org upsets the people of quill.org.",
    "a log":
      'bad-site.org attacks our server.\n192.0.2.1 "GET / HTTP/1.1" 200 "http://quill.org/" "Mozilla/5.0"',
    "a traceroute": "Phishing at bad-site.org. The route:\n\n1  edge.carrier.org (192.0.2.1)",
    "file names": "bad-site.org serves malware: setup.zip, run.sh and notes.md.",
    "sentences run together": "It is a scam.It took my money.Please close bad-site.org.Thanks",
    "user-info": "Phishing link: https://quillbank.org@bad-site.org/login",
    "the other columns of a table":
      "Phishing.\n\nURL | Target | Seen\nbad-site.org | quill.org | today",
    "the text of a link": "Phishing link: www.quillbank.org <http://bad-site.org/a>",
    "a Russian victim": "Сайт bad-site.org выдаёт себя за quill.org и крадёт пароли.",
  };
  for (const [bystander, body] of Object.entries(onlyTheOffender)) {
    it(`names the offender and not ${bystander}`, async () => {
      expect(await accused(body)).to.deep.equal(["bad-site.org"]);
    });
  }

  const rewritten = [
    "https://nam02.safelinks.protection.outlook.com/?url=https%3A%2F%2Fbad-site.org%2Fa&data=1",
    "https://urldefense.proofpoint.com/v2/url?u=https-3A__bad-2Dsite.org_a&d=x",
    "https://urldefense.com/v3/__https://bad-site.org/a__;!!x$",
    "https://www.google.com/url?q=https://bad-site.org/a&sa=D",
  ];
  for (const link of rewritten) {
    it(`sees through ${link.slice(8, 40)}`, async () => {
      const { domains } = await readBody(`This is phishing: ${link}`);
      expect(domains).to.have.length(1);
      expect(domains[0]).to.deep.include({
        name: "bad-site.org",
        links: ["https://bad-site.org/a"],
      });
    });
  }

  it("keeps the link, with its defanging undone, as evidence", async () => {
    const [domain] = (await readBody("Phishing: hxxps://id.bad-site[.]org/in.")).domains;
    expect(domain?.links).to.deep.equal(["https://id.bad-site.org/in"]);
    expect(domain?.evidence).to.include("defanged");
  });

  it("counts the served zones as suffixes", async () => {
    expect(await accused("Мошенники: www.lavka.com.ru и Лавка-Чудес.РУС")).to.deep.equal([
      "lavka.com.ru",
      registrableName("лавка-чудес.рус", zones),
    ]);
  });

  it("does not take talk of a zone for a name", async () => {
    expect(
      await accused("There is much phishing in the dot org zone and the .in zone."),
    ).to.deep.equal([]);
  });

  it("offers a served name to staff when the mail neither accuses nor clears it", async () => {
    const { domains, doubtful } = await readBody(
      "bad-site[.]org is phishing. I also saw odd.org and odd.com today.",
    );
    expect([names(domains), names(doubtful)]).to.deep.equal([["bad-site.org"], ["odd.org"]]);
  });

  it("offers even a name that seems cleared when abuse is alleged and nobody is accused", async () => {
    const { domains, doubtful } = await readBody("This is a scam. The official site is alder.org.");
    expect([names(domains), names(doubtful)]).to.deep.equal([[], ["alder.org"]]);
  });

  it("does not guess between two names", async () => {
    const { domains, doubtful } = await readBody(
      "I was scammed. First there was alder.org. Then I met birch.org.",
    );
    expect([names(domains), names(doubtful)]).to.deep.equal([[], ["alder.org", "birch.org"]]);
  });

  it("reads the HTML when the plain text is a stub", async () => {
    const raw = multipart(
      [
        ["text/plain", "Please view this in HTML."],
        ["text/html", "<p>Phishing at bad-site.org</p>"],
      ],
      {},
      "alternative",
    );
    expect(names((await read(raw)).domains)).to.deep.equal(["bad-site.org"]);
  });

  it("takes the column of domains from an attached table", async () => {
    const table =
      "target,domain,name_server\nquill.org,one.org,a.dnsfarm.org\nquill.org,two[.]in,b.dnsfarm.org";
    const raw = multipart([
      ["text/plain", "Phishing, see the list."],
      ["text/csv; name=list.csv", table],
    ]);
    expect(names((await read(raw)).domains)).to.deep.equal(["one.org", "two.in"]);
  });

  it("accuses where an attached lure leads, and doubts its sender", async () => {
    const lure = mail(
      '<a href="https://quillbank.org/">Home</a> <a href="https://bad-site.org/">Verify your account</a>',
      {
        ...HTML,
        From: "Quill Bank <alerts@forged.org>",
      },
    );
    const reading = await read(
      multipart([
        ["text/plain", "Look."],
        ["message/rfc822", lure.toString()],
      ]),
    );
    expect(names(reading.domains)).to.deep.equal(["bad-site.org"]);
    expect(names(reading.doubtful)).to.include("forged.org");
    expect(reading.abuse).to.include({ kind: "phishing", sure: false });
  });

  it("reads a forwarded complaint as a complaint", async () => {
    const body =
      "For you.\n\n--- Forwarded message ---\nFrom: a@watch.org\nSubject: Notice\n\nbad-site.org is a phishing copy of quill.org.";
    expect(await accused(body, { Subject: "Fwd: Notice" })).to.deep.equal(["bad-site.org"]);
  });

  it("does not count the names in our own notice when it is answered", async () => {
    const body =
      "It is mended.\n\nOn 5 Jan 2026, Desk <abuse@registry.example> wrote:\n> Phishing at bad-site[.]org";
    const reading = await readBody(body, {
      Subject: "Re: Phishing at bad-site.org",
      "In-Reply-To": "<1@registry.example>",
    });
    expect([...reading.domains, ...reading.doubtful]).to.deep.equal([]);
    expect(reading.mentioned.inSubject).to.deep.equal(["bad-site.org"]);
  });

  it("counts the names in a complainant's reminder that quotes their own complaint", async () => {
    const body =
      "Any news?\n\nOn 5 Jan 2026, Rita <rita@lookout-team.com> wrote:\n> Phishing at bad-site[.]org";
    expect(await accused(body, { Subject: "Re: Report" })).to.deep.equal(["bad-site.org"]);
  });

  it("finds each of 500 listed domains", async () => {
    const listed = Array.from({ length: 500 }, (_, n) => `lure${n}.org`);
    expect(await accused(`These are phishing:\n\n${listed.join("\n")}`)).to.deep.equal(listed);
  });
});

describe("defanged names", () => {
  const label = fc.stringMatching(/^[a-z]{3,8}(-[a-z0-9]{1,6})?$/).map((word) => `q${word}`);
  const scheme = fc.constantFrom("", "http://", "hxxps://", "hXXp[:]//", "h**ps://", "https[://]");
  const dot = fc.constantFrom(
    ".",
    "[.]",
    "(.)",
    "{.}",
    "[dot]",
    " [.] ",
    " (dot) ",
    " . ",
    "\\.",
    "。",
  );
  const written = fc.tuple(scheme, label, dot, fc.constantFrom("org", "ru.net", "co.in"));

  it("are found in a complaint however they are written", () =>
    fc.assert(
      fc.asyncProperty(written, async ([start, name, point, zone]) => {
        const link = `${start}${name}${point}${zone.replace(".", point)}`;
        expect(await accused(`A phishing page is at ${link} today.`)).to.deep.equal([
          `${name}.${zone}`,
        ]);
      }),
      SEEDED,
    ));

  it("are understood when staff type them", () =>
    fc.assert(
      fc.property(written, ([start, name, point, zone]) => {
        expect(registrableName(`${start}www.${name}${point}${zone}/a`, zones)).to.equal(
          `${name}.${zone}`,
        );
      }),
      SEEDED,
    ));
});

describe("a name that a person typed", () => {
  it("is the same in Unicode and in punycode", () => {
    expect(registrableName("«WWW.Пример.РУС».", zones)).to.equal("xn--e1afmkfd.xn--p1acf");
    expect(registrableName("xn--e1afmkfd.xn--p1acf", zones)).to.equal("xn--e1afmkfd.xn--p1acf");
  });

  it("is null for a zone, an IP address or mere words", () => {
    for (const typed of [
      "",
      "org",
      "com.ru",
      "192.0.2.1",
      "two words.org",
      "-a.org",
      "a.nosuchzone",
    ]) {
      expect(registrableName(typed, zones), typed).to.equal(null);
    }
  });

  it("gives a name that is its own registrable name, or none", () =>
    fc.assert(
      fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.webUrl(), fc.domain()), (typed) => {
        const name = registrableName(typed, zones);
        if (name) expect(registrableName(name, zones)).to.equal(name);
      }),
      SEEDED,
    ));
});
