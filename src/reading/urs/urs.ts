import type { UrsStatements } from "../../rules/input.js";
import { LONGEST_TEXT } from "../bounds.js";
import { readFiling } from "../documents/papers.js";
import { hostOfAddress } from "../mime/addresses.js";
import { isText, partText, type Message } from "../mime/mime.js";
import type { ReadingOptions } from "../read-mail.js";
import type { Reading } from "../reading.js";
import { anyOf, sentencesOf } from "../statements/wording.js";
import { disputedNames } from "./names.js";
import { serversIn } from "./servers.js";

export interface UrsOptions extends ReadingOptions {
  /** The URS providers. Each is an address, or an @domain. */
  providers?: string[];
}

/** In capitals alone, since Urs is also a given name. */
const ACRONYM = /(?<![A-Za-z\d])(URS|U\.R\.S)(?![A-Za-z])/;
const FULL_NAME = /rapid[\s_-]+suspension/i;
/** No other proceeding has a provider ask for a lock so soon. */
const WITHIN_A_DAY = /\b(24|twenty-four)( \(24\))?[ -]?(hours?|hrs|h)\b/;
/** The registry's own steps, and the provider's that call for them. */
const STEP = anyOf(
  /\b(un)?lock(s|ed|ing)?\b/,
  WITHIN_A_DAY,
  /\broll(ed|ing)?[ -]?back\b|\bdetermination\b|\bexaminer\b|\bname ?servers?\b/,
  /\bregistry operator\b|\bnotice of (\w+ )?complaint\b|\badministrative review\b/,
);
/** These say as much only under a heading that names the procedure. */
const FORMALITY = anyOf(
  /\bnoti(ce|fication)\b|\b(complainant|respondent|provider)\b|\bsuspend|\brestor/,
  /\b[A-Z]{2,5}-?\d{4,}|\b(case|claim|file) (no|number)\b/,
);
/** Before the procedure's name, these make it a threat, a wish, a question, a denial or a memory. */
const UNFILED = anyOf(
  /\b(will|shall|may|might|would|could|can|if|unless|otherwise|failing|reserves?)\b/,
  /\b(intends?|consider\w*|want|wish|how|including|such as|UDRP)\b/,
  /\b(not|never|won|previous\w*|earlier|last (year|month)|ago)\b|n't/,
);
const LOCK = /\block\b/i;

/** What a mail says, if it is a provider's or speaks of Uniform Rapid Suspension. */
export async function readUrs(
  message: Message,
  reading: Reading,
  options: UrsOptions,
  anyway = false,
): Promise<UrsStatements | null> {
  const { subject, from, fromName, attachments } = reading;
  const heading = [subject, fromName, ...attachments.map(({ filename }) => filename)].join("\n");
  // A formal notice has much that looks like a signature or a footer, so only quotations are left out.
  const written = reading.isReply ? reading.text : message.text.replace(/^>.*/gm, "");
  const text = written.slice(0, LONGEST_TEXT);
  const inText = speaksOfUrs(text) || (from?.startsWith("urs@") ?? false);
  const inHeading = namesUrs(heading);
  const isProviders = isProvider(from, options);
  const isAbout = anyway || inText || inHeading || isProviders;
  const asksLock = LOCK.test(`${subject}\n${text}`);
  // A covering note may leave it to an attachment to name the procedure.
  if (!isAbout && !(asksLock && attachments.length > 0)) return null;

  const attached = await attachedTexts(message, reading, options);
  const all = [heading, text, ...attached].join("\n");
  const isNamed = inText || inHeading || attached.some(speaksOfUrs);
  if (!isAbout && !isNamed) return null;
  const isOrder = isProviders && asksLock && WITHIN_A_DAY.test(text);
  const isNotice = isOrder || (isNamed && STEP.test(all)) || (inHeading && FORMALITY.test(all));
  const servers = [text, ...attached].map(serversIn).find(Boolean) ?? null;
  return {
    isNotice,
    asksLock,
    servers,
    ...disputedNames({ subject, text, attached, from }, options),
  };
}

function namesUrs(text: string): boolean {
  return ACRONYM.test(text) || FULL_NAME.test(text);
}

function speaksOfUrs(text: string): boolean {
  if (!namesUrs(text)) return false;
  const sentences = sentencesOf(text.replace(/\bh(tt|xx)ps?:\S+/gi, " "));
  return sentences.filter(namesUrs).some((sentence) => {
    const [before = ""] = sentence.split(ACRONYM)[0]?.split(FULL_NAME) ?? [];
    return !UNFILED.test(before);
  });
}

function isProvider(from: string | null, { providers = [] }: UrsOptions): boolean {
  return from !== null && [from, `@${hostOfAddress(from)}`].some((it) => providers.includes(it));
}

async function attachedTexts(
  message: Message,
  { attachments }: Reading,
  { guard }: UrsOptions,
): Promise<string[]> {
  const texts = [
    ...message.parts.filter(isText).map(partText),
    ...message.enclosed.map(({ subject, text }) => `${subject}\n${text}`),
    (await readFiling(attachments, guard)).pages.join("\n\n"),
  ];
  return texts.filter(Boolean).map((text) => text.slice(0, LONGEST_TEXT));
}
