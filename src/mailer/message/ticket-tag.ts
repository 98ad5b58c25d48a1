import { numbersIn } from "../../reading/codes.js";

const LONGEST_TAG = 70;

/** The forms by which ticket systems find their own number in a subject. */
const TAGS = [
  // Salesforce.
  /\[? ?ref:[!_][\w!]{5,20}\.[!_][\w!]{5,20}:ref ?\]?/,
  // Request Tracker, OTRS, osTicket, Kayako and many others: a name and a number, in brackets.
  /\[(?:[\p{L}\d.-]{1,40} ?){0,2}[#№] ?[A-Z\d][A-Z\d-]{1,24}\]/u,
  /\[(?:\p{L}{2,12}(?: ID)?[ :_-]{0,2})?\d[\d-]{2,8}\]/u,
  // Jira, and ServiceNow.
  /\b[A-Z]{2,10}-\d{1,7}\b(?!-)|\b(?:INC|RITM|CS|SIR)\d{7}\b/,
  /(?<![\w/])#\d{3,12}\b/,
];

/**
 * The ticket number in an outsider's subject. Anyone can give another's address as their own, so it
 * is never more than two words and a number, and holds no host name but the recipient's.
 */
export function ticketTagIn(subject: string, recipient: string): string | null {
  const foreign = numbersIn(subject).reduce((rest, ours) => rest.replaceAll(ours, ""), subject);
  const tags = TAGS.flatMap((form) => form.exec(foreign)?.[0].trim() ?? []);
  return tags.find((tag) => tag.length <= LONGEST_TAG && namesNoOtherHost(tag, recipient)) ?? null;
}

function namesNoOtherHost(tag: string, recipient: string): boolean {
  const own = `.${recipient.slice(recipient.lastIndexOf("@") + 1)}`;
  const hosts = tag.toLowerCase().match(/[\p{L}\d-]+(?:\.[\p{L}\d-]+)+/gu) ?? [];
  return hosts.every((host) => `.${host}`.endsWith(own));
}
