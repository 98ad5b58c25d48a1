import { getDomain } from "tldts";
import type { UrsStatements } from "../../rules/input.js";
import type { Signature } from "../../rules/parties/signature.js";
import { openDocuments } from "../documents/open.js";
import { hostOfAddress } from "../mime/addresses.js";
import { parseMessage, type Message } from "../mime/mime.js";
import { readMessage } from "../read-mail.js";
import type { Passage, Reading } from "../reading.js";
import { readUrs, type UrsOptions } from "../urs/urs.js";
import { signedPartOf } from "./signed-part.js";
import { verify, type Keyring } from "./verify.js";

export interface SigningOptions extends UrsOptions {
  /** The operator's keyring, or null while it cannot be read. Absent if there is none. */
  keyring?: () => Promise<Keyring | null>;
}

export interface SignedReading {
  reading: Reading;
  signature?: Signature;
  urs?: UrsStatements;
}

const LONGEST_PASSAGE = 40_000;
const ARMOUR = /^-----BEGIN PGP SIGNED MESSAGE-----[^]*?^-----END PGP SIGNATURE-----/m;

/** A mail that its sender has signed accuses only by its signed part. Any other is read whole. */
export async function asSigned(
  raw: Buffer | undefined,
  message: Message,
  whole: Reading,
  options: SigningOptions,
): Promise<SignedReading> {
  const urs = await readUrs(message, whole, options);
  const plain = { reading: whole, ...(urs && { urs }) };
  const part = raw && (options.keyring || urs) ? await signedPartOf(raw, message) : null;
  if (!part) return plain;
  const keyring = await options.keyring?.();
  const signature: Signature = keyring ? await verify(part, keyring) : { verdict: "unchecked" };
  if (signature.verdict !== "good") return { ...plain, signature };
  // Anyone can paste another's signed text among their own words.
  if (!isSenders(signature, whole.from))
    return { ...plain, signature: { ...signature, verdict: "other-sender" } };

  // No signature covers the subject.
  const entity = await openDocuments(await parseMessage(part.entity), options.guard);
  const content = { ...entity, headers: message.headers, subject: "" };
  const signed = await readSigned(content, plain, options);
  if (namesAny(signed) || !namesAny(plain)) return { ...signed, signature };
  return { ...plain, signature: { ...signature, verdict: "partial" } };
}

/** Case managers write from addresses of their own, under their provider's key. */
function isSenders({ addresses = [] }: Signature, from: string | null): boolean {
  const domainOf = (address: string) =>
    getDomain(hostOfAddress(address), { allowPrivateDomains: true }) ?? address;
  return from !== null && addresses.some((address) => domainOf(address) === domainOf(from));
}

function namesAny({ reading, urs }: SignedReading): boolean {
  return (urs?.isNotice ? [...urs.names, ...urs.attached] : reading.domains).length > 0;
}

async function readSigned(content: Message, whole: SignedReading, options: SigningOptions) {
  const signed = readMessage(content, options);
  const reading = narrowed(whole.reading, signed);
  const urs = whole.urs && (await readUrs(content, signed, options, true));
  if (!whole.urs || !urs) return { reading };
  const taken = [...urs.names, ...urs.attached];
  const all = [...whole.urs.names, ...whole.urs.attached, ...whole.urs.others];
  const others = all.filter((name) => !taken.includes(name));
  return { reading, urs: { ...urs, isNotice: whole.urs.isNotice, others } };
}

/** Staff still see the rest, and the names that it accuses. */
function narrowed(whole: Reading, signed: Reading): Reading {
  const { text, domains, mentioned } = signed;
  const isUnsigned = ({ name }: { name: string }) => domains.every((each) => each.name !== name);
  return {
    ...whole,
    ...{ text, domains, mentioned },
    instructions: { ...whole.instructions, message: signed.instructions.message },
    abuse: abuseOf(whole, signed),
    doubtful: [...whole.domains, ...whole.doubtful].filter(isUnsigned),
    passages: [...unsignedText(whole, signed), ...whole.passages],
  };
}

/** What only the rest alleges stays possible, and is never sure. */
function abuseOf({ abuse: all }: Reading, { abuse: own }: Reading): Reading["abuse"] {
  if (own.kind === null) return { ...all, sure: false };
  const kinds = new Set([...own.alternatives, all.kind ?? own.kind, ...all.alternatives]);
  return { ...own, alternatives: [...kinds].filter((kind) => kind !== own.kind) };
}

function unsignedText(whole: Reading, signed: Reading): Passage[] {
  const rest = whole.body.slice(0, 10 * LONGEST_PASSAGE).replace(ARMOUR, "");
  const known = new Set(signed.body.split("\n").map((line) => line.trim()));
  const text = rest
    .split("\n")
    .filter((line) => !known.has(line.trim()))
    .join("\n")
    .trim();
  const cut = text.length > LONGEST_PASSAGE;
  return text
    ? [{ source: "unsigned", heading: "", text: text.slice(0, LONGEST_PASSAGE), cut }]
    : [];
}
