import type { Destination, OnCases } from "../../placing/placement.js";
import { place } from "../../placing/table.js";
import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { copiedMails, joinEnvelope, type Copied } from "../../store/queries/copies.js";
import { mailsWithReadings, type QueuedMail } from "../../store/queries/mail-queue.js";
import { COMMAND_OUTCOMES } from "../../store/rows.js";
import type { Desk } from "../desk.js";
import { Handling } from "../handling.js";
import { deliver, type OutsidersDestination } from "../mail/deliver.js";
import { asIncoming } from "../mail/incoming.js";
import { knownAbout } from "../mail/known.js";
import { quarantine } from "../queue/quarantine.js";
import { inUnitOfWork, withCasesLock, type UnitOfWork } from "../unit-of-work/unit-of-work.js";

type Letter = OnCases["letters"][number];

/**
 * A mail that is sent blind to two of our addresses may come as two copies. It is stored once, and
 * the later copy adds only what follows from its address. Returns whether there were any.
 */
export async function takeLaterCopies(db: Db, desk: Desk, now: Instant): Promise<boolean> {
  if ((await copiedMails(db)).length === 0) return false;
  await withCasesLock(db, async (db) => {
    for (const copied of await copiedMails(db)) {
      const isPlaced = copied.state === "handled" || copied.state === "aside";
      const [row] = isPlaced ? await mailsWithReadings(db, [copied.id]) : [];
      if (!row || COMMAND_OUTCOMES.includes(row.outcome ?? "")) await joinEnvelope(db, copied);
      else await placeOrQuarantine(db, desk, now, row, copied);
    }
  });
  return true;
}

async function placeOrQuarantine(
  db: Db,
  desk: Desk,
  now: Instant,
  row: QueuedMail,
  copied: Copied,
) {
  try {
    await inUnitOfWork(db, desk, now, (work) => placeAgain(work, row, copied));
  } catch (error) {
    await quarantine(db, desk, row, (error as Error).message);
    await joinEnvelope(db, copied);
  }
}

async function placeAgain(work: UnitOfWork, row: QueuedMail, copied: Copied): Promise<void> {
  await work.withStore((db) => joinEnvelope(db, copied));
  const widened = { ...row, envelopeTo: [...row.envelopeTo, ...copied.copiedTo] };
  const [first, both] = await asIncoming(work, [row, widened]);
  if (!first || !both) return;
  const before = place(first, await knownAbout(work, first));
  const after = place(both, await knownAbout(work, both));
  const added = addedTo(before, after);
  if (!added) return;

  const mail = { ...both, reason: after.reason };
  const { outcome, refs } = await deliver(new Handling(work, mail.receivedAt, mail), mail, added);
  work.mails.place(mail, mail.reason, { outcome, refs: [...new Set([...row.refs, ...refs])] });
}

/** Both are placings as the cases now stand, so that they differ only by the new address. */
function addedTo(before: Destination, after: Destination): OutsidersDestination | null {
  if (after.to === "waiting") return before.to === "waiting" ? null : after;
  if (after.to !== "cases") return null;
  if (before.to !== "cases") return after;
  const known = new Set(before.letters.map(keyOf));
  const policies = new Set(before.complaints.map(({ policy }) => policy.name));
  const letters = after.letters.filter((letter) => !known.has(keyOf(letter)));
  const complaints = after.complaints.filter(({ policy }) => !policies.has(policy.name));
  return letters.length + complaints.length > 0 ? { to: "cases", letters, complaints } : null;
}

function keyOf({ state, plea, channel }: Letter): string {
  return ["ref" in state ? state.ref : [state.policy, state.domain], plea, channel].join();
}
