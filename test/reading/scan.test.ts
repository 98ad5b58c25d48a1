import { expect } from "chai";
import fc from "fast-check";
import { domainToASCII } from "node:url";
import { file, mail, multipart, SEEDED, summarized } from "./sample-mail.js";

const scanOf = async (raw: Buffer) => (await summarized(raw)).summary.scan;
const namesIn = async (body: string) => (await scanOf(mail(body))).names;
const HTML = { "Content-Type": "text/html; charset=utf-8" };
const TEXT: [string, string] = ["text/plain", "See what is attached."];

const encoded = (text: string, mark: string) =>
  [...Buffer.from(text)].map((byte) => mark + byte.toString(16).toUpperCase()).join("");
const cut = (name: string, at: number, between: string) => {
  const where = 1 + (at % (name.length - 1));
  return name.slice(0, where) + between + name.slice(where);
};

const SPELLINGS: ((name: string, at: number) => string)[] = [
  (name) => name,
  (name) => name.toUpperCase(),
  (name) => domainToASCII(name),
  (name) => `someone@mail.${name}`,
  (name) => `https://host.example/go/${name}/x`,
  (name) => `https://host.example/?u=${encodeURIComponent(`https://${name}/a`)}`,
  (name) => `https://host.example/?u=${encodeURIComponent(encoded(`//${name}`, "%"))}`,
  (name) => `https://urldefense.proofpoint.com/v2/url?u=https-3A__${encoded(name, "-")}_a&d=1`,
  (name) => `https://host.example/c/${Buffer.from(`https://${name}/`).toString("base64url")}`,
  (name) => `hxxp://${name.replaceAll(".", "[.]")}`,
  (name) => name.replaceAll(".", " (dot) "),
  (name) => name.replaceAll(".", "。"),
  (name) => `${name}.Please`,
  (name) => `shot_${name}_1.png`,
  (name, at) => cut(name, at, "\u200d"),
  (name) => encoded(name, "="),
];
const BREAKS: typeof SPELLINGS = [
  (name, at) => cut(name, at, "=\n"),
  (name, at) => `https://${cut(name, at, "\n")}/a`,
  (name, at) => `\n> https://${cut(name, at, "\n> ")}/a`,
];
const IN_BODY: ((text: string) => Buffer)[] = [
  (text) => mail(`Look at ${text} today`),
  (text) => mail(`Hello\n\n-- \nAnn\n${text}`),
  (text) => mail(`Yes.\n\n-----Original Message-----\nFrom: a@b.example\nTo: me\n\n${text}`),
  (text) => multipart([TEXT, file("text/csv", "list.csv", `1,${text},2`)]),
  (text) => multipart([TEXT, ["message/rfc822", mail(text).toString()]]),
];
const ELSEWHERE: typeof IN_BODY = [
  (text) => mail("Hello", { Subject: `About ${text}` }),
  (text) => mail(`<p title="${text}">Hello</p>`, HTML),
  (text) => mail([...text].map((each) => `<b>&#${each.codePointAt(0)};</b>`).join(""), HTML),
  (text) => multipart([TEXT, ["text/html", `<!-- ${text} -->`]], {}, "alternative"),
  (text) => multipart([TEXT, file("application/zip", text, "PK")]),
  (text) => multipart([TEXT, ["message/rfc822", `From: a@b.example\nX-Origin: ${text}\n\nHi`]]),
];

