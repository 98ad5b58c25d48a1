import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import fc from "fast-check";
import { parse } from "yaml";
import { checkWordFiles, loadWords } from "../../../src/config/words.js";
import { WEIGHTS } from "../../../src/reading/accused/evidence.js";
import { PhraseBook } from "../../../src/reading/language/phrases.js";
import { readMail } from "../../../src/reading/read-mail.js";
import { mail, SEEDED, zones } from "../sample-mail.js";

describe("an operator's word lists", () => {
  let folder: string;
  before(() => (folder = mkdtempSync(join(tmpdir(), "docket-words-"))));
  after(() => rmSync(folder, { recursive: true }));

  function load(content: string) {
    const file = join(folder, "ours.yaml");
    writeFileSync(file, content);
    return loadWords([file]);
  }

  it("add kinds and keep the shipped ones", async () => {
    const words = load("kinds:\n  fake-charity:\n    names: [sham appeal*]");
    const kindOf = async (body: string) =>
      (await readMail(mail(body), { zones, words })).abuse.kind;
    expect(await kindOf("bad-site.org runs sham appeals")).to.equal("fake-charity");
    expect(await kindOf("bad-site.org is phishing")).to.equal("phishing");
  });

  it("are refused with the file and the key at fault", () => {
    expect(() => load("cues:\n  offender: ['ab*']")).to.throw(/ours\.yaml: cues\.offender: "ab\*"/);
    expect(() => load("kinds:\n  spam:\n    nmes: [junk]")).to.throw(
      /ours\.yaml: kinds\.spam: .*nmes/,
    );
    expect(() => load("cues: [")).to.throw(/ours\.yaml/);
    expect(() => loadWords([join(folder, "none.yaml")])).to.throw(
      /none\.yaml: there is no such file/,
    );
  });
});

describe("the shipped word lists", () => {
  it("pass the check that an operator's files must, since no desk checks them", () => {
    const folder = fileURLToPath(new URL("../../../config/words", import.meta.url));
    checkWordFiles(readdirSync(folder).map((name) => join(folder, name)));
  });
});

describe("phrases", () => {
  function bookOf(phrase: string): PhraseBook {
    const book = new PhraseBook();
    book.add(phrase, true);
    return book;
  }

  it("match whole words, stems and choices, in any case and without accents", () => {
    const book = bookOf("faux|vol* détecté");
    expect(
      ["FAUX detecte", "volé, détecté", "fauxx détecté"].map((text) => book.isIn(text)),
    ).to.deep.equal([true, true, false]);
  });

  it("skip up to four words at a gap", () =>
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^[a-m]{1,8}$/), { maxLength: 8 }), (between) => {
        const text = ["steals", ...between, "passwords"].join(" ");
        expect(bookOf("steal* ... password*").isIn(text)).to.equal(between.length <= 4);
      }),
      SEEDED,
    ));
});

describe("the wording of evidence", () => {
  for (const language of ["en", "ru"]) {
    it(`covers every key in ${language}`, () => {
      const file = new URL(`../../../templates/phrases/evidence.${language}.yaml`, import.meta.url);
      expect(parse(readFileSync(file, "utf8")).evidence).to.have.all.keys(Object.keys(WEIGHTS));
    });
  }
});
