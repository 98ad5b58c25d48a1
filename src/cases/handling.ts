import type { Incoming } from "../placing/incoming.js";
import { isActive, type Case } from "../rules/case/case.js";
import { Mistake } from "../rules/commands/mistake.js";
import { decide } from "../rules/decide.js";
import type { Decision } from "../rules/decision.js";
import type { Happening, Opening } from "../rules/input.js";
import { policyNamed } from "../rules/policy.js";
import type { Instant } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import type { Desk } from "./desk.js";
import { Deferrals } from "./enforcement/deferrals.js";
import { inUnitOfWork, type UnitOfWork } from "./unit-of-work/unit-of-work.js";

export type Target = Case | Opening;

/** A mail with the reason for its place, worded in templates/phrases under `placed`. */
export type PlacedMail = Incoming & { reason: string };

/** What was asked does not fit these cases, and so was done to none. */
export class Inapplicable extends Error {
  constructor(readonly mistakes: { target: Target; mistake: Mistake }[]) {
    super(mistakes.map(({ target, mistake }) => `${target.ref}: ${mistake.code}`).join(", "));
  }
}

/** What the rules decide on one mail or one alarm, within a unit of work. */
export class Handling {
  readonly decisions: Decision[] = [];
  readonly desk: Desk;
  /** Null when staff apply restrictions themselves. */
  readonly deferrals: Deferrals | null;
  /** Whose doing the events are. */
  actor: string | null;
  /** The staff command that is being carried out. */
  command: string | undefined;

  constructor(
    readonly work: UnitOfWork,
    readonly now: Instant = work.now,
    readonly mail: PlacedMail | null = null,
  ) {
    this.desk = work.desk;
    this.deferrals = this.desk.enforced ? new Deferrals() : null;
    this.actor = mail?.from ?? null;
  }

  /** Asks the rules what follows for each case, and records it. */
  async apply<T extends Target>(
    targets: T[],
    what: Happening | ((target: T) => Happening),
    at = this.now,
  ): Promise<Decision[]> {
    const asked = await this.questionsFor(targets, what);
    const listingOf = await this.work.lookUp(asked.flatMap(({ domain }) => domain ?? []));
    const decided: [Decision, Happening][] = [];
    const mistakes: Inapplicable["mistakes"] = [];
    for (const { target, happening, domain } of asked) {
      try {
        const input = { ...happening, listing: listingOf(domain), command: this.command };
        const decision = decide(target, input, at, policyNamed(this.desk, target.policy));
        await this.checkOnlyCase(target, decision.state);
        decided.push([decision, happening]);
      } catch (mistake) {
        if (!(mistake instanceof Mistake)) throw mistake;
        mistakes.push({ target, mistake });
      }
    }
    if (mistakes.length > 0) throw new Inapplicable(mistakes);
    return decided.flatMap(([decision, happening]) => this.take(decision, happening));
  }

  /** The cases that it has touched, as they now stand. */
  get cases(): Case[] {
    const touched = new Map(this.decisions.map(({ state }) => [state.ref, state]));
    return [...touched.values()].map((state) => this.latest(state));
  }

  latest(state: Case): Case {
    return this.work.cases.inHand(state.ref) ?? state;
  }

  private async questionsFor<T extends Target>(
    targets: T[],
    what: Happening | ((target: T) => Happening),
  ) {
    const { cases } = this.work;
    // A case that was read outside this unit of work lacks the head of its chain.
    await cases.byRef(
      targets.filter((each) => "turn" in each && !cases.inHand(each.ref)).map(({ ref }) => ref),
    );
    return targets.map((given) => {
      const happening = typeof what === "function" ? what(given) : what;
      const foreseen =
        happening.type === "order" && this.deferrals?.byCase.get(given.ref)?.foreseen;
      const target: Target = foreseen || (cases.inHand(given.ref) ?? given);
      const domain = happening.type === "new-domain" ? happening.domain : target.domain;
      return { target, happening, domain };
    });
  }

  /** A command that must wait for the registry is not recorded yet. */
  private take(decision: Decision, happening: Happening): Decision[] {
    if (happening.type === "order" && this.deferrals?.defers(decision, happening)) return [];
    this.work.cases.record(decision, this);
    this.decisions.push(decision);
    return [decision];
  }

  private async checkOnlyCase(before: Target, after: Case): Promise<void> {
    if (!("turn" in before) || isActive(before) || !isActive(after) || !after.domain) return;
    const [other] = await this.work.cases.active(after.policy, [after.domain]);
    if (other) throw new Mistake("case-exists", { ref: other.ref });
  }
}

/** For work that no mail caused, and that is a unit of work by itself. */
export function withHandling<T>(
  db: Db,
  desk: Desk,
  now: Instant,
  task: (handling: Handling) => Promise<T>,
): Promise<T> {
  return inUnitOfWork(db, desk, now, (work) => task(new Handling(work)));
}
