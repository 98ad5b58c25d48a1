/** A cell that holds more than this is a box of the page's layout, and no part of a list. */
const LONGEST_CELL = { characters: 400, lines: 6 };

/** Gathers a document's text: a line for each paragraph or row, with tabs between the cells. */
export class TextWriter {
  private lines: string[] = [];
  private line = "";
  private cells: string[] = [];
  /** Where the lines of the cell in hand begin. */
  private cellStart = 0;
  private length = 0;

  constructor(private readonly longest: number) {}

  get isFull(): boolean {
    return this.length > this.longest;
  }

  get text(): string {
    return [...this.lines, ...this.cells, this.line].join("\n").replace(/\n{3,}/g, "\n\n");
  }

  write(text: string): void {
    this.line += text;
    this.length += text.length;
  }

  /** Follows a link's words with its target, as mail programs do. */
  link(target: string | undefined): void {
    this.write(linkTarget(this.line.slice(-(target?.length ?? 0) - 20), target));
  }

  endParagraph(): void {
    this.lines.push(this.line.replaceAll("\t", " "));
    this.line = "";
    this.length += 1;
  }

  startCell(): void {
    this.cellStart = this.lines.length;
  }

  endCell(): void {
    this.endParagraph();
    this.cells.push(this.lines.splice(this.cellStart).join("\n").trim());
  }

  endRow(): void {
    const cells = this.cells.splice(0);
    this.lines.push(cells.some(isBox) ? cells.join("\n\n") : rowOf(cells));
    this.startCell();
  }
}

export function rowOf(cells: string[]): string {
  return cells.map((cell) => withNamesJoined(cell).replace(/\s+/g, " ")).join("\t");
}

/** Empty if the words already show it, or if it is no web address. */
export function linkTarget(words: string, target = ""): string {
  const isShown = words.split(/[\s<>()]+/).some((word) => bareLink(word) === bareLink(target));
  return /^https?:\/\//i.test(target) && !isShown ? ` <${target.replace(/\s/g, "")}>` : "";
}

/** The target of a Word field such as HYPERLINK "…", or of a spreadsheet's HYPERLINK("…"). */
export function hyperlinkIn(instruction: string): string | undefined {
  return /HYPERLINK[ (]+"?([^"\s]+)/i.exec(instruction)?.[1];
}

/** Joins a name that a line's end parts after a hyphen. */
export function withNamesJoined(text: string): string {
  return text.replace(/(?<=[\p{L}\d]-) ?\n(?=[\p{Ll}\d][\p{L}\d-]{0,62}\[?\.\]?\p{L}{2})/gu, "");
}

function isBox(cell: string): boolean {
  return cell.length > LONGEST_CELL.characters || cell.split("\n").length > LONGEST_CELL.lines;
}

function bareLink(link: string): string {
  return link.replace(/^https?:\/\/|\/?[.,;]?$/gi, "").toLowerCase();
}
