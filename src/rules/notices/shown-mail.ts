import type { Signature } from "../parties/signature.js";
import type { Instant } from "../time/time.js";

/** An outsider's mail as staff see it. */
export interface ShownMail {
  id: string;
  from: string | null;
  fromName: string;
  answerable: boolean;
  /** Where an answer goes, if that is not `from`. */
  replyTo: string | null;
  /** Who else it was sent to. */
  copied: string[];
  /** The list that it came through, if that rewrote its From. */
  via: string | null;
  trusted: boolean;
  signature?: Signature;
  /** On a URS case, the names in it that have none. Elsewhere it seems a URS notice, about these. */
  urs?: { isDispute: boolean; names: string[] };
  receivedAt: Instant;
  /** Why it is where it is, worded in templates/phrases under `placed`. */
  placed: string;
  /** The member of staff who passed it on. */
  forwardedBy: string | null;
  /** It may concern child abuse, so its subject, text and attachments are left out. */
  withheld: boolean;
  subject: string;
  text: string;
  /** The text is only its beginning. */
  cut: boolean;
  /** Whatever else it holds that is not the desk's own text. */
  passages: { source: string; heading: string; text: string; cut: boolean }[];
  /** The attachments that are not passed on. */
  heldBack: string[];
  unread: { filename: string; reason: string }[];
  abuse: { kind: string | null; words: string[]; sure: boolean; alternatives: string[] };
  /** Why the case's domain was taken as the accused. */
  evidence: string[];
  /** The document that the case's domain was read from. */
  file?: string;
  /** Names in the zone that a machine read in a picture, each with the command that takes it. */
  pictured?: { name: string; file: string; command: string }[];
  /** Those of `doubtful` that a document gives, by its file name. */
  inFiles?: Record<string, string>;
  /** Names in the zone that it may also accuse. */
  doubtful: string[];
  /** Names that it accuses besides those of the cases. */
  others: string[];
}