describe("the plain scan", () => {
  const label = fc.stringMatching(/^[b-m][a-m0-9]{2,8}(-[a-m0-9]{2,6})?$/);
  const name = fc.oneof(
    fc.tuple(label, fc.constantFrom("org", "in", "co.in", "com.ru", "ru.net")),
    fc.tuple(fc.stringMatching(/^[а-я]{3,10}$/), fc.constant("рус")),
  );
  const planting = fc.oneof(
    fc.tuple(fc.constantFrom(...SPELLINGS), fc.constantFrom(...IN_BODY, ...ELSEWHERE)),
    fc.tuple(fc.constantFrom(...BREAKS), fc.constantFrom(...IN_BODY)),
  );

  it("finds a name with a typist's slip in its zone, and none in a sentence that opens with in", async () => {
    for (const typed of ["образец. рус", "образец.pyc"])
      expect(await namesIn(`Сайт ${typed} обманывает.`), typed).to.deep.equal([
        domainToASCII("образец.рус"),
      ]);
    expect(await namesIn("It was a scam. in the end I paid.")).to.deep.equal([]);
  });

  it("finds a served name wherever and however it is planted", () =>
    fc.assert(
      fc.asyncProperty(name, planting, fc.nat(), async (parts, [spell, plant], at) => {
        const raw = plant(spell(parts.join("."), at));
        expect((await scanOf(raw)).names, `${raw}`).to.include(domainToASCII(parts.join(".")));
      }),
      { ...SEEDED, numRuns: 1000 },
    ));

  it("finds nothing in prose, in other zones, or in the mail's own headers", async () => {
    const body = "It is bad.\nIn short: far.com, far.info, far.org.uk and far.organic are scams.";
    const scan = await scanOf(mail(body, { From: "ann@sender.org", Cc: "bo@copy.in" }));
    expect(scan).to.deep.equal({ names: [], onlyWithWww: [], opaque: false });
  });

  it("does not run the names of a list together", async () => {
    expect(await namesIn("one.org\ntwo.in\nthree.org")).to.deep.equal([
      "one.org",
      "two.in",
      "three.org",
    ]);
  });

  it("invents no shorter name inside one with digits or accents", async () => {
    const names = ["shop24.org", "münchen.org", "магазин-24.рус"];
    expect(await namesIn(names.join(" "))).to.deep.equal(names.map((each) => domainToASCII(each)));
  });

  it("passes over the desk's own addresses, but only whole", async () => {
    expect(await namesIn("To Abuse@The-Registry.org, abuse+x@the-registry.org.")).to.deep.equal([]);
    const others = [
      "noabuse@the-registry.org",
      "the-registry.org",
      "abuse@the-registry.org.example",
    ];
    for (const text of others) expect(await namesIn(text)).to.deep.equal(["the-registry.org"]);
  });

  it("passes over the name of the markup language, but not a link to its makers", async () => {
    const page = (body: string) => `<html xmlns="http://www.w3.org/TR/REC-html40">${body}</html>`;
    expect((await scanOf(mail(page("Hi"), HTML))).names).to.deep.equal([]);
    const link = '<a href="http://www.w3.org/">this</a>';
    expect((await scanOf(mail(page(link), HTML))).names).to.deep.equal(["w3.org"]);
  });

  it("tells which names stand only as a bare www", async () => {
    const body = "www.one.org, www.two.org/a, http://www.three.org, www.four.org and four.org";
    expect((await scanOf(mail(body))).onlyWithWww).to.deep.equal(["one.org"]);
  });

  const opaque: Record<string, Buffer> = {
    "a tiny inline picture": multipart(
      [TEXT, ["image/gif\nContent-ID: <a>", "GIF"]],
      {},
      "related",
    ),
    "a picture within the HTML": mail('<img src="data:image/png;base64,AAAA">', HTML),
    "a PDF": multipart([TEXT, file("application/pdf", "a.pdf", "%PDF-")]),
    "binary data called text": multipart([TEXT, file("text/plain", "a.txt", "a\0b\0")]),
    "encrypted text": mail("-----BEGIN PGP MESSAGE-----\nAAAA"),
    "too many names": mail(Array.from({ length: 2100 }, (_, n) => `x@n${n}.org`).join("\n")),
  };
  for (const [what, raw] of Object.entries(opaque)) {
    it(`owns that it could not search ${what}`, async () => {
      expect((await scanOf(raw)).opaque).to.equal(true);
    });
  }

  it("does not count a detached signature as unsearched", async () => {
    const signature = file("application/pkcs7-signature", "smime.p7s", "\0\0");
    expect((await scanOf(multipart([TEXT, signature], {}, "signed"))).opaque).to.equal(false);
  });
});
