import { domainToUnicode } from "node:url";
import type { Statements } from "../../rules/input.js";
import { refang } from "../links/defang.js";
import type { Reading } from "../reading.js";
import { NO_ANNOUNCEMENT, readAnnouncement } from "./announcement.js";
import {
  asksAboutAppeal,
  asksForMeasure,
  asksForRecords,
  asksForSilence,
  givesNoticeOfAppeal,
} from "./requests.js";
import { affirmed, anyOf, sentencesOf } from "./wording.js";

const SEARCHED = 20_000;
const GIST = 500;
const LETTERHEAD = 600;
/** Fewer words than this, besides the asking and the greetings, cannot be a statement of reasons. */
const FEWEST_WORDS = 6;

// The u flag is left off where it can be: with i, it makes each \b several times slower.
const LIFT = anyOf(
  /\b(lift|unsuspend|unblock|restor|reinstat|reactivat|revers|releas|appeal|reconsider|review)/,
  /(remove|end|cancel)\w* (the |this )?(suspension|hold|block)/,
  /back online/,
  /разблок|восстанов|снят|снимите|обжал/,
);
const PLEA = anyOf(
  /\b(unsuspend|unblock|reinstate|reactivate)/,
  /\b(lift|remove) (the|this|your) (block|suspension|ban|hold)/,
  /\brestore (the|my|our) (domain|site|website)/,
  /\b(i am|i'm|we are) the (owner|registrant)/,
  /\b(we|i)( have|'ve)? (removed|deleted|cleaned)/,
  /разблокир/,
  /сн(ять|имите) (блокировку|запрет)/,
  /я (владелец|администратор)/,
  /(мы|я) (уже )?(удалил|устранил|почистил)/,
);
const THANKS = /\bthank|спасибо|благодар/i;
const RECURRENCE =
  /\b(again|still|back|another|but|however)\b|снова|опять|по-прежнему|вс[её] ещ[её]|однако/i;
const BECAUSE = /\b(because|since|as|was|were|has been|had been)\b|потому|так как/i;
const COURTESY = /^(hello|hi|dear|good \w+|thank|regards|best|kind|sincerely|yours)\b/i;
const AGREES = anyOf(
  /\b(i|we) (hereby )?(do )?(give (you )?(my |our )?)?(consent|agree)/,
  /^yes\b/,
  /соглас(ен|на|ны)/,
  /да[юё]м? (сво[её] )?согласие/,
  /^да(?![а-яё])/,
);
const PERSONAL_DATA = /personal (data|information)|my data|персональн\p{L}* данн|моих данных/iu;
const ORGANIZATION = anyOf(
  /\b(ltd|llc|inc|gmbh|plc|jsc|cert|csirt|team|department|on behalf of|our (client|customer|bank|company)s?)\b/,
  /(?<![а-яё])(ооо|пао|ао|ано|фгуп|отдел[а-яё]*|департамент[а-яё]*|управлени[ея]|наш[а-яё]* (компани|банк|клиент)[а-яё]*)(?![а-яё])/,
);
const ROLE_ADDRESS =
  /^(abuse|security|soc|cert|csirt|legal|info|support|noc|takedowns?|reports?|phishing|alerts?)[@.+-]/;
const OFFICIAL = anyOf(
  /\b(high|supreme|district) court\b|\bcourt order\b|\bFIR no/,
  /\b(police|cyber ?(crime )?cell|cert-in|magistrate|ministry of|prosecutor|attorney general)\b/,
  /\b(law enforcement|criminal investigation|special agent|detective|constable|sheriff|subpoena)\b/,
  /\b(fbi|europol|interpol|investigative committee|criminal case)\b/,
  /следовател|следственн|дознавател|оперуполномоч|прокур(ор|атур)|полици|уголовн[а-яё]* дел/,
  /(?<![а-яё])(у?мвд|омвд|у?фсб|упк|кусп)(?![а-яё])/,
);
const OFFICIAL_ADDRESS = /[@.]((gov|police)(\.[a-z]{2})?|nic\.in|(mvd|sledcom|fsb)\.ru)$/;
const COMPROMISED = /\b(compromised|hacked|breached)\b/i;
const MALICIOUS = /\b(malicious(ly)? regist|registered (maliciously|for (abuse|phishing|fraud)))/i;
const MEASURE = anyOf(
  /\b(we( have|'ve)?|has been|was) (\w+ )?(suspended|blocked|locked|(placed|put) .{0,80}on (client)?hold)/,
  /client(hold|transferprohibited)/,
  /заблокирова(ли|н)/,
  /приостанов(или|лено)/,
  /сняли с делегирования|запретили операции/,
);
const ONLY_LOCKED = /\blocked\b|transferprohibited|запретили операции/i;
const SUSPENDED = /suspended|\bblocked|hold|приостанов|делегирован|заблокирова/i;
const MOMENT =
  /(\d{4}-\d\d-\d\d|\d\d?\.\d\d\.\d{4})(?:(?:,? (?:at |в |г\. в )?|T)(\d\d?:\d\d)(?::\d\d)? ?(UTC|GMT|Z)?)?/u;

/** What a mail seems to say. Whatever follows from it is either harmless, or offered to staff. */
export function readStatements(reading: Reading, fromArbitrator = false): Statements {
  const { subject, from, fromName, instructions, attachments } = reading;
  const text = (instructions.message || reading.text).slice(0, SEARCHED);
  const sentences = sentencesOf(text);
  const signed = `${fromName}\n${reading.text.slice(0, SEARCHED)}`;
  // Authorities put what they ask in a letter, under a covering note.
  const documents = reading.passages.filter(
    ({ source }) => source === "document" || source === "picture",
  );
  const enclosed = documents
    .map((passage) => passage.text)
    .join("\n\n")
    .slice(0, SEARCHED);
  const isOfficialLetter = OFFICIAL.test(enclosed.slice(0, LETTERHEAD));
  const requests = isOfficialLetter ? [...sentences, ...sentencesOf(enclosed)] : sentences;
  const organization = ROLE_ADDRESS.test(from ?? "") || ORGANIZATION.test(signed);
  return {
    asksToLift: LIFT.test(reading.isReply ? text : `${subject}\n${text}`),
    appeals: givesNoticeOfAppeal(sentences),
    asksAboutAppeal: asksAboutAppeal(sentences),
    asksForSilence: asksForSilence(requests),
    asksForRecords: asksForRecords([subject.slice(0, GIST), ...requests]),
    ...(asksForMeasure(requests) && { asksForMeasure: true }),
    pleads: PLEA.test(text),
    thanks: THANKS.test(text) && !RECURRENCE.test(text),
    givesReasons: attachments.length > 0 || wordsOfReason(sentences) >= FEWEST_WORDS,
    consent: consentIn(sentences),
    individual: reading.kind === "human" && !reading.automatic && !organization,
    official: OFFICIAL_ADDRESS.test(from ?? "") || OFFICIAL.test(signed) || isOfficialLetter,
    compromised: findingIn(sentences),
    measure: measureIn(sentences, text),
    announcement: fromArbitrator ? readAnnouncement(subject, text) : NO_ANNOUNCEMENT,
    gist: text.slice(0, GIST).toWellFormed(),
  };
}

/** The name stands only as www.NAME: never by itself, and never in a link. */
export function namesOnlyWithWww({ subject, text, domains }: Reading, name: string): boolean {
  const forms = [name, domainToUnicode(name)];
  const links = domains.find((domain) => domain.name === name)?.links ?? [];
  const isWww = (link: string) => forms.some((form) => link.toLowerCase() === `www.${form}`);
  if (links.length === 0 || !links.every(isWww)) return false;
  const written = refang(`${subject}\n${text}`).toLowerCase();
  return forms.every((form) => !written.replaceAll(`www.${form}`, "").includes(form));
}

function wordsOfReason(sentences: string[]): number {
  const reasons = sentences.filter(
    (sentence) => !COURTESY.test(sentence) && (!LIFT.test(sentence) || BECAUSE.test(sentence)),
  );
  return reasons.join(" ").match(/\S+/g)?.length ?? 0;
}

function consentIn(sentences: string[]): Statements["consent"] {
  const agreeing = sentences.filter((sentence) => affirmed(sentence, AGREES));
  if (agreeing.some((sentence) => PERSONAL_DATA.test(sentence))) return "explicit";
  return agreeing.length > 0 ? "plain" : null;
}

function findingIn(sentences: string[]): boolean | null {
  const sentence = sentences.find(
    (each) => COMPROMISED.test(each) && !/\b(if|whether)\b/i.test(each),
  );
  if (sentence) return affirmed(sentence, COMPROMISED) && !/compromised\W+no\b/i.test(sentence);
  return sentences.some((each) => affirmed(each, MALICIOUS)) ? false : null;
}

function measureIn(sentences: string[], text: string): Statements["measure"] {
  const sentence = sentences.find((each) => affirmed(each, MEASURE));
  if (!sentence) return null;
  const [, day, time, utc] = MOMENT.exec(sentence) ?? MOMENT.exec(text) ?? [];
  const iso = day?.includes(".")
    ? day
        .split(".")
        .reverse()
        .map((n) => n.padStart(2, "0"))
        .join("-")
    : day;
  const when = utc ? `${iso}T${time?.padStart(5, "0")}Z` : [iso, time].filter(Boolean).join(" ");
  const locked = ONLY_LOCKED.test(sentence) && !SUSPENDED.test(sentence);
  return { restriction: locked ? "locked" : "blocked", when: when || null };
}
