import type { Words } from "../language/words.js";
import type { Reading } from "../reading.js";

const SEARCHED = 20_000;

/** Whether a forwarded mail reads as the abuse itself, and not as somebody's letter to the desk. */
export function mayBeLure(mail: Reading, remark: string, { markers }: Words): boolean {
  if (mail.kind === "feedback" || mail.kind === "bounce") return false;
  const text = `${mail.subject}\n${mail.text.slice(0, SEARCHED)}`;
  const isDefanged = mail.domains.some(({ evidence }) => evidence.includes("defanged"));
  if (isDefanged || markers.reportText.isIn(text) || markers.ownerText.isIn(text)) return false;
  const urges = text
    .split(/[.!?,]\s|\n/)
    .some((clause) => markers.urging.opens(clause.replace(/^\s*(please|kindly)/i, "")));
  // A complaint may repeat the lure's words, and a lure may warn of fraud. Only a lure urges.
  if (urges) return true;
  if (mail.abuse.sure) return false;
  const hasBait = mail.mentioned.inText.length + mail.attachments.length > 0;
  const isCalledSo = mail.markedAsSpam || markers.lureRemark.isIn(remark.slice(0, SEARCHED));
  return markers.bait.isIn(text) || (hasBait && isCalledSo && !markers.personalText.isIn(text));
}
