import type { Paper } from "../../rules/input.js";
import type { Attachment, Reading } from "../reading.js";
import type { Summarized } from "../summary.js";

export interface ReaderSettings {
  zones: string[];
  wordFiles: string[];
  staff: string[];
  arbitrators: string[];
  ownAddresses: string[];
}

export class Unreadable extends Error {}

export declare class MailReader {
  constructor(settings: ReaderSettings);
  warmUp(): void;
  summarizeAll(raws: Buffer[]): Promise<(Summarized | Unreadable)[]>;
  readWhole(raw: Buffer): Promise<Reading>;
  readPapers(files: Attachment[]): Promise<Paper[]>;
  readPdf(
    content: Buffer,
    mostPages: number,
    longestPage: number,
  ): Promise<{ count: number; texts: string[] } | null>;
}
