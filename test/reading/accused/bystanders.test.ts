import assert from "node:assert/strict";
import fc from "fast-check";
import { readMail } from "../../../src/reading/read-mail.js";
import { mail, names, options, readBody, SEEDED } from "../sample-mail.js";

type Example = [title: string, body: string, accused: string[], headers?: Record<string, string>];

function accuses(examples: Example[]): void {
  for (const [title, body, accused, headers] of examples) {
    it(title, async () => {
      assert.deepEqual(names((await readBody(body, headers)).domains).sort(), accused.sort());
    });
  }
}

describe("a recipient of the complaint", () => {
  accuses([
    [
      "is accused when one of its pages is reported",
      "Malware sits at http://tulip-farm.org/a.exe today.",
      ["tulip-farm.org"],
      { Cc: "abuse@tulip-farm.org" },
    ],
    [
      "is accused by its bare name when its owner is written to",
      "There is a phishing kit on tulip-farm.org since Friday.",
      ["tulip-farm.org"],
      { Cc: "info@tulip-farm.org" },
    ],
    [
      "is not accused as the host of the offender",
      "A phishing site on rackful.net servers:\nhttp://tulip-farm.org/pay",
      ["tulip-farm.org"],
      { Cc: "sales@rackful.net" },
    ],
    [
      "is not accused as the host of an IP address",
      "You keep a phishing site on rackful.net despite our warnings.",
      [],
      { Cc: "abuse@rackful.net" },
    ],
  ]);

  it("is never accused if it is the desk itself", async () => {
    const raw = mail("Phishing, against these rules:\nhttps://our-registry.org/files/2.pdf", {
      To: "abuse@our-registry.org",
    });
    const { domains } = await readMail(raw, {
      ...options,
      ownAddresses: ["abuse@our-registry.org"],
    });
    assert.deepEqual(domains, []);
  });
});

describe("the victim and other bystanders", () => {
  accuses([
    [
      "a name in an aside is not accused",
      "bad-page.org (in the range of rackful.net) spreads malware.",
      ["bad-page.org"],
    ],
    [
      "a logo's link is not accused",
      "<https://www.watchers.net>\nPhishing report\nURL: http://bad-page.org/a",
      ["bad-page.org"],
    ],
    [
      "the target of an attack from an IP address is not accused",
      "192.0.2.9 runs a brute force attack.\n\nURL: https://town-library.org/login",
      [],
    ],
    [
      "an attacker with a name is accused",
      "storm-box.org (192.0.2.9) is attacking town-library.org with a SYN flood.",
      ["storm-box.org"],
    ],
    [
      "so is the site from which an attacker loads its tools",
      "192.0.2.9 tries SQL injection, with a script fetched from http://kit-store.org/x.",
      ["kit-store.org"],
    ],
    [
      "a source in brackets is not accused",
      "tulip-farm.org spreads a trojan (https://lab-notes.net/tulip).",
      ["tulip-farm.org"],
    ],
    [
      "the infringed work is not accused",
      "Infringed work: https://painter.org/sea\nInfringing copy: https://wall-art.org/9",
      ["wall-art.org"],
    ],
    [
      "a host in a pasted trace is not accused",
      "This is phishing.\n\ndkim=fail header.d=big-inbox.org;\n  by gate.big-inbox.org id 77\n",
      [],
    ],
    [
      "a visiting card is not accused",
      "Hello, seat-deals.org is a scam.\n\nOla Berg\n+47 555 01 234\nhttps://olaberg.net/work",
      ["seat-deals.org"],
    ],
    [
      "a gateway's banner is not accused",
      "CAUTION: external sender. Report phishing at https://desk.corp-it.net/x\n\nThe site seat-deals.org takes money and is a scam.",
      ["seat-deals.org"],
    ],
    [
      "the name that a lookalike is built on is not accused",
      "Here is the copy: quill-signin.org. People know quillbank.com.",
      ["quill-signin.org"],
      { Subject: "quillbank.com phishing" },
    ],
    [
      "a link in a ticket system's footnote is read where its mark stands",
      "Phishing page: [1]here\n\nRegards,\n[2]Our team\n\n[1] http://bad-page.org/a\n[2] http://team-home.net/b",
      ["bad-page.org"],
    ],
  ]);
});

