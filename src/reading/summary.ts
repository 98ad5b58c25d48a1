import type { Paper, Statements } from "../rules/input.js";
import type { Signature } from "../rules/parties/signature.js";
import type { Reading } from "./reading.js";

/** Stored with each summary. Raise it when a stored summary would no longer do. */
export const READING_VERSION = 3;

/**
 * The stored form of a reading, which is all that placing and the rules see. It is JSON, and
 * bounded: `text` and `instructions.message` are cut, except for the message of a member of staff.
 */
export interface Summary extends Omit<Reading, "body" | "attachments"> {
  /** The start of the new text, or else of any text that no passage holds. */
  excerpt: string;
  /** The desk's tokens, the likeliest to be answered first. */
  tokens: string[];
  /** The desk's own numbers: in the subject, and in the subject and the new text. */
  numbers: { inSubject: string[]; all: string[] };
  /** Words in upper case that may be an arbitrator's own case number. */
  foreignNumbers: { inSubject: string[]; inText: string[]; inPapers: string[] };
  says: Statements;
  /** Absent where it has none, or where there is no keyring and nothing turns on it. */
  signature?: Signature;
  /** The accused names that stand only as www.NAME. */
  onlyWithWww: string[];
  /** Every attachment. */
  files: FileSummary[];
  /** The attachments of an arbitrator's mail, or of a command. */
  papers: Paper[];
  /** The served names in an arbitrator's PDFs, those on first pages first. */
  namesInPapers: string[];
  /** The mail that a member of staff forwards with no command, as its author wrote it. */
  forwarded: (Summary & { mayBeLure: boolean }) | null;
}

export interface FileSummary {
  filename: string;
  contentType: string;
  embedded: boolean;
  size: number;
  sha256: string;
  /** It is a picture or a PDF, and fits in a brief. */
  harmless: boolean;
}

export interface Summarized {
  summary: Summary;
  /** The bytes of the files that the desk may send on, each once. */
  contents: { sha256: string; content: Buffer }[];
}
