import { isDeepStrictEqual } from "node:util";
import { isOpen, type Case, type Clock, type MailRef } from "./case/case.js";
import type { CaseEvent, EventFields, EventType } from "./case/events.js";
import { evolve } from "./case/evolve.js";
import type { Complaint, Letter, Listing } from "./input.js";
import type {
  Facts,
  Notice,
  NoticeFacts,
  NoticeOptions,
  Proposal,
  Template,
} from "./notices/notice.js";
import type { Audience } from "./parties/roles.js";
import type { Particulars } from "./case/particulars.js";
import type { News } from "./notices/news.js";
import type { Policy } from "./policy.js";
import type { Instant } from "./time/time.js";

/** Where the shared steps hand over to the procedure of the case's policy. */
export interface Hooks {
  /** A step may ask which commands there are, to propose one. It never runs them. */
  commands: Record<string, { usage: string[] }>;
  review?: ReviewTerms;
  pleas?: Pleas;
  /** A locked domain can be cancelled, as a blocked one can. */
  cancelsLocked?: boolean;

  /** Starts and withdraws clocks to fit what is now known of the complaint, counting from `from`. */
  setClocks(decision: Decision, from: Instant): void;
  /** Runs once a complaint is registered, and before it is screened for a refusal. */
  receiveComplaint?(decision: Decision, complaint: Complaint): void;
  /** A ground for refusal of the policy's own. */
  groundFor?(state: Case): string | null;
  receiveLetter(decision: Decision, letter: Letter): void;
  /** A clock has run out: a party's period has expired, or a duty has been missed. */
  runOut(decision: Decision, clock: Clock): void;
  /** Sends the notice of the restriction in force. */
  announce(decision: Decision, parties: Audience[]): void;
}

/** How a procedure counts the holder's word against a measure: as an answer, or as a request. */
export interface Pleas {
  /** The command that makes a mail count. */
  command: string;
  /** The mails that count, and can still be said to be none. */
  undecided(state: Case): MailRef[];
  withdraw(decision: Decision, plea: MailRef, silent: boolean): void;
}

/** How the review before an appeal differs between policies. */
export interface ReviewTerms {
  /** The clock within which the registrant must ask for it. */
  request: string;
  /** The registry must answer, rather than may. */
  answerOwed: boolean;
  /** The time to appeal counts from the end of the review period, even after an earlier refusal. */
  appealsFromLapse: boolean;
  /** An appeal needs a notice to the registry as well as the filing. */
  needsNotice: boolean;
}

export interface Setting {
  now: Instant;
  policy: Policy;
  procedure: Hooks;
  listing: Listing;
}

/** What follows from one input, as the steps work it out. `state` follows each event at once. */
export class Decision {
  readonly events: CaseEvent[] = [];
  readonly notices: Notice[] = [];
  /** Things that staff should know, worded in templates/phrases under `warning`. */
  readonly warnings: { code: string; facts: Facts }[] = [];
  /** What the acknowledgement asks the complainant to supply. */
  readonly asks: ("basis" | "consent")[] = [];
  proposal: Proposal | null = null;

  readonly now: Instant;
  readonly policy: Policy;
  readonly procedure: Hooks;
  readonly listing: Listing;

  constructor(
    public state: Case,
    setting: Setting,
  ) {
    this.now = setting.now;
    this.policy = setting.policy;
    this.procedure = setting.procedure;
    this.listing = setting.listing;
  }

  record<T extends EventType>(type: T, fields: EventFields[T], at = this.now): void {
    const event = { type, at, ...fields } as CaseEvent;
    this.events.push(event);
    this.state = evolve(this.state, event);
  }

  reopenIfClosed(): void {
    if (!isOpen(this.state)) this.record("reopened", {});
  }

  /** Records those that are given and that change anything. */
  recordParticulars(given: Partial<Particulars>): void {
    const known: Facts = this.state.particulars;
    const news = Object.entries(given).filter(
      ([name, value]) =>
        value !== undefined && !isDeepStrictEqual(value || null, known[name] || null),
    );
    if (news.length > 0)
      this.record("particulars-recorded", { particulars: Object.fromEntries(news) });
  }

  /** Every notice passes here, so no step can break a confidence by oversight. */
  notify<T extends Template>(
    parties: Audience[],
    template: T,
    facts: NoticeFacts[T],
    options: NoticeOptions<T> = {},
  ): void {
    for (const to of parties) {
      if (this.state.confidential && (to === "registrant" || to === "host")) continue;
      const isParty = to === "registrant" || to === "registrar" || to === "host";
      if (isParty && !this.state.told.includes(to)) this.record("party-told", { party: to });
      // The signature ties the facts to the template, which the compiler cannot follow into the union.
      this.notices.push({ to, template, facts, ...options } as Notice);
    }
  }

  report(news: News, to: Audience = "staff"): void {
    this.notify([to], "news", news);
  }

  warn(code: string, facts: Facts = {}): void {
    this.warnings.push({ code, facts });
  }
}
