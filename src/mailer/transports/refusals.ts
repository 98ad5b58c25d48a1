import type { Fault } from "./transport.js";

/** An SMTP server's no, with the command that it answers and the envelope. */
export interface Refusal {
  step: "MAIL FROM" | "RCPT TO" | "DATA";
  reply: string;
  from: string;
  to: string;
}

interface Reply {
  code: number;
  /** The subject and detail of its enhanced status (RFC 3463), such as "1.1". */
  status: string;
  /** In lower case, without the addresses, hosts and links, in which any word may stand. */
  words: string;
  addresses: string[];
}

const ADDRESS = /[^\s<>()[\]"',;:=]+@[\p{L}\d.-]*[\p{L}\d]/gu;
const LINK = /https?:\/\/\S+/g;
const HOST = /\b[a-z\d-]+(\.[a-z\d-]+)*\.[a-z]{2,}\b/g;
const STATUS = /(?<![\d.])[45]\.(\d\.\d{1,3})(?!\.?\d)/;

/** RFC 3463 section 3.2 and RFC 7505 section 4. Microsoft also gives X.1.8 for a barred account. */
const SENDER_STATUSES = ["1.7", "1.8", "7.27"];
const RECIPIENT_STATUSES = ["1.1", "1.2", "1.3", "1.4", "1.6", "1.10"];
/** RFC 3463 section 3.3: the mailbox is disabled, or full. */
const MAILBOX_STATUSES = ["2.1", "2.2"];
const SIZE_STATUSES = ["2.3", "3.4"];

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"));

/** The desk's own side: its address, account, host or allowance. */
const OUR_SIDE = anyOf(
  /\b(sender|sending(?! to)|(to|not) send|send as|owned|originator|return path|reverse path|mail from)\b/,
  /\bfrom (address|header|domain|field)\b/,
  /\brelay(?! recipient)|\brcpthosts\b/,
  /\b(un)?auth|\b(log(ged|ging)? ?in|sign(ed|ing)? in|password|credentials|sasl|starttls)\b/,
  /\b(client|helo|ehlo|ip|spf|dkim|dmarc|ptr|rbl|dnsbl|reputation)\b/,
  /\byour (account|mailbox|address|domain|host|server|organi[sz]ation|plan)\b/,
  /\b(daily|hourly|monthly|per (day|hour|minute)|rate|throttl\w+|too many)\b/,
);

const NO_SUCH_RECIPIENT = anyOf(
  /\b(unknown|invalid|bad|illegal|no such|non ?existent) (\w+ )?(user|recipient|mailbox|address)/,
  /\b(user|recipient|mailbox|address)\b[^.;]{0,40}\b(unknown|not found|not known|not exist)/,
  /\b(user|recipient|mailbox|address)\b[^.;]{0,40}\b(doesn't exist|no longer)/,
  /\btried to reach\b|\bno mailbox\b|\bnot a valid (mailbox|recipient)\b|\bsuppression list\b/,
  /\bunroute?able\b|\bnull mx\b|\bunknown local part\b|\brecipient verif\w+ failed\b/,
);

/** Said of our own account in the same words, so it must be clear whose mailbox is meant. */
const MAILBOX_CLOSED = anyOf(
  /\b(mailbox|user|account|recipient)\b.{0,40}\b(unavailable|disabled|inactive|suspended)\b/,
  /\b(mailbox|inbox) (is )?full\b|\bover ?quota\b|\bdomain (name )?not found\b|\bno such domain\b/,
);

const TOO_LARGE = anyOf(
  /\b(message|mail|email|file|data|size|attachment)s?\b[^.;]{0,30}\btoo (large|big|long)\b/,
  /\b(message|mail|email|data) (size|length)\b|\bsize (limit|of (the )?message)/,
  /\bexceed\w*\b[^.;]{0,30}\bsize\b|\bsize\b[^.;]{0,30}\bexceed|\btoo much mail data\b/,
  /\b(exceeds|(more|larger|longer) than) [\d.,]+ ?(bytes|[kmg]b)\b|\bmax submission exceeded|слишком (больш|велик)/,
);
const PERIODIC = /\b(daily|hourly|monthly|credits?)\b/;
const ALLOWANCE = /\b(quota|mailbox (size|full|is full))\b/;
const BULK = /\b(storage allocation|large|big|size|bytes|\d* ?[kmg]b)\b/;

const BAD_CONTENT = anyOf(
  /\b(virus|malware|infected|attachments?|file type|content|mime)\b/,
  /\b(illegal|duplicate|invalid|malformed) header\b|\blines? too long\b/,
);

const BROKEN_FILTER =
  /\b(scan\w*|filter\w*|check\w*)\b.{0,20}\b(unavailable|fail(ure|ed)|error|down|timed? ?out)\b|\blicen[cs]e\b/;

/** Only a refusal that is plainly about the recipient, or about that one mail, can end a notice. */
export function faultOf(refusal: Refusal): Fault {
  const reply = parse(refusal.reply);
  const plainly = reply.code >= 500 ? "permanent" : "temporary";
  if (isAboutSize(reply)) return plainly;
  if (refusal.step === "MAIL FROM" || isAboutUs(reply, refusal)) return "unclear";
  if (isAboutRecipient(reply, refusal)) return plainly;
  if (refusal.step !== "DATA") return "unclear";
  if (BROKEN_FILTER.test(reply.words)) return "unclear";
  if (BAD_CONTENT.test(reply.words) || isMediaStatus(reply)) return plainly;
  return reply.code >= 500 && /\bspam/.test(reply.words) ? "spam" : "unclear";
}

/** Whether a failed notice's `problem` says that it was too large. */
export function isTooLarge(problem: string): boolean {
  return isAboutSize(parse(problem));
}

function parse(text: string): Reply {
  const prose = text.replace(LINK, " ").replace(ADDRESS, " ").replace(HOST, " ");
  // Exchange gives its reasons as names, like SendAsDeniedException.
  const spaced = prose.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase();
  return {
    code: Number(/(?:^|: )([45]\d\d)\b/.exec(text)?.[1] ?? 0),
    status: STATUS.exec(prose)?.[1] ?? "",
    words: spaced.replace(/^\d{3}[ -]([45]\.[\d.]+ )?/gm, "").replace(/[\s_-]+/g, " "),
    addresses: text.toLowerCase().match(ADDRESS) ?? [],
  };
}

/** RFC 1870 section 6.1 gives 552 for size, but servers also give it for a spent allowance. */
function isAboutSize({ code, status, words }: Reply): boolean {
  if (PERIODIC.test(words)) return false;
  if (SIZE_STATUSES.includes(status)) return true;
  if (ALLOWANCE.test(words)) return false;
  return TOO_LARGE.test(words) || (code === 552 && status !== "2.2" && BULK.test(words));
}

function isAboutUs({ status, words, addresses }: Reply, { from, to }: Refusal): boolean {
  if (SENDER_STATUSES.includes(status) || OUR_SIDE.test(words)) return true;
  if (addresses.includes(to.toLowerCase())) return false;
  // X.1.0 is about either address, and Postfix gives it for the sender's.
  return addresses.includes(from.toLowerCase()) || (status === "1.0" && !/recipient/.test(words));
}

function isAboutRecipient({ status, words, addresses }: Reply, { step, to }: Refusal): boolean {
  if (RECIPIENT_STATUSES.includes(status) || NO_SUCH_RECIPIENT.test(words)) return true;
  const isNamed = addresses.includes(to.toLowerCase()) || /\brecipient\b/.test(words);
  if (MAILBOX_STATUSES.includes(status)) return isNamed || step === "RCPT TO";
  const isOfMailbox = step === "RCPT TO" && /\bmailbox\b/.test(words);
  return MAILBOX_CLOSED.test(words) && (isNamed || isOfMailbox);
}

/** RFC 3463 section 3.7. X.6.0 says too little: servers give it for any failure after DATA. */
function isMediaStatus({ status }: Reply): boolean {
  return status.startsWith("6.") && status !== "6.0";
}
