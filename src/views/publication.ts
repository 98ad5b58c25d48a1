import type { Desk } from "../cases/desk.js";
import { withoutTokens } from "../reading/codes.js";
import { isPdf } from "../reading/documents/pdf/pdf.js";
import type { Case } from "../rules/case/case.js";
import type { EventFields } from "../rules/case/events.js";
import { isArbitrator } from "../rules/parties/roles.js";
import { policyNamed } from "../rules/policy.js";
import type { Db } from "../store/database.js";
import { complaintsOn } from "../store/queries/complaints.js";
import { historyOf, lastEventOfType } from "../store/queries/history.js";
import { rawOf } from "../store/queries/mails.js";

export const LONGEST_DECISION = 200_000;

const ADDRESS = /[^\s@<>(),;:"]{1,64}@[\p{L}\d.-]{0,254}[\p{L}\d]/gu;
const PHONE = /\+\d[\d ()-]{7,20}\d|(?<![\w-])0?[6-9]\d{4}[ -]?\d{5}(?![\w-])/g;
const MASK = "[…]";
const MOST_AUTHORS = 20;
const MOST_PDFS = 3;
const MOST_PAGES = 200;
const LONGEST_PAGE = 20_000;

/** The arbitrator's last mail and its PDFs, with the personal data that the desk knows of masked. */
export async function draftDecision(db: Db, desk: Desk, state: Case): Promise<string> {
  const { mails } = await historyOf(db, state.ref);
  const policy = policyNamed(desk, state.policy);
  const last = mails.findLast(({ sender }) => isArbitrator(policy, sender));
  const written = last ? await textOfMail(db, desk, last.id) : (await rulingOf(db, state)).reason;
  const text = withoutTokens(written).slice(0, LONGEST_DECISION);
  const personal = personalDataIn(text, await peopleIn(db, desk, state));
  return personal.reduce((rest, item) => rest.replaceAll(item, MASK), text);
}

export async function rulingOf(db: Db, { ref }: Case) {
  const { at, fields } = await lastEventOfType(db, ref, "appeal-ended");
  return { ...(fields as EventFields["appeal-ended"]), at };
}

/** The names of the registrant, of whoever asked for the review, and of the first complainants. */
export async function peopleIn(db: Db, desk: Desk, { ref, holder, review }: Case) {
  const complaints = await complaintsOn(db, [ref], MOST_AUTHORS);
  const names = [holder?.registrantName ?? ""];
  for (const { mailId } of [...complaints, ...(review ? [review] : [])]) {
    if (mailId) names.push((await desk.reader.readWhole(await rawOf(db, mailId))).fromName);
  }
  return names;
}

/** Addresses, telephone numbers and these names, as the text writes them, longest first. */
export function personalDataIn(text: string, names: string[]): string[] {
  const patterns = names
    .filter((name) => name.trim().length > 2)
    .map((name) =>
      name
        .trim()
        .replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")
        .replace(/\s+/g, "\\s+"),
    )
    .map((name) => new RegExp(`(?<!\\p{L})${name}(?!\\p{L})`, "giu"));
  const found = [ADDRESS, PHONE, ...patterns].flatMap((pattern) => text.match(pattern) ?? []);
  return [...new Set(found)].sort((a, b) => b.length - a.length);
}

/** A scan or a damaged file gives nothing, and staff then type the text. */
async function textOfMail(db: Db, desk: Desk, id: string): Promise<string> {
  const { text, attachments } = await desk.reader.readWhole(await rawOf(db, id));
  const pdfs = attachments.filter(({ content }) => isPdf(content));
  const parts = [text];
  for (const { content } of pdfs.slice(0, MOST_PDFS)) {
    parts.push(...((await desk.reader.readPdf(content, MOST_PAGES, LONGEST_PAGE))?.texts ?? []));
  }
  return parts.join("\n\n").trim();
}
