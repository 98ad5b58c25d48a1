import type { Attachment, Reading } from "../../reading/reading.js";
import type { Case } from "../../rules/case/case.js";
import { serves } from "../../rules/policy.js";
import { mayBeChildAbuse } from "../../rules/steps/gravity.js";
import type { Incoming } from "../incoming.js";
import { withoutTokens } from "../token.js";

const LONGEST_QUOTE = 4000;
const MOST_NAMES = 20;
const MOST_BYTES = 7 << 20;

/** Pictures and papers. Anything else may be the very malware that is complained of. */
const HARMLESS: Record<string, RegExp> = {
  "image/png": /\.png$/i,
  "image/jpeg": /\.jpe?g$/i,
  "image/gif": /\.gif$/i,
  "application/pdf": /\.pdf$/i,
};

/** An outsider's mail as staff see it in a brief. */
export function showMail(mail: Incoming, cases: Case[]) {
  const withheld = mayBeChildAbuse(mail.abuse) || cases.some((state) => state.withheld);
  const attachments = withheld ? [] : harmlessAttachments(mail);
  const text = withoutTokens(mail.text.trim() || mail.body.trim());
  const ours = (name: string) => serves(mail.policy, name);
  const others = mail.domains.filter(({ name }) => cases.every((state) => state.domain !== name));
  const shown = {
    id: mail.id,
    from: mail.from,
    fromName: mail.fromName.slice(0, 100),
    answerable: mail.returnAddress !== null,
    trusted: mail.trusted,
    receivedAt: mail.receivedAt,
    withheld,
    subject: withheld ? "" : withoutTokens(mail.subject).slice(0, 300).toWellFormed(),
    text: withheld ? "" : text.slice(0, LONGEST_QUOTE).toWellFormed(),
    cut: !withheld && text.length > LONGEST_QUOTE,
    heldBack: filenames(withheld ? [] : mail.attachments.filter((a) => !attachments.includes(a))),
    unread: withheld ? [] : mail.unread.slice(0, MOST_NAMES),
    abuse: mail.abuse,
    evidence: mail.domains.find(({ name }) => name === cases[0]?.domain)?.evidence ?? [],
    doubtful: names(mail.doubtful.filter(({ name }) => ours(name))),
    others: names(others),
  };
  return { shown: { ...shown, fromName: shown.fromName.toWellFormed() }, attachments };
}

export function harmlessAttachments({ attachments }: Reading): Attachment[] {
  let room = MOST_BYTES;
  return attachments.filter(({ filename, contentType, content }) => {
    const harmless = Object.hasOwn(HARMLESS, contentType) && HARMLESS[contentType]?.test(filename);
    if (!harmless || content.length > room) return false;
    room -= content.length;
    return true;
  });
}

function names(domains: { name: string }[]): string[] {
  return domains.slice(0, MOST_NAMES).map(({ name }) => name);
}

function filenames(attachments: Attachment[]): string[] {
  return attachments.slice(0, MOST_NAMES).map(({ filename }) => filename);
}
