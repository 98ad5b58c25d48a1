import { DOCUMENT_LIMITS } from "../limits.js";
import { Totals } from "../mime/totals.js";
import { Unopened } from "./contents.js";

/** What the documents of one mail may still use. One of them must leave room for the others. */
export class Allowance {
  files = DOCUMENT_LIMITS.files;
  pages = DOCUMENT_LIMITS.pages;
  bytes = DOCUMENT_LIMITS.unpackedMegabytes * 2 ** 20;
  characters = DOCUMENT_LIMITS.characters;
  readonly largestFile = DOCUMENT_LIMITS.fileMegabytes * 2 ** 20;

  constructor(readonly totals = new Totals()) {}

  spend(what: "files" | "bytes", amount: number): void {
    if (amount > this[what]) throw new Unopened("limit");
    this[what] -= amount;
  }

  get mostFiles(): number {
    return Math.min(this.files, DOCUMENT_LIMITS.files / 2);
  }

  get mostPages(): number {
    return Math.min(this.pages, DOCUMENT_LIMITS.pages / 2);
  }

  get longestText(): number {
    return Math.min(this.characters, DOCUMENT_LIMITS.characters / 2);
  }
}
