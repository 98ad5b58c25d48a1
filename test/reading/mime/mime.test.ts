import { expect } from "chai";
import fc from "fast-check";
import iconv from "iconv-lite";
import { mail, multipart, read, readBody, SEEDED } from "../sample-mail.js";

const RUSSIAN = ["сайт", "рассылает", "спам", "Просим", "принять", "меры", "домен", "жалоба"];

async function refusal(raw: Buffer): Promise<string> {
  return read(raw).then(
    () => "it was read",
    (error: Error) => error.message,
  );
}

describe("awkward MIME", () => {
  it("keeps the last letter of a subject in raw UTF-8", async () => {
    for (const subject of ["ДОГОВОР", "Voilà"])
      expect(
        (await read(Buffer.from(`From: a@b.example\r\nSubject: ${subject}\r\n\r\nx`))).subject,
      ).to.equal(subject);
  });

  it("reads Russian in either old charset, whatever the label says", () => {
    const sentence = fc
      .array(fc.constantFrom(...RUSSIAN), { minLength: 4 })
      .map((words) => words.join(" "));
    const charset = fc.constantFrom("windows-1251", "koi8-r", "utf-8");
    const label = fc.constantFrom("", "us-ascii", "utf-8", "iso-8859-1", "windows-1251", "koi8-r");
    return fc.assert(
      fc.asyncProperty(sentence, charset, label, async (text, real, said) => {
        const type = said ? `text/plain; charset=${said}` : null;
        expect(
          (await read(mail(iconv.encode(text, real), { "Content-Type": type }))).text,
        ).to.equal(text);
      }),
      SEEDED,
    );
  });

  it("reads unlabelled Western text as Western", async () => {
    const text = "Hameçonnage détecté à côté";
    expect(
      (await read(mail(iconv.encode(text, "latin1"), { "Content-Type": null }))).text,
    ).to.equal(text);
  });

  it("reads a subject in raw KOI8-R", async () => {
    const raw = iconv.encode("From: a@post.example\nSubject: Жалоба на сайт\n\nтекст", "koi8-r");
    expect((await read(raw)).subject).to.equal("Жалоба на сайт");
  });

  it("reads the words of a multipart whose boundary never comes", async () => {
    expect(
      (await readBody("Still here.", { "Content-Type": "multipart/mixed; boundary=lost" })).text,
    ).to.equal("Still here.");
  });

  it("gives addresses in lower case with ASCII domains, and the nearest ancestor first", async () => {
    const reading = await readBody("x", {
      From: "Ольга <Olga@Пример.рус>",
      "Delivered-To": "Desk+1@registry.example",
      References: "<1@a> <2@a>",
    });
    expect(reading).to.deep.include({
      from: "olga@xn--e1afmkfd.xn--p1acf",
      fromName: "Ольга",
      recipients: ["desk+1@registry.example", "abuse@registry.example"],
      references: ["2@a", "1@a"],
    });
  });

  it("tells of what it cannot open, but not of logos and signatures", async () => {
    const { unread, attachments } = await read(
      multipart([
        ["text/plain", "See these."],
        ["image/png; name=logo.png\nContent-ID: <logo>\nContent-Disposition: inline", "png"],
        ["application/pgp-signature", "signature"],
        ["image/png; name=page.png\nContent-Disposition: attachment", "png"],
        ["application/ms-tnef; name=winmail.dat", "tnef"],
        ["application/pkcs7-mime; name=smime.p7m", "secret"],
        ["application/pdf; name=letter.pdf", "pdf"],
      ]),
    );
    expect(unread.map(({ reason }) => reason)).to.deep.equal([
      "image",
      "tnef",
      "encrypted",
      "format",
    ]);
    expect(attachments).to.have.length(4);
  });

  it("reads any bytes after the headers, and gives only strings that can be stored", () => {
    const piece = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.constantFrom(
        "\n",
        "\0",
        "> ",
        "http://",
        "a.org",
        "[.]",
        "<a href='",
        "&#xD800;",
        "&#0;",
        "=00",
        "%00",
        "#a ",
        "phishing ",
      ),
    );
    const text = fc.array(piece, { maxLength: 30 }).map((pieces) => pieces.join(""));
    const type = fc.constantFrom(
      "text/plain",
      "text/html",
      "text/csv",
      "message/rfc822",
      "message/feedback-report",
      "text/plain; charset=utf-16",
    );
    const from = fc.constantFrom(
      "a@post.example",
      "mailer-daemon@post.example",
      "=?utf-8?q?=00?= <\0@a>",
    );
    return fc.assert(
      fc.asyncProperty(text, text, type, from, async (body, subject, contentType, From) => {
        const reading = await readBody(body, {
          From,
          Subject: subject.replace(/[\r\n]/g, " "),
          "Content-Type": contentType,
        });
        expect(JSON.stringify({ ...reading, attachments: [] })).not.to.match(
          /(?<!\\)\\u(0000|d[89a-f])/,
        );
      }),
      { ...SEEDED, numRuns: 400 },
    );
  });
});

describe("limits", () => {
  function nested(depth: number): Buffer {
    return depth === 0
      ? mail("core")
      : mail(nested(depth - 1), { "Content-Type": "message/rfc822" });
  }

  function listing(count: number): Buffer {
    return mail(`Phishing:\n${Array.from({ length: count }, (_, n) => `lure${n}.org`).join("\n")}`);
  }

  it("refuses what is not mail", async () => {
    expect(await refusal(Buffer.alloc(0))).to.include("it is empty");
    expect(await refusal(Buffer.from("a shopping list\n"))).to.include("not a mail");
  });

  it("reads 20 nested messages and refuses 21", async () => {
    expect((await read(nested(20))).body).to.include("core");
    expect(await refusal(nested(21))).to.include("more than 20 nested messages");
  });

  it("reads 1,000 domains and refuses 1,001", async () => {
    expect((await read(listing(1000))).domains).to.have.length(1000);
    expect(await refusal(listing(1001))).to.include("more than 1,000 domains");
  });

  it("refuses a mail that is too large, too long or too deep", async () => {
    expect(await refusal(Buffer.alloc(51 * 2 ** 20))).to.include("larger than 50 MB");
    expect(await refusal(mail("a\n".repeat(300_001)))).to.include("300,000 lines");
    expect(await refusal(mail("<div>".repeat(2000), { "Content-Type": "text/html" }))).to.include(
      "HTML nested",
    );
  });

  it("reads a line of a megabyte", async () => {
    const { domains } = await readBody(
      `${"a.".repeat(250_000)} ${"[.] ".repeat(125_000)} Phishing at bad-site.org`,
    );
    expect(domains).to.have.length(1);
  });
});
