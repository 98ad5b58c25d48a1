import { isDeepStrictEqual } from "node:util";
import { isOpen, type Case } from "./case/case.js";
import type { CaseEvent, EventFields, EventType } from "./case/events.js";
import { evolve } from "./case/evolve.js";
import type { Listing } from "./input.js";
import type { Audience, Facts, Notice, Proposal } from "./notices/notice.js";
import type { Particulars } from "./case/particulars.js";
import type { Policy } from "./policy.js";
import type { Procedure } from "./procedures/procedure.js";
import type { Instant } from "./time/time.js";

export interface Setting {
  now: Instant;
  policy: Policy;
  procedure: Procedure;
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
  readonly procedure: Procedure;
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
  notify(parties: Audience[], template: string, facts: Facts = {}, more: Partial<Notice> = {}) {
    for (const to of parties) {
      if (this.state.confidential && (to === "registrant" || to === "host")) continue;
      const isParty = to === "registrant" || to === "registrar" || to === "host";
      if (isParty && !this.state.told.includes(to)) this.record("party-told", { party: to });
      this.notices.push({ to, template, facts, ...more });
    }
  }

  /** Tells staff one thing, worded in templates/phrases under `news`. */
  report(news: string, facts: Facts = {}, to: Audience = "staff"): void {
    this.notify([to], "news", { news, ...facts });
  }

  warn(code: string, facts: Facts = {}): void {
    this.warnings.push({ code, facts });
  }
}