describe("words that seem to clear a name", () => {
  accuses([
    [
      "do not clear a list whose heading ends with those it harms",
      "Please block the sites that rob our customers:\nreel-box.org\nreel-bin.org",
      ["reel-box.org", "reel-bin.org"],
    ],
    [
      "yield to a demand that follows them",
      "Pages with our original photographs, to be taken down:\nhttp://wall-art.org/1",
      ["wall-art.org"],
    ],
    [
      "do not clear what is shown without the owner's consent",
      "Films shown without the consent of the rights holder:\nhttp://reel-box.org/1\nhttp://reel-bin.org/2",
      ["reel-box.org", "reel-bin.org"],
    ],
    [
      "do not clear a target domain whose page is reported",
      "Target domain: quill-pay.org\nPhishing URL: https://quill-pay.org/in",
      ["quill-pay.org"],
    ],
    [
      "do not clear what the reader hosts",
      "We have found a fraudulent shop that is presently being hosted on your\nnetwork:\n\nhttps://seat-deals.org/\nhttps://seat-sale.org/",
      ["seat-deals.org", "seat-sale.org"],
    ],
  ]);
});

describe("a list", () => {
  accuses([
    [
      "may have dots between labels and values",
      "url ..... http://bad-page.org/a\nbrand ... Quill",
      ["bad-page.org"],
    ],
    [
      "is taken whole from columns that run across a page",
      "Suspend these.\n\nNo.   Domain          Seen\n1     one-bad.org     May\n\nPage 2\n\n2   two-bad.org   June",
      ["one-bad.org", "two-bad.org"],
    ],
    [
      "leaves out a column of originals",
      "Song\tOriginal link\tInfringing link\nRain\thttps://label.net/r\thttps://tune-bin.org/r",
      ["tune-bin.org"],
    ],
    [
      "is taken whole when only one item is remarked on",
      "one-bad.org\ntwo-bad.org (redirects there)",
      ["one-bad.org", "two-bad.org"],
    ],
    [
      "goes on in prose about the same people",
      "one-bad.org is phishing. The same gang has twobad.org ready.",
      ["one-bad.org", "twobad.org"],
      { Subject: "one-bad.org" },
    ],
    [
      "is read from HTML that is labelled as plain text",
      "<div>Pirated songs:</div><table><tr><td>Rain</td><td>https://tune-bin.org/r</td></tr></table>",
      ["tune-bin.org"],
    ],
  ]);

  it("is taken whole, however its rows are numbered and padded", async () => {
    const row = fc.record({
      mark: fc.constantFrom("", "-", "7.", "12"),
      gap: fc.integer({ min: 2, max: 50 }),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 8 }), async (rows) => {
        const lines = rows.map(
          ({ mark, gap }, n) => `${mark} bad-${n}.org${" ".repeat(gap)}Defendant No. ${n}`,
        );
        const { domains } = await readBody(`Infringing domains:\n${lines.join("\n")}`);
        assert.equal(domains.length, rows.length);
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });
});

describe("the spelling of a name", () => {
  const advice = [
    "Turn [.] into . in each link.",
    "Change [dot] to . before use.",
    "We write [.] in place of a dot.",
    "Swap it for a dot in your browser.",
  ];
  accuses([
    ...advice.map((line): Example => [
      `is not invented from "${line}"`,
      `Phishing: hxxp://bad-page[.]org/\n${line}`,
      ["bad-page.org"],
    ]),
    [
      "may have spaces around its defanged dots",
      "Phishing at badshop [.] co [.] in today",
      ["badshop.co.in"],
    ],
    ["is parted from the Chinese before it", "钓鱼域名bad-page.org请处理", ["bad-page.org"]],
  ]);
});
