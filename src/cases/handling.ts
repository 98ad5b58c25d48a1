import { isActive, type Case } from "../rules/case/case.js";
import { decide } from "../rules/decide.js";
import type { Decision } from "../rules/decision.js";
import type { Happening, Opening } from "../rules/input.js";
import { Mistake } from "../rules/commands/mistake.js";
import type { Instant } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import { activeCases } from "../store/queries/cases.js";
import { policyNamed, type Desk } from "./desk.js";
import { Deferrals } from "./enforcement/deferrals.js";
import type { Incoming } from "./incoming.js";
import { recordDecisions } from "./record-decisions.js";
import type { Wave } from "./line/waves.js";

export type Target = Case | Opening;

/** What was asked does not fit these cases, and so was done to none. */
export class Inapplicable extends Error {
  constructor(readonly mistakes: { target: Target; mistake: Mistake }[]) {
    super(mistakes.map(({ target, mistake }) => `${target.ref}: ${mistake.code}`).join(", "));
  }
}

/** The desk's work on one mail or one alarm, inside one transaction. */
export class Handling {
  readonly decisions: Decision[] = [];
  /** The cases touched so far, as they now stand. */
  readonly cases = new Map<string, Case>();
  /** Null when staff apply restrictions themselves. */
  readonly deferrals: Deferrals | null;
  /** Whose doing the events are. */
  actor: string | null;

  constructor(
    readonly db: Db,
    readonly desk: Desk,
    readonly now: Instant,
    readonly mail: Incoming | null = null,
    readonly wave: Wave | null = null,
  ) {
    this.deferrals = desk.enforced ? new Deferrals() : null;
    this.actor = mail?.from ?? null;
  }

  /** Asks the rules what follows for each case, and records it. */
  async apply<T extends Target>(
    targets: T[],
    what: Happening | ((target: T) => Happening),
    at = this.now,
  ): Promise<Decision[]> {
    const asked = targets.map((target) => {
      const happening = typeof what === "function" ? what(target) : what;
      const domain = happening.type === "new-domain" ? happening.domain : target.domain;
      const foreseen =
        happening.type === "order" && this.deferrals?.byCase.get(target.ref)?.foreseen;
      return { target: foreseen || (this.cases.get(target.ref) ?? target), happening, domain };
    });
    const listingOf = await this.desk.directory.lookUp(
      this.db,
      asked.flatMap(({ domain }) => domain ?? []),
    );

    const decisions: Decision[] = [];
    const mistakes: Inapplicable["mistakes"] = [];
    for (const { target, happening, domain } of asked) {
      try {
        const input = { ...happening, listing: listingOf(domain) };
        const decision = decide(target, input, at, policyNamed(this.desk, target.policy));
        await this.checkOnlyCase(target, decision.state);
        decisions.push(decision);
      } catch (mistake) {
        if (!(mistake instanceof Mistake)) throw mistake;
        mistakes.push({ target, mistake });
      }
    }
    if (mistakes.length > 0) throw new Inapplicable(mistakes);
    const taken = decisions.filter((decision, n) => {
      const order = asked[n]?.happening;
      return order?.type !== "order" || !this.deferrals?.defers(decision, order);
    });
    await recordDecisions(this, taken);
    this.decisions.push(...taken);
    for (const { state } of taken) this.cases.set(state.ref, state);
    return taken;
  }

  latest(state: Case): Case {
    return this.cases.get(state.ref) ?? state;
  }

  private async checkOnlyCase(before: Target, after: Case): Promise<void> {
    if (!("turn" in before) || isActive(before) || !isActive(after) || !after.domain) return;
    const [other] = await activeCases(this.db, after.policy, [after.domain]);
    if (other) throw new Mistake("case-exists", { ref: other.ref });
  }
}
