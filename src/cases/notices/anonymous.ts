import type { Incoming } from "../../placing/incoming.js";
import { hostOfAddress } from "../../reading/mime/addresses.js";
import type { SeenMail } from "../../store/queries/shown.js";

const ADDRESS = /[^\s@<>(),;:"[\]]{1,64}@[\p{L}\d.-]{0,254}[\p{L}\d]/gu;
const INTERNATIONAL_PHONE = /(?<![\d:] )\+\d[\d ()-]{7,20}\d/g;
const AREA_CODE = String.raw`(\(?0\d{2,4}\)?|8 ?\(?\d{3}\)?|\(\d{3}\))`;
const SUBSCRIBER = String.raw`\d{3,4}[ -]?(\d{3,4}|\d\d[ -]\d\d)`;
const NATIONAL_PHONE = new RegExp(
  String.raw`(?<![\w./:=-])${AREA_CODE}[ -]${SUBSCRIBER}(?![\w/:-])`,
  "g",
);
const QUERY = /(?<=:\/\/[^\s?#<>]{1,2000})[?#][^\s<>]*/g;
const MASK = "[…]";
/** A masked name on a line of its own, and the few short lines after it, which hold no link. */
const NAME_AND_POST = /\n\[…\](\n([^\n./]|\. |\.$){1,60}){1,5}$/;
const SHORTEST_NAME = 3;

const TITLES: Record<string, string> = {
  html: "In its HTML",
  attached: "Attached text",
  headers: "Its headers",
  "typed-in": "Typed into a quotation",
};

/**
 * A complaint as far as staff were shown it, without whatever tells who made it: the signature,
 * their names and addresses, and those of whoever received the mail that it passes on.
 */
export function anonymousComplaint(mail: Incoming, seen: SeenMail): string {
  const written = (mail.instructions.message || mail.text).slice(0, seen.text.length);
  const own = masked(`${mail.subject}\n\n${written}${seen.cut ? `\n${MASK}` : ""}`, mail, []);
  const passages = passagesToPassOn(seen).map(({ source, heading, text, cut }) => {
    // The query of a lure's link tells its sender whom it was sent to.
    const passage = [heading, text.replace(QUERY, `?${MASK}`), cut ? MASK : ""].filter(Boolean);
    const title = `----- ${TITLES[source] ?? "The mail that was passed on"} -----`;
    return `${title}\n${masked(passage.join("\n\n"), mail, ownHosts(mail))}`;
  });
  return [own.replace(NAME_AND_POST, ""), ...passages].join("\n\n");
}

/** A letterhead, a signature block or a screenshot tells who complained, and no mask would hide that. */
export function passagesToPassOn({ passages = [] }: SeenMail) {
  return passages.filter(({ source }) => source !== "document" && source !== "picture");
}

function masked(text: string, mail: Incoming, hosts: string[]): string {
  const addresses = addressesBehind(mail);
  const isEvidence = (address: string) =>
    mail.passedOn.senders.includes(address) ||
    mail.domains.some(({ name }) => isUnder(hostOfAddress(address), name));
  return text
    .replace(anyOf(addresses.flatMap(spellingsOf), ""), MASK)
    .replace(ADDRESS, (address) => (isEvidence(address.toLowerCase()) ? address : MASK))
    .replace(INTERNATIONAL_PHONE, MASK)
    .replace(NATIONAL_PHONE, MASK)
    .replace(anyOf(hosts, String.raw`(?:[\w-]{1,63}\.){0,5}`), MASK)
    .replace(wholeWords(mail.passedOn.names), MASK);
}

function addressesBehind({ from, returnAddress, passedOn }: Incoming): string[] {
  return [from, returnAddress, ...passedOn.recipients].filter((each) => each !== null);
}

/** The servers that received a lure bear their owner's name. */
function ownHosts(mail: Incoming): string[] {
  const hosts = addressesBehind(mail).map(hostOfAddress);
  return hosts.filter((host) => mail.domains.every(({ name }) => !isUnder(host, name)));
}

/** Bulk senders put their recipient's address into links and return paths, in several ways. */
function spellingsOf(address: string): string[] {
  const encoded = Buffer.from(address).toString("base64").replace(/=+$/, "");
  return [address, address.replace("@", "%40"), address.replace("@", "="), encoded];
}

function isUnder(host: string, name: string): boolean {
  return `.${host}`.endsWith(`.${name}`);
}

function anyOf(texts: string[], before: string): RegExp {
  return new RegExp(`${before}(?:${patternsOf(texts).join("|") || "(?!)"})`, "giu");
}

function patternsOf(texts: string[]): string[] {
  const wanted = texts
    .filter((text) => text.length >= SHORTEST_NAME)
    .sort((a, b) => b.length - a.length);
  return wanted.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
}

/** As written or in capitals, and not within a host name or a path, where the same letters are the offender's. */
function wholeWords(names: string[]): RegExp {
  const patterns = patternsOf(names.flatMap((name) => [name, name.toUpperCase()])).map(declined);
  const anyName = patterns.join("|") || "(?!)";
  return new RegExp(String.raw`(?<![\p{L}\d./@-])(?:${anyName})(?![\p{L}\d@-]|\.\p{L})`, "gu");
}

/** Russian names change their endings, and "ё" is often written "е". */
function declined(name: string): string {
  const stem = (word: string) => word.replace(/[аяйь]$/, "").replace(/[её]/g, "[её]");
  return name.replace(/[А-ЯЁ][а-яё]{2,}/g, (word) => `${stem(word)}[а-яё]{0,3}`);
}
