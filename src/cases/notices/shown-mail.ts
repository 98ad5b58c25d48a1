import { domainToUnicode } from "node:url";
import { isOwnAddress } from "../../placing/addresses.js";
import type { Incoming } from "../../placing/incoming.js";
import { isServed } from "../../placing/names.js";
import { withoutTokens } from "../../reading/codes.js";
import type { Summary } from "../../reading/summary.js";
import type { Case } from "../../rules/case/case.js";
import type { ShownMail } from "../../rules/notices/shown-mail.js";
import { mayBeChildAbuse } from "../../rules/steps/gravity.js";
import type { EnclosureLink } from "../../store/rows.js";
import type { Desk } from "../desk.js";
import type { PlacedMail } from "../handling.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";
import { shownPassages } from "./shown-passages.js";
import { shownProof } from "./shown-proof.js";

const LONGEST_QUOTE = 4000;
const LONGEST_WHOLE = 40_000;
const MOST_NAMES = 20;

/** An outsider's mail as staff see it in a brief, or `whole`, and the files that go with that. */
export async function showMail(work: UnitOfWork, mail: PlacedMail, cases: Case[], whole = false) {
  const { desk } = work;
  const longest = whole ? LONGEST_WHOLE : LONGEST_QUOTE;
  const text = withoutTokens(whole ? mail.text.trim() || mail.excerpt : mail.excerpt);
  const shownAlready = new Set(cases.map(({ domain }) => domain));
  const accused = mail.domains.map(({ name }) => name);
  const own = mail.domains.find(({ name }) => name === cases[0]?.domain);
  const doubtful = doubtfulIn(desk, mail, cases).filter((name) => !shownAlready.has(name));
  const shown: ShownMail = {
    id: mail.id,
    from: mail.from,
    fromName: mail.fromName.slice(0, 100).toWellFormed(),
    answerable: mail.returnAddress !== null,
    ...addressesOf(desk, mail),
    trusted: mail.trusted,
    ...shownProof(desk, mail, cases),
    receivedAt: mail.receivedAt,
    placed: mail.reason,
    forwardedBy: mail.forwardedBy?.address ?? null,
    withheld: false,
    subject: withoutTokens(mail.subject).slice(0, 300).toWellFormed(),
    text: text.slice(0, longest).toWellFormed(),
    cut: (whole ? mail.text : mail.excerpt).length > longest,
    passages: await shownPassages(work, mail, longest),
    heldBack: firstFew(mail.files.filter(({ harmless }) => !harmless).map((each) => each.filename)),
    unread: mail.unread.slice(0, MOST_NAMES),
    abuse: mail.abuse,
    evidence: own?.evidence ?? [],
    ...(own?.file && { file: own.file }),
    ...byOrigin(firstFew(doubtful), mail, cases),
    others: firstFew(accused.filter((name) => !shownAlready.has(name))),
  };
  const withheld = mayBeChildAbuse(mail.abuse) || cases.some((state) => state.withheld);
  if (withheld) return { shown: withheldFrom(shown), enclosures: [] };
  return { shown, enclosures: linksTo(mail.files.filter(({ harmless }) => harmless)) };
}

export function withheldFrom(mail: ShownMail): ShownMail {
  return {
    ...mail,
    withheld: true,
    subject: "",
    text: "",
    cut: false,
    passages: [],
    heldBack: [],
    unread: [],
    file: undefined,
    pictured: undefined,
    inFiles: undefined,
  };
}

export function linksTo(files: Summary["files"]): EnclosureLink[] {
  return files.map(({ sha256, filename, contentType }) => ({ sha256, filename, contentType }));
}

function addressesOf({ policies }: Desk, { from, returnAddress, copied, via }: Incoming) {
  const others = copied.filter((address) => address !== via && !isOwnAddress(policies, address));
  return {
    replyTo: returnAddress === from ? null : returnAddress,
    copied: others.length > MOST_NAMES ? [...firstFew(others), "…"] : others,
    via,
  };
}

/** Where the desk has found nothing to act on, staff also get every name that the scan found. */
function doubtfulIn({ policies }: Desk, mail: Incoming, cases: Case[]): string[] {
  const foundNothing = cases.every(({ domain, refusal }) => domain === null || refusal !== null);
  const scanned = foundNothing ? [...mail.scan.names, ...mail.namesInPapers] : [];
  const accused = new Set(mail.domains.map(({ name }) => name));
  const names = new Set([...mail.doubtful.map(({ name }) => name), ...scanned]);
  return [...names].filter((name) => isServed(policies, name) && !accused.has(name));
}

function byOrigin(names: string[], { doubtful }: Incoming, cases: Case[]) {
  const verb = cases.some(({ domain }) => domain !== null) ? "#domain add" : "#domain";
  const inFiles = doubtful.flatMap(({ name, file, evidence }) =>
    file && names.includes(name) ? { name, file, isPictured: evidence.includes("in-picture") } : [],
  );
  const pictured = inFiles
    .filter(({ isPictured }) => isPictured)
    .map(({ name, file }) => ({ name, file, command: `${verb} ${domainToUnicode(name)}` }));
  return {
    doubtful: names.filter((name) => pictured.every((each) => each.name !== name)),
    ...(pictured.length > 0 && { pictured }),
    ...(inFiles.length > 0 && {
      inFiles: Object.fromEntries(inFiles.map(({ name, file }) => [name, file])),
    }),
  };
}

function firstFew(names: string[]): string[] {
  return names.slice(0, MOST_NAMES);
}
