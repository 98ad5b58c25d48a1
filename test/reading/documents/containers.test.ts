import { gzipSync } from "node:zlib";
import { expect } from "chai";
import fc from "fast-check";
import iconv from "iconv-lite";
import { mail, names, OFFICER, read, SEEDED, summarized } from "../sample-mail.js";
import { pdfOf } from "../sample-pdf.js";
import {
  cmsOf,
  docxOf,
  mailWith,
  msgOf,
  paragraph,
  SCREENSHOT,
  readWith,
  tnefOf,
  zipOf,
} from "./sample-files.js";

const LIST = "bad-site.org\nworse-site.org\n";
const LURE = "Your mailbox is full. Verify your account at https://bad-site.org/login now.";
const COMPLAINT = "Phishing at bad-site[.]org";

function replacing(bytes: Buffer, from: string, to: Buffer): Buffer {
  return Buffer.from(bytes.toString("latin1").replaceAll(from, to.toString("latin1")), "latin1");
}

function opaque(cms: Buffer, headers = {}): Buffer {
  const type = { "Content-Type": "application/pkcs7-mime", "Content-Transfer-Encoding": "base64" };
  return mail(cms.toString("base64"), { ...type, ...headers });
}

describe("an archive", () => {
  it("gives the letter beside its signature, under its Russian name", async () => {
    const zip = zipOf({
      "QQQQQQ.pdf": await pdfOf([COMPLAINT]),
      "QQQQQQ.pdf.sig": cmsOf().toString("base64"),
    });
    const { domains, unread, scan, attachments } = await readWith({
      "a.zip": replacing(zip, "QQQQQQ", iconv.encode("Запрос", "cp866")),
    });
    expect(domains[0]).to.include({ name: "bad-site.org", file: "a.zip/Запрос.pdf" });
    expect([unread, scan.opaque, attachments.length]).to.deep.equal([[], false, 1]);
  });

  it("is opened within another, and gives a lure or a list", async () => {
    const nested = zipOf({ "inner.gz": gzipSync(zipOf({ "names.txt": LIST })) });
    expect(names((await readWith({ a: nested })).domains)).to.deep.equal([
      "bad-site.org",
      "worse-site.org",
    ]);
    const lure = await readWith({
      "a.zip": zipOf({ sample: mail(LURE, { From: "it@mailer.example" }) }),
    });
    expect(lure.domains[0]).to.deep.include({ name: "bad-site.org", evidence: ["lure-link"] });
  });

  it("stays unread if it has a password", async () => {
    const zip = zipOf({ "names.txt": LIST });
    zip[zip.indexOf("PK\x01\x02") + 8]! |= 1;
    const { domains, unread, scan } = await readWith({ "a.zip": zip });
    expect([domains, unread, scan.opaque]).to.deep.equal([
      [],
      [{ filename: "a.zip", reason: "password" }],
      true,
    ]);
  });

  it("tells of whatever is past a limit, and the body still accuses", async () => {
    const deep = [1, 2, 3, 4, 5, 6].reduce<Buffer>((inner) => gzipSync(inner), Buffer.from(LIST));
    const many = Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`${n}.txt`, "text"]));
    const files = { bomb: gzipSync(Buffer.alloc(26 << 20), { level: 1 }), deep, many: zipOf(many) };
    const { domains, unread, scan } = await readWith(files, COMPLAINT);
    expect([names(domains), scan.opaque]).to.deep.equal([["bad-site.org"], true]);
    expect(
      unread.map(({ filename, reason }) => `${filename.slice(0, 4)} ${reason}`),
    ).to.have.members(["bomb limit", "deep limit", "many partly"]);
  });

  it("is not taken for the PDF that stands near its start", async () => {
    const tar = Buffer.concat([Buffer.from("a.pdf"), Buffer.alloc(507), await pdfOf(["Text"])]);
    expect((await readWith({ "a.tar": tar })).unread).to.deep.equal([
      { filename: "a.tar", reason: "format" },
    ]);
  });

  it("gives up its mail if that alone would take the complaint past a limit", async () => {
    const links = Array.from({ length: 10_001 }, (_, n) => `site-${n}.org`).join("\n");
    const { domains, unread } = await readWith(
      { "a.zip": zipOf({ "a.eml": mail(links) }) },
      COMPLAINT,
    );
    expect([names(domains), unread.length]).to.deep.equal([["bad-site.org"], 1]);
  });

  it("leaves its pictures packed, and tells of them and of what it cannot read", async () => {
    const { unread } = await readWith({
      "a.zip": zipOf({ "a.txt": SCREENSHOT, "b.exe": Buffer.of(77, 90, 0, 0) }),
    });
    expect(unread).to.deep.equal([
      { filename: "a.zip/a.txt", reason: "image" },
      { filename: "a.zip/b.exe", reason: "format" },
    ]);
  });
});

