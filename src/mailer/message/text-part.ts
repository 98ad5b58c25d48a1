const LONGEST_LINE = 76;
const [LF, CR, SPACE, EQUALS, TILDE] = [0x0a, 0x0d, 0x20, 0x3d, 0x7e];
const HEX = Buffer.from("0123456789ABCDEF");

/** A MIME part, ready to send. nodemailer's encoder takes longer than all the rest of a notice. */
export function textPart(type: "plain" | "html", text: string): Buffer {
  const bytes = Buffer.from(text);
  // Cyrillic would treble in quoted-printable.
  const isLatin = bytes.length < text.length * 1.25;
  const head =
    `Content-Type: text/${type}; charset=utf-8\r\n` +
    `Content-Transfer-Encoding: ${isLatin ? "quoted-printable" : "base64"}\r\n\r\n`;
  return Buffer.concat([Buffer.from(head), isLatin ? quotedPrintable(bytes) : base64(text)]);
}

/** RFC 2045 section 6.8. */
function base64(text: string): Buffer {
  const encoded = Buffer.from(text.replaceAll("\n", "\r\n")).toString("base64");
  return Buffer.from(encoded.replace(/.{76}(?=.)/g, "$&\r\n"));
}

let scratch = Buffer.alloc(0);

/** RFC 2045 section 6.7. The result is good only until the next call. */
function quotedPrintable(bytes: Buffer): Buffer {
  if (scratch.length < bytes.length * 4) scratch = Buffer.alloc(bytes.length * 4);
  const out = scratch;
  let end = 0;
  let lineStart = 0;
  for (let at = 0; at < bytes.length; at += 1) {
    const byte = bytes[at] as number;
    const isTrailing = byte === SPACE && (bytes[at + 1] ?? LF) === LF;
    const isLiteral = byte >= SPACE && byte <= TILDE && byte !== EQUALS && !isTrailing;
    if (byte === LF || end - lineStart + (isLiteral ? 1 : 3) >= LONGEST_LINE) {
      if (byte !== LF) out[end++] = EQUALS;
      out[end++] = CR;
      out[end++] = LF;
      lineStart = end;
    }
    if (isLiteral) {
      out[end++] = byte;
    } else if (byte !== LF) {
      out[end++] = EQUALS;
      out[end++] = HEX[byte >> 4] as number;
      out[end++] = HEX[byte & 15] as number;
    }
  }
  return out.subarray(0, end);
}
