import { decodeText } from "../../mime/charset.js";
import { headOf, withRtfBody, type OutlookMail } from "./outlook-mail.js";

/** MS-OXTNEF section 2.1.3, without the type in the upper half of each number. */
const ATTRIBUTE = {
  subject: 0x8004,
  body: 0x800c,
  fileData: 0x800f,
  fileName: 0x8010,
  nextFile: 0x9002,
  mailProperties: 0x9003,
  fileProperties: 0x9005,
  codePage: 0x9007,
};
const PROPERTY = {
  subject: 0x0037,
  headers: 0x007d,
  body: 0x1000,
  rtf: 0x1009,
  html: 0x1013,
  fileData: 0x3701,
  fileName: 0x3707,
  contentId: 0x3712,
};
const [OBJECT, ANSI, UNICODE, BINARY, SEVERAL] = [0x0d, 0x1e, 0x1f, 0x102, 0x1000];
/** Any other type of a fixed size takes four bytes. */
const SIZES: Record<number, number> = { 5: 8, 6: 8, 7: 8, 0x14: 8, 0x40: 8, 0x48: 16 };
const GUID = 16;
const FIRST_NAMED = 0x8000;

/** The attributes and properties of the mail or of one file. Their numbers do not overlap. */
type Values = Map<number, { type: number; bytes: Buffer }>;

/** Outlook's winmail.dat. What stands before any damage is kept. */
export function readTnef(tnef: Buffer): OutlookMail {
  const [mail, files] = [new Map() as Values, [] as Values[]];
  const isPartial = !readAttributes(new Cursor(tnef.subarray(6)), mail, files);
  const codePage = mail.get(ATTRIBUTE.codePage)?.bytes.readUInt32LE(0);
  const text = (values: Values, ...ids: number[]) => {
    const { type, bytes } = ids.map((id) => values.get(id)).find(Boolean) ?? {};
    const charset = type === UNICODE ? "utf-16le" : type === BINARY ? "" : `cp${codePage}`;
    return bytes ? decodeText(bytes, charset).replace(/\0+$/, "") : "";
  };
  const subject = text(mail, PROPERTY.subject, ATTRIBUTE.subject);
  const found = {
    head: text(mail, PROPERTY.headers) || headOf({ Subject: subject || " " }),
    text: text(mail, PROPERTY.body, ATTRIBUTE.body),
    html: text(mail, PROPERTY.html),
    files: files.map((file) => ({
      name: text(file, PROPERTY.fileName, ATTRIBUTE.fileName),
      content:
        (file.get(PROPERTY.fileData) ?? file.get(ATTRIBUTE.fileData))?.bytes ?? Buffer.alloc(0),
      contentId: text(file, PROPERTY.contentId) || undefined,
    })),
    isPartial,
  };
  return withRtfBody(found, mail.get(PROPERTY.rtf)?.bytes);
}

/** False if they end too soon. */
function readAttributes(cursor: Cursor, mail: Values, files: Values[]): boolean {
  try {
    // Some senders add a line end.
    while (cursor.left > 2) {
      const isOfMail = cursor.take(1)[0] === 1;
      const id = cursor.number() & 0xffff;
      const bytes = cursor.take(cursor.number());
      cursor.take(2);
      if (id === ATTRIBUTE.nextFile || (!isOfMail && files.length === 0)) files.push(new Map());
      const values = isOfMail ? mail : files.at(-1)!;
      const hasProperties = id === ATTRIBUTE.mailProperties || id === ATTRIBUTE.fileProperties;
      if (hasProperties) readProperties(new Cursor(bytes), values);
      else values.set(id, { type: ANSI, bytes });
    }
    return true;
  } catch {
    return false;
  }
}

/** Section 2.1.3.4. */
function readProperties(cursor: Cursor, values: Values): void {
  for (let left = cursor.number(); left > 0; left--) {
    const tag = cursor.number();
    const [id, type] = [tag >>> 16, tag & 0xffff & ~SEVERAL];
    if (id >= FIRST_NAMED) skipName(cursor);
    const hasLength = [OBJECT, ANSI, UNICODE, BINARY].includes(type);
    for (let count = hasLength || tag & SEVERAL ? cursor.number() : 1; count > 0; count--) {
      const bytes = cursor.padded(hasLength ? cursor.number() : (SIZES[type] ?? 4));
      if (id < FIRST_NAMED)
        values.set(id, { type, bytes: bytes.subarray(type === OBJECT ? GUID : 0) });
    }
  }
}

function skipName(cursor: Cursor): void {
  cursor.take(GUID);
  const isString = cursor.number() === 1;
  const length = cursor.number();
  if (isString) cursor.padded(length);
}

class Cursor {
  private at = 0;

  constructor(private readonly bytes: Buffer) {}

  get left(): number {
    return this.bytes.length - this.at;
  }

  take(length: number): Buffer {
    if (length > this.left) throw new RangeError("It ends too soon.");
    return this.bytes.subarray(this.at, (this.at += length));
  }

  padded(length: number): Buffer {
    return this.take(Math.ceil(length / 4) * 4).subarray(0, length);
  }

  number(): number {
    return this.take(4).readUInt32LE(0);
  }
}