describe("Outlook's formats", () => {
  it("reads a .msg file as an enclosed mail, in Unicode or in a code page", async () => {
    const unicode = msgOf({
      "0037001F": "Mailbox",
      "1000001F": LURE,
      "0C1F001F": "it@mailer.example",
    });
    const { domains, passages, unread } = await readWith({ "a.eml": unicode });
    expect([names(domains), unread]).to.deep.equal([["bad-site.org"], []]);
    expect(passages[0]?.heading).to.equal("From: <it@mailer.example>\nSubject: Mailbox");
    const russian = "Подтвердите свои данные на сайте https://пример.рус/вход";
    const ansi = msgOf({
      "001A001E": Buffer.from("IPM.Note"),
      "1000001E": iconv.encode(russian, "cp1251"),
    });
    expect((await readWith({ "a.msg": ansi })).passages[0]?.text).to.equal(russian);
  });

  it("puts the files of winmail.dat in its place, and takes the links from its rich text", async () => {
    const rtf = String.raw`{\rtf1 Phishing URL: {\field{\*\fldinst HYPERLINK "https://bad-site.org/a"}{\fldrslt here}}}`;
    const raw = mailWith(
      { "winmail.dat": tnefOf({ "notes.txt": "None" }, rtf) },
      "Phishing URL: here",
      { "X-MS-TNEF-Correlator": "1" },
    );
    const { domains, attachments, unread } = await read(raw);
    expect([names(domains), attachments.map(({ filename }) => filename), unread]).to.deep.equal([
      ["bad-site.org"],
      ["notes.txt"],
      [],
    ]);
  });

  it("keeps what stands before the damage in winmail.dat", async () => {
    const torn = tnefOf({ "names.txt": LIST, "more.txt": LIST }).subarray(0, -10);
    const { domains, unread } = await readWith({ "winmail.dat": torn });
    expect([domains.length, unread]).to.deep.equal([
      2,
      [{ filename: "winmail.dat", reason: "partly" }],
    ]);
  });
});

describe("S/MIME", () => {
  const signed = cmsOf("Content-Type: text/plain\r\n\r\n#block\r\nThe page steals passwords.");

  it("gives an officer's command from opaque signed mail", async () => {
    const { summary } = await summarized(opaque(signed, { From: OFFICER }));
    expect(summary.instructions).to.deep.include({
      commands: [{ name: "block", argument: "" }],
      message: "The page steals passwords.",
    });
    expect([summary.files, summary.unread, summary.scan.opaque]).to.deep.equal([[], [], false]);
  });

  it("takes no command from signed mail or winmail.dat that an officer only attached", async () => {
    const files = { "smime.p7m": signed, "winmail.dat": tnefOf({}, String.raw`{\rtf1 #lift}`) };
    const { summary } = await summarized(mailWith(files, "", { From: OFFICER }));
    expect([summary.instructions.commands, summary.text]).to.deep.equal([[], ""]);
  });

  it("opens a signed document, and leaves encrypted mail unread", async () => {
    expect(
      names((await readWith({ "a.docx.p7s": cmsOf(docxOf(paragraph(COMPLAINT))) })).domains),
    ).to.deep.equal(["bad-site.org"]);
    const { unread } = await read(opaque(cmsOf("secret", "1.2.840.113549.1.7.3")));
    expect(unread[0]?.reason).to.equal("encrypted");
  });
});

describe("a damaged attachment", () => {
  it("never keeps the body from being read", async () => {
    const whole = [
      zipOf({ "names.txt": LIST }),
      gzipSync(LIST),
      docxOf(paragraph("Text")),
      tnefOf({ "a.txt": "Text" }, String.raw`{\rtf1 Text}`),
      cmsOf("Content-Type: text/plain\r\n\r\nText"),
      Buffer.from(
        String.raw`{\rtf1\ansicpg1251{\fonttbl{\f1\fcharset204 A;}}\trowd\u1087?\'e0\cell\row{\pict 00}}`,
      ),
    ];
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 });
    const holds = fc.asyncProperty(
      fc.constantFrom(...whole),
      changes,
      fc.nat(20),
      async (file, bytes, cut) => {
        const damaged = Buffer.from(file.subarray(0, file.length - cut));
        for (const [at, byte] of bytes) damaged[at % damaged.length] = byte;
        expect(names((await readWith({ a: damaged }, COMPLAINT)).domains)).to.deep.equal([
          "bad-site.org",
        ]);
      },
    );
    await fc.assert(holds, SEEDED);
  });
});
