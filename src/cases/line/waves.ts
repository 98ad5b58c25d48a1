import { serves } from "../../rules/policy.js";
import { isArbitrator } from "../../rules/parties/roles.js";
import type { Desk } from "../desk.js";
import type { Incoming } from "../incoming.js";
import { quotesANumber } from "../outsiders/find-cases.js";

/**
 * Mails that can touch no case in common. They are handled side by side and share their queries,
 * with the same result as if they had taken turns.
 */
export class Wave {
  readonly mails: Incoming[] = [];
  /** The automatic answers that its mails are about to get. */
  promised: { to: string; thread: string; by: Incoming | null }[] = [];
  private readonly linedUp = new Map<Incoming, () => void>();
  private readonly names = new Set<string>();
  private closed = false;

  constructor(private readonly desk: Desk) {}

  /** Returns false if the mail must wait for those before it. */
  admit(mail: Incoming): boolean {
    const plain = isPlainComplaint(this.desk, mail);
    const names = namesTouched(mail);
    const clashes = this.closed || !plain || names.some((name) => this.names.has(name));
    if (clashes && this.mails.length > 0) return false;
    this.mails.push(mail);
    for (const name of names) this.names.add(name);
    this.closed = !plain;
    return true;
  }

  /** Waits until every mail has come this far, or to its end, and lets them go on in their order. */
  lineUp(mail: Incoming): Promise<void> {
    return new Promise((goOn) => {
      this.linedUp.set(mail, goOn);
      if (this.linedUp.size < this.mails.length) return;
      for (const each of this.mails) this.linedUp.get(each)?.();
    });
  }

  /** The mail has come to its end, and its answer is among the notices now. */
  leave(mail: Incoming): void {
    this.promised = this.promised.filter(({ by }) => by !== mail);
    void this.lineUp(mail);
  }
}

/** The domains whose cases a mail may open or find by name. */
export function namesTouched({ domains, mentioned, policy }: Incoming): string[] {
  const accused = domains.map(({ name }) => name);
  const named = [...mentioned.inSubject, ...mentioned.inText];
  return [...new Set([...accused, ...named.filter((name) => serves(policy, name))])];
}

/** It finds its cases by the domains that it names, and by nothing else. */
function isPlainComplaint(desk: Desk, mail: Incoming): boolean {
  const { abuse, domains, says, from, policy } = mail;
  const accuses = abuse.kind !== null && domains.length > 0 && !says.pleads && !says.asksToLift;
  const insider = desk.staff.some(({ email }) => email === from) || isArbitrator(policy, from);
  const mayBlock = mail.trusted && desk.trust.autoBlock !== undefined;
  const placed = mail.answered !== null || mail.delivery !== null || quotesANumber(mail);
  return accuses && !insider && !mayBlock && !placed;
}
