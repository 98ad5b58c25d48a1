import type { CaseCounts, Names } from "../background/background.js";
import type { Alarm, Clock } from "../case/case.js";
import type { Letter } from "../input.js";
import type { Role } from "../parties/roles.js";
import type { CountedDay } from "../time/deadline.js";
import type { Instant } from "../time/time.js";
import type { RecordFacts } from "./case-record.js";
import type { CaseLine, DeskFacts } from "./desk-facts.js";
import type { News } from "./news.js";
import type { ShownMail } from "./shown-mail.js";

/** The facts of each template in templates/staff. */
export interface StaffFacts extends CaseNewsFacts, AnswerFacts, DeskFacts {}

export type ReminderLevel = Alarm["kind"] | "missed";

/** Why a mail in an officer's name is not believed, worded in templates/phrases under `distrust`. */
export type Distrust = "no-token" | "old-token" | "no-dmarc" | "no-verdict" | "automatic" | "alias";

/** A warning or a mistake: the code of its phrase, with the facts that the phrase takes. */
export type Remark = { code: string; about?: string | null; [fact: string]: unknown };

/** The rules never see a mail's text, so `mail` is added when the notice is queued. */
type Quoting = { mail?: ShownMail };

interface CaseNewsFacts {
  brief: Quoting & {
    news: "complaint" | "graver" | "joined";
    offered: boolean;
    complainantsRecord?: CaseCounts;
  };
  letter: Quoting & {
    role: Role;
    verified: boolean;
    warnings: Remark[];
    asksReview: boolean;
    plea: Letter["plea"];
  };
  unmatched: Quoting;
  unplaced: Quoting;
  /** The entries of each case are in its card. */
  gathered: {
    of: "brief" | "letter" | "unplaced" | "confirm";
    urgent: boolean;
    count: number;
    others: GatheredEntry[];
  };
  news: News;
  reminder: { level: ReminderLevel };
  undelivered: { role: Role; address: string; reason: string; template: string; relayed: boolean };
  "record-copy": RecordFacts;
}

/** The answers to a mail with commands. */
interface AnswerFacts {
  confirm: { distrust: Distrust; mailId: string; from: string | null; warnings: Remark[] };
  mistake: {
    mistakes: Remark[];
    asked: { name: string; argument: string }[];
    mailId: string;
    /** A command for each ground of refusal, where one was needed. */
    grounds: { command: string; ground: string }[];
  };
  done: {
    done: { name: string }[];
    told: { role: Role; recipient: string; template: string }[];
    warnings: Remark[];
  } & (DoneAtOnce | { confirmed: true });
}

/** The answer to the commands themselves, rather than the later word that the registry confirmed. */
type DoneAtOnce = DoneExtras & {
  /** Every case waits for the registry. */
  waits: boolean;
  /** It was nothing but an internal note. */
  noted: boolean;
  reasonSent: string | undefined;
  filesSent: string[];
  /** Where words stood that were not sent, worded in templates/phrases under `left-out`. */
  leftOut: string[];
  changes: { domains: string[]; set: string[]; remove: string[]; delete: boolean }[];
};

/** What single commands add to the answer. */
export type DoneExtras = {
  help?: { commands: string[]; kinds: string[]; grounds: string[] };
  open?: { total: number; cases: (CaseLine & { abuse: string | null; clocks: Clock[] })[] };
  countings?: (Clock & { days: CountedDay[] })[];
  sample?: { names: string[] };
  related?: { holders: Names; burst: Names };
  /** The names that `#protect` or `#unprotect` was given. */
  marked?: { names: string[]; isProtected: boolean };
  marks?: { total: number; marks: { name: string; markedBy: string; reason: string }[] };
  /** The names that `#open` passed over, since they have a case. */
  passedOver?: string[];
  /** The text under `#open` is an internal note, and no reason. */
  findingNoted?: boolean;
  /** The registry's data is no longer compared with the case, or only its newer data is. */
  compared?: "applied" | "abandoned";
  /** A registered domain that a correction left without a case. */
  dropped?: string | null;
  abandoned?: boolean;
  aside?: { total: number; mails: AsideLine[] };
  mail?: ShownMail;
};

/** One brief, letter or request to confirm, within a mail that gathers many. */
export interface GatheredEntry {
  /** That of the notice, which `#show` sends whole. */
  id: string;
  mailId: string | null;
  plea?: Letter["plea"];
  mail?: Pick<
    ShownMail,
    "from" | "receivedAt" | "subject" | "text" | "withheld" | "placed" | "replyTo"
  >;
  /** It came with files, warnings or an offer that only the whole notice has. */
  hasMore: boolean;
  /** What an unproved mail from a staff address asked for. */
  asked?: { at: Instant; domain: string | null; commands: string[] };
}

export interface AsideLine {
  id: string;
  from: string | null;
  subject: string;
  receivedAt: Instant;
  reason: string;
}
