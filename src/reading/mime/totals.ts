import { checkLimit, JUDGED, LIMITS } from "../limits.js";

/** What a mail, and all that is found within it, has used of the limits. */
export class Totals {
  private enclosed = 0;
  private enclosedBytes = 0;
  private characters = 0;
  private lines = 0;
  private judged = 0;

  /** Counts a text, and returns how many of its characters may be judged. */
  addText(text: string | Buffer): number {
    this.characters += text.length;
    checkLimit("textMegabytes", this.characters / 2 ** 20);
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      checkLimit("textLines", ++this.lines);
    }
    const room = Math.max(Math.min(JUDGED.each, JUDGED.inAll - this.judged), JUDGED.least);
    this.judged += Math.min(room, text.length);
    return room;
  }

  /** False if there is no room to open it. Each level of enclosed mail is a further copy in memory. */
  addMail({ length }: Buffer): boolean {
    checkLimit("enclosedMessages", ++this.enclosed);
    const fits = this.enclosedBytes + length <= LIMITS.megabytes * 2 ** 20;
    if (fits) this.enclosedBytes += length;
    return fits;
  }
}
