import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { cmsOf, docxOf, paragraph, zipOf } from "../reading/documents/sample-files.js";
import { explodingPdf, pdfOf } from "../reading/sample-pdf.js";
import { DESK } from "../support/registry.js";
import { site } from "./desk.js";

const MB = 2 ** 20;
const LINE = `https://${site(0)}/signin is a phishing page that steals passwords.\r\n`;
const HEAD = `From: reporter@cert.example\r\nTo: ${DESK}\r\nSubject: Complaint\r\nMIME-Version: 1.0\r\n`;
const ROW =
  "<tr><td>A visitor was sent to the copied page at noon, and then came back to it twice before one.</td></tr>";

const base64 = (content) => Buffer.from(content).toString("base64").replace(/.{76}/g, "$&\r\n");
const part = (type, body) => `Content-Type: ${type}\r\n\r\n${body}`;
const encoded = (type, content) =>
  part(`${type}\r\nContent-Transfer-Encoding: base64`, base64(content));
const file = (name, content, type = "application/octet-stream") =>
  encoded(`${type}; name="${name}"`, content);
const text = (body) => encoded("text/plain; charset=utf-8", body);
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

function mixed(parts, boundary = "cut") {
  const body = parts.map((each) => `--${boundary}\r\n${each}\r\n`).join("");
  return part(`multipart/mixed; boundary=${boundary}`, `${body}--${boundary}--\r\n`);
}

const beside = (...files) => mixed([text(LINE), ...files]);
const capture = () => file("capture.pcap", randomBytes(35 * MB));

async function paddedPdf(megabytes) {
  const pdf = await pdfOf([LINE]);
  return Buffer.concat([
    pdf,
    Buffer.from("%"),
    randomBytes(megabytes * MB),
    pdf.subarray(pdf.lastIndexOf("\nstartxref")),
  ]);
}

function nested(depth) {
  const inner = depth === 0 ? capture() : part("message/rfc822", HEAD + nested(depth - 1));
  return mixed([text(LINE), inner], `level${depth}x`);
}

/** Complaints about site(0) that are within the limits, and as costly as could be devised. */
const BODIES = {
  attachment: () => beside(capture()),
  garbled: () => mixed([text(Buffer.from(`${LINE}\xe0\xe1\xe2`, "latin1")), capture()]),
  html: () => encoded("text/html", `<p>${LINE}</p><table>${ROW.repeat(180_000)}</table>`),
  elements: () => encoded("text/html", `<p>${LINE}</p>${"<b>a</b><br>".repeat(1_600_000)}`),
  lines: () =>
    text(LINE + times(290_000, (n) => `Запись ${n}: http://${site(0)}/${n} открыта.\n`).join("")),
  links: () =>
    beside(
      ...times(4, (n) =>
        file(
          `${n}.txt`,
          times(
            70_000,
            (k) => `${k} a.co b.co c.co d.co e.co f.co g.co h.co i.co j.co k.co l.co\n`,
          ).join(""),
          "text/plain",
        ),
      ),
    ),
  nested: () => nested(19),
  "passed-on": async () =>
    beside(
      file("letter.pdf", await paddedPdf(6), "application/pdf"),
      file("b.bin", randomBytes(29 * MB)),
    ),
  "large-pdf": async () => beside(file("letter.pdf", await paddedPdf(35), "application/pdf")),
  "pdf-bomb": async () => beside(file("notice.pdf", await explodingPdf(600))),
  "zip-bomb": () =>
    beside(...times(5, (n) => file(`${n}.gz`, gzipSync(Buffer.alloc(300 * MB, n), { level: 1 })))),
  "full-zip": () =>
    beside(
      file(
        "a.zip",
        zipOf({ a: randomBytes(17 * MB), b: randomBytes(17 * MB), c: LINE.repeat(200_000) }),
      ),
    ),
  word: () =>
    beside(...times(3, (n) => file(`${n}.docx`, docxOf(paragraph(LINE).repeat(150_000))))),
  signed: () =>
    encoded("application/pkcs7-mime", cmsOf(beside(file("a.bin", randomBytes(25 * MB))))),
};

export const SHAPES = Object.keys(BODIES);

export async function largeMail(shape) {
  return Buffer.from(`Message-ID: <${shape}@cert.example>\r\n${HEAD}${await BODIES[shape]()}`);
}
