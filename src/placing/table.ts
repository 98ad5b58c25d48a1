import type { Incoming, Known } from "./incoming.js";
import { seemsMachineMade } from "./marks.js";
import type { Destination } from "./placement.js";
import * as arbitrator from "./rows/arbitrator.js";
import * as complaints from "./rows/complaints.js";
import * as desk from "./rows/desk-mail.js";
import * as letters from "./rows/letters.js";
import * as pleas from "./rows/pleas.js";
import { unrecordedRequest } from "./rows/unrecorded-request.js";
import * as urs from "./rows/urs.js";
import { situationOf, type Row } from "./situation.js";

/**
 * The first row that fits places the mail. A row rests on facts: the token, the thread, the sender,
 * the address, and how the case stands. Words can add a complaint or a plea, and take neither away.
 * Each key is worded in templates/phrases under `placed`, and docs/placing.md repeats the table.
 */
export const TABLE = {
  form: desk.complaintByForm,
  "own-mail": desk.ownMail,
  "delivery-report": desk.deliveryReport,
  command: desk.staffMail,
  "staff-away": desk.staffsAutomaticAnswer,
  "read-receipt": letters.readReceipt,
  "stock-answer": letters.stockAnswer,

  provider: urs.providersNotice,
  "provider-letter": urs.providersLetter,
  "seeming-urs": urs.seemingNotice,
  arbitrator: arbitrator.onItsCases,
  "arbitrator-unmatched": arbitrator.unmatched,

  "no-plea": pleas.noPlea,
  "automatic-plea": pleas.automaticPlea,
  plea: pleas.registrantsPlea,
  "unverified-plea": pleas.pleaFromAnotherAddress,
  "unrecorded-request": unrecordedRequest,

  "automatic-answer": letters.automaticAnswer,
  "later-case": letters.inThread(({ superseded }) => superseded),
  recall: letters.inThread((_, { mail }) => mail.gesture === "recall"),
  reply: letters.inThread(({ by }) => by === "token"),
  "quoted-number": letters.inThread(({ by }) => by === "number"),
  "follow-up": letters.inThread(({ by }) => by === "earlier-mail"),
  party: letters.partysLetter,
  "under-measure": letters.aboutAMeasure,

  "records-request": complaints.recordsRequest,
  "further-complaint": complaints.furtherComplaint,
  complaint: complaints.complaint,
  doubtful: complaints.doubtfulJunk,
  "stray-report": complaints.asideIf(({ kind }) => kind === "bounce"),
  machine: complaints.asideIf(seemsMachineMade),
  spam: complaints.asideIf(({ markedAsSpam }) => markedAsSpam),
  repetition: complaints.repetition,
} satisfies Record<string, Row>;

/** What no row fits is still somebody's complaint. */
export const OTHERWISE = "no-served-name";

export type Reason = keyof typeof TABLE | typeof OTHERWISE;
export type Placement = Destination & { reason: Reason };

export function place(mail: Incoming, known: Known): Placement {
  const situation = situationOf(mail, known);
  for (const [reason, row] of Object.entries(TABLE) as [Reason, Row][]) {
    const destination = row(situation);
    if (destination) return { ...destination, reason };
  }
  return { ...complaints.complaintOfNoServedName(situation), reason: OTHERWISE };
}
