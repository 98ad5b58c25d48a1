import { withoutTokens } from "../../reading/codes.js";
import type { Summary } from "../../reading/summary.js";
import { mayBeChildAbuse } from "../../rules/steps/gravity.js";
import type { Db } from "../../store/database.js";
import { casesByRef } from "../../store/queries/cases.js";
import { mailsWithReadings } from "../../store/queries/mail-queue.js";
import { mailById } from "../../store/queries/mails.js";
import type { Complaint } from "../../store/rows.js";

const LONGEST = 4000;

/** The start of a complaint, from what was stored when it was read. `released` shows a withheld one. */
export async function complaintText(db: Db, complaint: Complaint, released: boolean) {
  const row = await mailById(db, complaint.mailId);
  const [stored] = await mailsWithReadings(db, [complaint.mailId]);
  const summary = stored?.reading as Summary | null | undefined;
  const read = summary?.forwarded ?? summary;
  // A mail about several cases is withheld if any of them is.
  const cases = await casesByRef(db, [complaint.ref, ...(row?.refs ?? [])]);
  const withheld = cases.some((state) => state.withheld) || (read && mayBeChildAbuse(read.abuse));
  if (withheld && !released) return { ...complaint, withheld: true };
  const text = withoutTokens(read?.excerpt ?? row?.text ?? "").trim();
  const files = read?.files.filter(({ embedded }) => !embedded).map(({ filename }) => filename);
  return {
    ...complaint,
    files,
    subject: row?.subject,
    text: text.slice(0, LONGEST).toWellFormed(),
    cut: text.length > LONGEST,
  };
}
