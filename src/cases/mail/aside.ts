import type { AsideLine } from "../../rules/notices/staff-facts.js";
import { mayBeChildAbuse } from "../../rules/steps/gravity.js";
import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { isAside, mailsAside } from "../../store/queries/aside.js";
import type { Desk } from "../desk.js";
import { withHandling } from "../handling.js";
import { withCasesLock } from "../unit-of-work/unit-of-work.js";
import { storedMail, takeUp } from "./moving.js";

/** The mail set aside, the newest first. A subject that may concern child abuse is left out. */
export async function asideLines(db: Db, take?: number, skip?: number): Promise<AsideLine[]> {
  return (await mailsAside(db, take, skip)).map(
    ({ id, sender, subject, receivedAt, reason, kinds }) => {
      const alternatives = kinds.filter((kind) => kind !== null);
      const withheld = mayBeChildAbuse({ kind: null, sure: false, alternatives });
      const times = { receivedAt: receivedAt.toISOString() };
      return { id, from: sender, subject: withheld ? "" : (subject ?? ""), ...times, reason };
    },
  );
}

/** Takes up all of these mails or none, and returns the references of each one's cases. */
export function takeUpAside(db: Db, desk: Desk, now: Instant, ids: string[]) {
  return withCasesLock(db, (db) =>
    withHandling(db, desk, now, async (handling) => {
      const taken: { id: string; refs: string[] }[] = [];
      for (const id of new Set(ids)) {
        if (!(await handling.work.withStore((db) => isAside(db, id)))) {
          throw new Error(`Mail ${id} is not set aside. \`docket aside\` lists those that are.`);
        }
        const { cases } = await takeUp(handling, await storedMail(handling, id));
        taken.push({ id, refs: cases.map(({ ref }) => ref) });
      }
      return taken;
    }),
  );
}
