import iconv from "iconv-lite";
import { decodeText } from "../../mime/charset.js";
import type { Contents } from "../contents.js";
import { CHARACTERS, CODE_PAGES, DESTINATIONS, type Destination } from "./rtf-words.js";
import { hyperlinkIn, TextWriter } from "./text-writer.js";

/** A control word with its number, a byte in hexadecimal, a control symbol, a brace, or text. */
const TOKEN = /\\([a-z]{1,32})(-?\d{1,10})? ?|\\'([\da-f]{2})|\\([^])|([{}])|([^\\{}]+)/giy;
const DEEPEST = 1000;
const WESTERN = 1252;

interface Group {
  destination: Destination;
  font: number;
  /** How many characters stand in for each \u. */
  substitutes: number;
  isField: boolean;
}

/** Microsoft's Rich Text Format 1.9.1. */
export function readRtf(content: Buffer, longest: number): Contents {
  return new RtfReader(content.toString("latin1"), longest).read();
}

class RtfReader {
  private readonly writer: TextWriter;
  private readonly outer: Group[] = [];
  private readonly codePages = new Map<number, number>();
  private readonly pictures: string[] = [];
  private group: Group = { destination: "text", font: 0, substitutes: 1, isField: false };
  private codePage = WESTERN;
  private bytes = "";
  private field = "";
  private aside = "";
  private toSkip = 0;
  private isInTable = false;
  private isPartial = false;

  constructor(
    private readonly source: string,
    longest: number,
  ) {
    this.writer = new TextWriter(longest);
  }

  read(): Contents {
    const tokens = new RegExp(TOKEN);
    for (let token = tokens.exec(this.source); token; token = tokens.exec(this.source)) {
      const [, word, number, hex, symbol, brace, text] = token;
      if (this.writer.isFull || this.outer.length > DEEPEST) break;
      if (word === "bin") tokens.lastIndex += Math.max(Number(number ?? 0), 0);
      else if (word) this.control(word, Number(number ?? 0));
      else if (hex) this.addBytes(String.fromCharCode(parseInt(hex, 16)));
      else if (symbol) this.control(/[\r\n]/.test(symbol) ? "par" : symbol, 0);
      else if (brace) this.openOrClose(brace);
      else if (text) this.addBytes(text.replace(/[\r\n]+/g, ""));
    }
    this.flush();
    const { pictures, aside, writer } = this;
    const isPartial = this.isPartial || this.outer.length > 0;
    return {
      text: writer.text,
      aside,
      gap: isPartial ? "partly" : pictures.length > 0 ? "pictures" : null,
      pictures: pictures.map((hex) => ({ unpack: () => Buffer.from(hex, "hex") })),
    };
  }

  private openOrClose(brace: string): void {
    this.flush();
    this.toSkip = 0;
    if (brace === "}" && this.group.isField) {
      if (this.group.destination === "text") this.writer.link(hyperlinkIn(this.field));
      [this.aside, this.field] = [`${this.aside}\n${this.field}\n`, ""];
    }
    if (brace === "{") this.outer.push(this.group);
    this.group =
      brace === "{" ? { ...this.group, isField: false } : (this.outer.pop() ?? this.group);
  }

  private control(word: string, number: number): void {
    this.flush();
    const { group } = this;
    if (word === "ansicpg") this.codePage = number;
    else if (word === "f" || word === "deff") group.font = number;
    else if (word === "fcharset") this.codePages.set(group.font, CODE_PAGES[number] ?? 0);
    else if (word === "uc") group.substitutes = number;
    else if (word === "field") group.isField = true;
    else if (word === "u") {
      this.write(String.fromCharCode(number));
      this.toSkip = group.substitutes;
    } else if (CHARACTERS.has(word)) this.write(CHARACTERS.get(word)!);
    else if (DESTINATIONS.has(word)) this.enter(word);
    else if (group.destination === "text") this.layOut(word);
    else if (/^(par|line|cell)$/.test(word)) this.write("\n");
  }

  private enter(word: string): void {
    this.group.destination = DESTINATIONS.get(word)!;
    if (word === "pict") this.pictures.push("");
    if (word === "object") this.isPartial = true;
    // The text of a box stands within groups that are otherwise passed over.
    if (word === "shptxt") this.writer.endParagraph();
  }

  private layOut(word: string): void {
    if (/^(par|line|sect|page|nestcell)$/.test(word)) this.writer.endParagraph();
    else if (word === "cell") this.writer.endCell();
    else if (word === "row") this.writer.endRow();
    if (!this.isInTable && /^(trowd|intbl|par)$/.test(word)) this.writer.startCell();
    if (/^(trowd|intbl|row)$/.test(word)) this.isInTable = word !== "row";
  }

  private addBytes(bytes: string): void {
    const { destination } = this.group;
    if (destination === "picture") this.pictures[this.pictures.length - 1] += bytes;
    else if (destination !== "none") this.bytes += bytes.slice(this.toSkip);
    this.toSkip = Math.max(this.toSkip - bytes.length, 0);
  }

  /** Bytes are decoded in runs, since a character may take two. */
  private flush(): void {
    if (this.bytes === "") return;
    const codePage = this.codePages.get(this.group.font) || this.codePage;
    const bytes = Buffer.from(this.bytes, "latin1");
    this.bytes = "";
    // Programs state the Western code page without looking, so only that one is doubted.
    const isTrusted = codePage !== WESTERN && iconv.encodingExists(`cp${codePage}`);
    this.write(isTrusted ? iconv.decode(bytes, `cp${codePage}`) : decodeText(bytes));
  }

  private write(text: string): void {
    const { destination } = this.group;
    if (destination === "text") this.writer.write(text);
    else if (destination === "aside") this.aside += text;
    else if (destination === "field") this.field += text;
  }
}
