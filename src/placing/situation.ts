import { concernsOn, isParty, namedConcerns, threadOf, type Thread } from "./concerns.js";
import type { Incoming, Known } from "./incoming.js";
import type { Concern, Destination } from "./placement.js";

/** What each row of the table is asked about. */
export interface Situation {
  mail: Incoming;
  known: Known;
  thread: Thread | null;
  /** The active cases on the names in it. */
  named: Concern[];
  /** The active cases on which its sender is a party in person, whether it names them or not. */
  own: Concern[];
}

/** Where a mail goes, or null if the row is not about it. */
export type Row = (situation: Situation) => Destination | null;

export function situationOf(mail: Incoming, known: Known): Situation {
  const own = concernsOn(mail, known, known.own).filter(isParty);
  return { mail, known, thread: threadOf(mail, known), named: namedConcerns(mail, known), own };
}
