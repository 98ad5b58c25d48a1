/** What the desk knows of a mail. Every string is well-formed Unicode with no NUL. */
export interface Reading {
  kind: MailKind;
  /** The bare From address, in lower case with an ASCII domain, like every address here. */
  from: string | null;
  fromName: string;
  /** The address of the group or list that put itself in From. `from` is then the author it names. */
  via: string | null;
  /** Where an answer may go. Null for an empty return path, a no-reply address or none at all. */
  returnAddress: string | null;
  /** The addresses of the delivery headers first, then To and Cc. */
  recipients: string[];
  /** Those of To and Cc alone. */
  copied: string[];
  subject: string;
  /** The subject has a reply prefix. */
  isReply: boolean;
  /** The subject without its reply, forward and recall prefixes. */
  bareSubject: string;
  /** The Date header, in UTC. The sender chose it. */
  date: string | null;
  /** Without its angle brackets, like those below. */
  messageId: string | null;
  inReplyTo: string | null;
  /** The References header, nearest ancestor first. */
  references: string[];
  /** The Authentication-Results headers, unfolded, topmost first. */
  authenticationResults: string[];
  /** Exchange marks it as sent by someone who signed in to the same organization. */
  markedInternal: boolean;
  /** A machine sent it (RFC 3834), whatever its kind. */
  automatic: boolean;
  /** What the headers or the subject say of a machine, never the body's words. */
  mark: Mark | null;
  /** The new text is plainly nothing but a stock receipt or absence note. */
  stock: boolean;
  /** The mail is this and says nothing else. Null in doubt. */
  gesture: Gesture | null;
  /** Set when the gesture is "recall" and names a subject. */
  recalledSubject: string | null;
  markedAsSpam: boolean;
  /** What the sender newly wrote. */
  text: string;
  /** All of its text: quotes, forwards, and the headers of enclosed mail too. */
  body: string;
  /** Its other text, for staff to read. */
  passages: Passage[];
  passedOn: PassedOnBy;
  instructions: Instructions;
  /** The names complained about. */
  domains: ReportedDomain[];
  /** Names that might be complained about, for a person to judge. */
  doubtful: ReportedDomain[];
  /** Up to five brands or registrable names that it says are imitated or genuine, the likeliest first. */
  imitated?: string[];
  /** Every registrable name in the subject and the new text, accused or not. */
  mentioned: { inSubject: string[]; inText: string[] };
  abuse: AbuseReading;
  scan: Scan;
  attachments: Attachment[];
  /** Parts that may hold a complaint and that the desk could not read. */
  unread: UnreadPart[];
  /** Set when the kind is "bounce". */
  delivery: DeliveryReport | null;
}

export type MailKind = "human" | "feedback" | "bounce" | "auto-reply";

/** "reply" is a responder's own mark. "generated" is one that mail can pick up in transit. */
export type Mark = "reply" | "generated";

export type Gesture = "thanks" | "reaction" | "read-receipt" | "recall";

export interface Passage {
  /** Worded in templates/phrases under `passage`. */
  source:
    | ("quoted" | "typed-in" | "forwarded" | "html" | "enclosed" | "headers" | "unsigned")
    | ("attached" | "document" | "picture");
  /** An attribution, a mail's main headers, or a file's name. */
  heading: string;
  text: string;
  /** There is more of it. */
  cut: boolean;
}

/** The people in the headers of the passages. */
export interface PassedOnBy {
  /** Their addresses are evidence. */
  senders: string[];
  /** Their addresses would tell who complained. */
  recipients: string[];
  /** So would these, of the recipients and of the mail's own sender. */
  names: string[];
}

/** What a plain search finds, with no judgement of what the mail means. */
export interface Scan {
  /** Every registrable name in a served zone, in ASCII. */
  names: string[];
  /** Those that occur only as a bare www.NAME. */
  onlyWithWww: string[];
  /** Some part could not be searched, so there may be more names. */
  opaque: boolean;
}

/** What a mail asks of the desk, if an officer wrote it. */
export interface Instructions {
  /** The commands that can mean nothing else. */
  commands: CommandLine[];
  /** The text that goes with them, or else all the new text. It has no signature. */
  message: string;
  /** What looks like a command, where there is none that is beyond doubt. */
  attempt: Attempt | null;
  /** What the text for the commands still holds that an officer would not want passed on. */
  personal: PersonalDetail[];
  /** What stands above the commands and is no greeting. A banner stands there in every mail. */
  above: string;
  /** What was typed beside the commands and is no part of their text. */
  leftOut: ("above" | "between" | "below" | "end" | "picture")[];
}

export interface Attempt {
  /** Worded in templates/phrases under `mistake`. */
  form: "misplaced" | "other-word" | "in-sentence" | "no-hash" | "bare-name" | "quoted" | "subject";
  commands: CommandLine[];
  message: string;
}

export type PersonalDetail = "name" | "telephone" | "disclaimer";

/** What the settings say of how a member of staff's mail looks. */
export interface Officer {
  name: string;
  addresses: string[];
  signature?: string;
  banner?: string;
  footer?: string;
}

export interface CommandLine {
  /** In lower case, without the #. */
  name: string;
  /** The rest of the line, its spaces made plain and single. */
  argument: string;
}

export interface ReportedDomain {
  /** The registrable name, in ASCII. */
  name: string;
  /** The URLs and subdomains it was seen in, with any defanging undone. */
  links: string[];
  /** Keys of the evidence for it, each worded in templates/phrases under `evidence`. */
  evidence: string[];
  /** The document or picture that it was read from. */
  file?: string;
}

export interface AbuseReading {
  kind: string | null;
  /** The words or the report field that decided it. */
  words: string[];
  sure: boolean;
  /** Other kinds that the mail also affirms or leaves possible. */
  alternatives: string[];
}

export interface Attachment {
  filename: string;
  contentType: string;
  /** It is shown within the text, as a pasted or quoted picture is. */
  embedded?: boolean;
  content: Buffer;
}

export interface UnreadPart {
  filename: string;
  /** Worded in templates/phrases under `unread`. The second line's are read in part. */
  reason:
    | ("image" | "scan" | "encrypted" | "password" | "tnef" | "format" | "damaged" | "limit")
    | ("partly" | "long" | "pictures" | "recognized");
}

export interface DeliveryReport {
  /** False for a delay or a success (RFC 3464 section 2.3.3). */
  failed: boolean;
  /** It is a report by its structure or its sender, and not just by its wording. */
  formal: boolean;
  recipients: string[];
  diagnostic: string;
  originalMessageId: string | null;
}
