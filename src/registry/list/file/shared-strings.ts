import { deflateRawSync, inflateRawSync } from "node:zlib";
import { readAllXml, unescaped } from "./xml.js";

const PAGE = 128;
const MOST_OPEN_PAGES = 256;

/** A workbook keeps all its text in one table. For a million rows that fits in memory only packed. */
export class SharedStrings {
  private readonly packed: string[] = [];
  private readonly open = new Map<number, string[]>();
  private readonly last: string[] = [];

  async load(bytes: AsyncIterable<Buffer>): Promise<void> {
    let whole = "";
    let isPhonetic = false;
    await readAllXml(bytes, {
      open: (tag) => (isPhonetic ||= tag === "rPh"),
      close: (tag, text) => {
        if (tag === "t" && !isPhonetic) whole += text;
        if (tag !== "si") return;
        this.add(unescaped(whole));
        [whole, isPhonetic] = ["", false];
      },
    });
  }

  at(index: number): string | undefined {
    const number = Math.floor(index / PAGE);
    return (this.open.get(number) ?? this.unpack(number))[index % PAGE];
  }

  private add(text: string): void {
    if (this.last.push(text) < PAGE) return;
    // As a string, it does not pin zlib's whole output buffer.
    this.packed.push(deflateRawSync(JSON.stringify(this.last.splice(0))).toString("latin1"));
  }

  private unpack(number: number): string[] {
    const packed = this.packed[number];
    if (packed === undefined) return number === this.packed.length ? this.last : [];
    const page = JSON.parse(inflateRawSync(Buffer.from(packed, "latin1")).toString()) as string[];
    if (this.open.size >= MOST_OPEN_PAGES) this.open.clear();
    this.open.set(number, page);
    return page;
  }
}
