import { expect } from "chai";
import { loadPolicy } from "../../src/config/policies.js";
import { NO_ANNOUNCEMENT } from "../../src/reading/statements/announcement.js";
import { cardOf } from "../../src/rules/case/card.js";
import { isLive, wakeAt } from "../../src/rules/case/case.js";
import { Mistake } from "../../src/rules/commands/mistake.js";
import { decide } from "../../src/rules/decide.js";
import { procedureOf } from "../../src/rules/procedures/procedures.js";
import { lastStep } from "../../src/rules/undo/past-step.js";

export const HOLDER = {
  registrantName: "Sample Holder",
  registrantEmail: "owner@holder.example",
  registrar: "Sample Registrar",
  registrarEmail: "abuse@registrar.example",
  media: false,
};

const SAYS = {
  asksToLift: true,
  givesReasons: true,
  consent: null,
  compromised: null,
  measure: null,
  announcement: NO_ANNOUNCEMENT,
};
const ARBITRATOR = { arbitrator: { email: "cases@arbitrator.example" } };

const policies = new Map();
const instant = (time) => new Date(time).toISOString();

/** One case told to the rules alone, with no database and no mail. */
export class Story {
  state;
  events = [];
  /** The same, each with its cause, as `#undo` needs them. */
  history = [];
  /** The decision on the last step. */
  last;
  now;
  policy;
  listing = { holder: HOLDER, asOf: "2040-01-01T00:00:00.000Z" };

  constructor(policy, domain, listing = {}) {
    if (!policies.has(policy)) policies.set(policy, loadPolicy(policy, ARBITRATOR));
    this.policy = policies.get(policy);
    this.state = { ref: "CASE-1", policy, origin: "complaint", domain };
    Object.assign(this.listing, listing);
  }

  happen(happening, at = this.now) {
    const now = instant(at);
    this.last = decide(this.state, { ...happening, listing: this.listing }, now, this.policy);
    this.now = now;
    this.state = this.last.state;
    const cause = String(this.events.length);
    this.events.push(...this.last.events);
    this.history.push(...this.last.events.map((event) => ({ event, cause })));
    return this;
  }

  complaint(at, kind, { sure = true, alternatives = [], ...more } = {}) {
    const abuse = { kind, sure, alternatives };
    const sender = "security@bank.example";
    const complaint = {
      numbers: ["C-1"],
      sender,
      receivedAt: instant(at),
      abuse,
      links: [],
      doubts: [],
    };
    return this.happen({ type: "complaint", ...complaint, ...more }, at);
  }

  /** `typed` is the command's line, and any lines of message below it. */
  order(at, typed, more = {}) {
    const [line, ...message] = typed.split("\n");
    const [name, ...words] = line.slice(1).split(" ");
    const together = [{ ref: this.state.ref, registrant: HOLDER.registrantEmail }];
    const order = {
      name,
      argument: words.join(" "),
      message: message.join("\n"),
      by: "Duty officer",
      together,
      papers: [],
      last: name === "undo" ? lastStep(this.history) : undefined,
    };
    return this.happen({ type: "order", ...order, ...more }, at);
  }

  letter(at, role, more = {}) {
    const letter = {
      mailId: String(this.events.length),
      role,
      from: "a@b.example",
      verified: true,
    };
    const abuse = { kind: null, sure: false, alternatives: [] };
    // As placing would have it.
    const isAnswer = role === "registrant" && !procedureOf(this.policy).review;
    const plea = more.channel || isAnswer ? "counts" : null;
    const rest = { fromName: "", plea, channel: null, sentAt: instant(at), abuse, papers: [] };
    return this.happen(
      { type: "letter", ...letter, ...rest, ...more, says: { ...SAYS, ...more.says } },
      at,
    );
  }

  time(at, mailReadUntil = at) {
    return this.happen({ type: "time", mailReadUntil: instant(mailReadUntil) }, at);
  }

  /** Wakes the case each time that it asks to be woken, and returns the notices of all of them. */
  runUntil(end) {
    const notices = [];
    for (let at; (at = wakeAt(this.state)) && at <= instant(end);) {
      notices.push(...this.time(at).last.notices.map((notice) => ({ at, ...notice })));
    }
    return notices;
  }

  get told() {
    return this.last.notices.map(({ to, template }) => `${to}: ${template}`);
  }

  get warnings() {
    return this.last.warnings.map(({ code }) => code);
  }

  get steps() {
    return cardOf(this.state, this.policy).steps;
  }

  get flags() {
    return cardOf(this.state, this.policy).flags.map(({ code }) => code);
  }

  /** The facts of the last step's notice of that name. */
  facts(template) {
    return this.last.notices.find((notice) => notice.template === template).facts;
  }

  get running() {
    return this.state.clocks.filter(isLive).map(({ id }) => id);
  }

  clock(id) {
    return this.state.clocks.findLast((clock) => clock.id === id);
  }

  expectDue(id, time) {
    expect(this.clock(id)?.due, `the ${id} clock`).to.equal(instant(time));
    return this;
  }

  expectMistake(code, at, typed, more = {}) {
    expect(() => this.order(at, typed, more), typed).to.throw(Mistake, new RegExp(`^${code}$`));
    return this;
  }
}
