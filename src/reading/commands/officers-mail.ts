import { tokensIn } from "../codes.js";
import type { Words } from "../language/words.js";
import type { Envelope } from "../mime/envelope.js";
import { htmlText, isShallow, signatureIn } from "../mime/html-text.js";
import type { Message } from "../mime/mime.js";
import type { Instructions, Officer } from "../reading.js";
import type { Letter } from "../replies/letter.js";
import { separateText } from "../replies/new-text.js";
import { withoutSignature } from "../replies/signature.js";
import { bareSubject } from "../replies/subject.js";
import { mayHoldCommand } from "./command-lines.js";
import { NO_INSTRUCTIONS, readInstructions, type Setting } from "./instructions.js";

interface Mail {
  message: Message;
  envelope: Envelope;
  letter: Letter;
}

export interface OfficersMail {
  instructions: Instructions;
  /** The Content-IDs of the pictures that were pasted into the text of a `#reply`. */
  pasted: string[];
}

const PICTURE = /<img\b[^<>]*?\bsrc ?= ?["']?(?:cid:([^\s"'<>\]]{1,200})|data:)[^<>]*>/gi;
/** How mail programs mark a picture's place in plain text. */
const PLACE_OF_PICTURE = /\[(?:cid|image): ?([^\]\n]{0,200})\]|\ufffc/g;
/** A stranger's mail of any length may have a # in it, and is read only this far for commands. */
const LONGEST_UNKNOWN = 20_000;

/** What a mail asks for. Any mail with a # or a reply code may be an officer's, from an alias. */
export function readOfficersMail(mail: Mail, officers: Officer[], words: Words): OfficersMail {
  const { message, envelope, letter } = mail;
  const own = officers.filter(({ addresses }) => addresses.includes(envelope.from ?? ""));
  if (own.length === 0 && !mayInstruct(mail)) {
    const message = withoutSignature(letter.written.split("\n"), words).join("\n").trim();
    return { instructions: { ...NO_INSTRUCTIONS, message }, pasted: [] };
  }
  const setting: Setting = {
    subject: bareSubject(message.subject, words),
    writer: {
      names: [envelope.fromName, ...own.map(({ name }) => name)],
      addresses: [envelope.from ?? [], ...own.map(({ addresses }) => addresses)].flat(),
    },
    boilerplate: [...(own.length > 0 ? own : officers), { signature: markedSignature(message) }],
    words,
  };
  const stretches = letter.stretches.map(withoutPictures);
  const read = readInstructions({ ...letter, stretches }, setting);
  // A text that ends with a colon may lead up to a file.
  const leadsToFile =
    read.message.endsWith(":") && (message.parts.length > 0 || /<img/i.test(message.htmlSource));
  const leftOut = read.leftOut.filter((where) => where !== "end" || !leadsToFile);
  return withPictures({ ...read, leftOut }, mail, setting);
}

function mayInstruct({ envelope, letter }: Mail): boolean {
  if (letter.written.length > LONGEST_UNKNOWN) return false;
  const hasCode = tokensIn(`${envelope.subject} ${envelope.inReplyTo}`).length > 0;
  return hasCode || /[#＃] ?\p{L}/u.test(letter.written);
}

/** Somebody whose caret was inside their signature has typed the command there. */
function markedSignature({ htmlSource }: Message): string | undefined {
  const signature = signatureIn(htmlSource);
  return mayHoldCommand(signature) ? undefined : signature.replace(/^\s*-+/, "");
}

/** Only the HTML shows whether a picture stands in the text, in the signature or in the quote. */
function withPictures(instructions: Instructions, { message, letter }: Mail, setting: Setting) {
  const { commands, message: text } = instructions.attempt ?? instructions;
  const html = message.htmlSource.replace(PICTURE, "<br>[cid:$1]<br>");
  if (commands.length === 0 || html === message.htmlSource || !isShallow(html))
    return { instructions, pasted: [] };
  const rich = readInstructions(
    separateText(htmlText(html), letter.isReply, setting.words),
    setting,
  );
  const around = `${rich.above}\n${(rich.attempt ?? rich).message}`;
  const typed = [...around.matchAll(PLACE_OF_PICTURE)].map(([, id = ""]) => id);
  const isReply = text !== "" && commands.some(({ name }) => name === "reply");
  const pasted = typed.filter(
    (id) => isReply && message.parts.some(({ contentId }) => contentId === id),
  );
  const leftOut = [
    ...instructions.leftOut,
    ...(pasted.length < typed.length ? ["picture" as const] : []),
  ];
  return { instructions: { ...instructions, leftOut }, pasted };
}

function withoutPictures(text: string): string {
  return text.replace(PLACE_OF_PICTURE, "").replace(/\n{3,}/g, "\n\n");
}
