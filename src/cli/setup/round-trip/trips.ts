import { setTimeout as sleep } from "node:timers/promises";
import { asIncoming } from "../../../cases/mail/incoming.js";
import { knownAbout } from "../../../cases/mail/known.js";
import { inUnitOfWork } from "../../../cases/unit-of-work/unit-of-work.js";
import { sendDue } from "../../../mailer/outbox.js";
import type { Incoming } from "../../../placing/incoming.js";
import { isCalledAutomatic } from "../../../placing/marks.js";
import { place, type Placement } from "../../../placing/table.js";
import { READING_VERSION, type Summary } from "../../../reading/summary.js";
import { fingerprint } from "../../../store/fingerprint.js";
import type { QueuedMail } from "../../../store/queries/mail-queue.js";
import type { Arrival } from "../../../store/queries/mails.js";
import { noticeById } from "../../../store/queries/notices.js";
import { withdrawNotices } from "../../../store/queries/outbox.js";
import type { Notice } from "../../../store/rows.js";
import type { Docket } from "../../../wiring.js";
import { openInlets, type Inlet } from "./inlets.js";
import { asksForReply, queueProbes } from "./probes.js";

const BETWEEN_LOOKS = 1000;

/** A probe, and the mail that has come with its reply code. */
export interface Trip {
  probe: Notice;
  returns: Return[];
}

export interface Return {
  kind: "probe" | "reply" | "automatic reply" | "bounce";
  raw: Buffer;
  source: string;
  seenAt: Date;
  /** As the desk reads it, and where the desk would put it. */
  mail: Incoming;
  placement: Placement;
}

/** Sends the probes, and watches until each has come to its end or the time is up. */
export async function makeTrips(docket: Docket, seconds: number): Promise<Trip[]> {
  const end = Date.now() + seconds * 1000;
  const inlets = await openInlets(docket);
  const trips: Trip[] = [];
  try {
    trips.push(...(await queueProbes(docket)).map((probe) => ({ probe, returns: [] })));
    for (;;) {
      await sendProbes(docket, trips);
      await collectReturns(docket, inlets, trips);
      if (trips.every(isOver) || Date.now() >= end) return trips;
      await sleep(BETWEEN_LOOKS);
    }
  } finally {
    for (const inlet of inlets) await inlet.close();
    await withdrawNotices(
      docket.db,
      trips.map(({ probe }) => probe.id),
    );
  }
}

export function isAwaited({ probe }: Trip, { kind }: Return): boolean {
  return kind === (asksForReply(probe) ? "reply" : "probe");
}

function isOver(trip: Trip): boolean {
  const { state, problem } = trip.probe;
  const isRefused = state === "failed" || (state === "waiting" && /: 5\d\d\b/.test(problem ?? ""));
  return isRefused || trip.returns.some((each) => each.kind === "bounce" || isAwaited(trip, each));
}

async function sendProbes({ db, mailer }: Docket, trips: Trip[]): Promise<void> {
  const unsent = trips.filter((trip) => trip.probe.state === "waiting" && !isOver(trip));
  if (unsent.length > 0) await sendDue(db, mailer, new Date());
  for (const trip of unsent) trip.probe = (await noticeById(db, trip.probe.id)) ?? trip.probe;
}

async function collectReturns(docket: Docket, inlets: Inlet[], trips: Trip[]): Promise<void> {
  for (const inlet of inlets) {
    for await (const arrival of inlet.look()) {
      const seenAt = new Date();
      const { raw, source } = arrival;
      const [read] = await docket.desk.reader.summarizeAll([raw]);
      if (!read || read instanceof Error) continue;
      const trip = trips.find(({ probe }) => read.summary.tokens.includes(probe.token));
      // A running desk stores what its mailbox has just shown here.
      const isKnown = trip?.returns.some((each) => fingerprint(each.raw).equals(fingerprint(raw)));
      if (!trip || isKnown) continue;
      const { mail, placement } = await judged(docket, arrival, read.summary);
      trip.returns.push({ kind: kindOf(trip, mail), raw, source, seenAt, mail, placement });
    }
  }
}

/** Places the mail as the desk would, and does nothing about it. */
function judged({ db, desk }: Docket, arrival: Arrival, reading: Summary) {
  const { receivedAt, source, address, envelopeTo = [] } = arrival;
  const row: QueuedMail = {
    ...{ id: "0", sha256: "", state: "pending", attempts: 0 },
    ...{ outcome: null, reason: null, sender: null, refs: [] },
    ...{ receivedAt, source, address, envelopeTo, reading, readingVersion: READING_VERSION },
  };
  return inUnitOfWork(db, desk, new Date().toISOString(), async (work) => {
    const [mail] = (await asIncoming(work, [row])) as [Incoming];
    return { mail, placement: place(mail, await knownAbout(work, mail)) };
  });
}

function kindOf({ probe }: Trip, mail: Incoming): Return["kind"] {
  if (mail.delivery?.failed) return "bounce";
  const { commands, attempt } = mail.instructions;
  const answers = mail.isReply || mail.inReplyTo !== null || mail.delivery !== null;
  if (!asksForReply(probe)) return answers ? "automatic reply" : "probe";
  if (commands.length > 0 || (attempt && answers)) return "reply";
  if (!answers && mail.automatic) return "probe";
  return isCalledAutomatic(mail) ? "automatic reply" : "reply";
}
