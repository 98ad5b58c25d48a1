import { affirmed, anyOf } from "./wording.js";

const APPEAL = /\bappeal(s|ed|ing|lant)?\b|\barbitrat/i;
const INQUIRY = anyOf(
  /\?$/,
  /\b(can|could|do|may|should|must) (i|we)\b.{0,60}\b(appeal|arbitrat)/,
  /\b(how|whether|where|when|what|which|who)\b.{0,80}\b(appeal|arbitrat)/,
  /\b(if|before|should|might|may|whether) (i|we)\b.{0,60}\b(appeal|arbitrat)/,
  /\b(considering|thinking|wondering|deciding|contemplating|undecided)\b/,
  /\b(tell|explain|advise|clarify|inform|information|question|details|know)\b.{0,60}\b(about|on|regarding|of|the) .{0,30}appeal/,
  /\b(may|might|could) (\w+ )?appeal/,
);
/** These are notice even as a polite question. */
const ENTERING = anyOf(
  /\b(register|record|accept|note|acknowledge|enter) (my|our|this) (notice of )?appeal/,
  /\b(treat|take|accept|consider) this\b.{0,20}\bas\b.{0,20}\b(notice|intimation)/,
);
const GOING_TO_ARBITRATION =
  /\b(tak(e|ing)|go(ing)?|fil(ed|ing)|lodged|refer(ring)?|want|demand)\b.{0,40}\b(arbitrat|tribunal)/i;
const DECLARATION = anyOf(
  /\b(i|we) (hereby |now |formally |do )*(appeal|am appealing|are appealing)\b/,
  /\b(i|we)( have|'ve)? (filed|lodged|submitted|appealed)\b/,
  /\b(hereby|this is|treat this as|accept this as|consider this)\b.{0,40}\bappeal/,
  ENTERING,
);
const HOLDER = "(registrant|owner|holder|customer|subscriber|suspect|subject|target)";
const TELL = "(notif|inform|contact|alert|tell|warn|disclos|tip|reveal)";
const TOLD = "(notified|informed|contacted|alerted|told|warned|aware|learn|know)";
const HAND_OVER =
  "(provide|furnish|produce|disclose|supply|send|share|hand over|preserve|request(ing)?|require)";
const PERSONAL_DATA = "(registration|registrant('s)?|subscriber) (data|details|information)";
const PAPERS = `(records|${PERSONAL_DATA}|correspondence|copies of|logs|case files?)`;
const SILENCE = anyOf(
  new RegExp(
    String.raw`\b(not|never|n't|refrain from|avoid|without)\b.{0,30}\b${TELL}.{0,60}\b${HOLDER}`,
  ),
  new RegExp(
    String.raw`\b${HOLDER}s?\b.{0,30}\b(must|should|shall|is|are)( to)? not\b.{0,20}\b${TOLD}`,
  ),
  /\b(no|without) (prior )?(notice|notification|disclosure) (\w+ ){0,3}to the (registrant|owner|holder|customer)/,
  /\b(keep|treat)\b.{0,30}\b(request|investigation|inquiry|enquiry|matter)\b.{0,30}\b(confiden|secret)/,
  /\bnon-disclosure (order|request)|\bgag order/,
  /не (уведомля|извеща|сообща|информирова|ставить в известность).{0,60}(администратор|владел)/,
  /без уведомления (администратор|владел)|не разглаша/,
);
const RECORDS = anyOf(
  new RegExp(String.raw`\b${HAND_OVER}\b.{0,80}\b${PAPERS}\b`),
  /\b(subpoena|production order|preservation (request|order))\b/,
  /(предостав|направ|сообщ|выда|истребова|запраш)[а-яё]*.{0,80}(сведени|информаци|данны[ех]|копи[ию]|материал|переписк|документ)/,
  /запрос (сведений|информации|о предоставлении)/,
);

const MEASURE = anyOf(
  /\b(suspend|block|disable|deactivate|take down|lock)\b.{0,60}\b(domain|website|site|url)s?\b/,
  /\b(domain|website|site|url)s?\b.{0,60}\b(be|get) (suspended|blocked|disabled|taken down)/,
  /заблокировать|разделегировать|(приостановить|прекратить) делегирование|ограничить доступ/,
);

/** Notice of an appeal. An uncertain word for it counts, since only a plain question does not. */
export function givesNoticeOfAppeal(sentences: string[]): boolean {
  const declares = (clause: string) =>
    [/\bappeal(s|ed|ing)?\b/i, GOING_TO_ARBITRATION, ENTERING].some((words) =>
      affirmed(clause, words),
    );
  return sentences.some((each) => !isInquiry(each) && each.split(/ and | but /).some(declares));
}

export function asksAboutAppeal(sentences: string[]): boolean {
  const about = sentences.filter((each) => APPEAL.test(each));
  const asked =
    about.length > 0 ? about.some(isInquiry) : sentences.some((each) => each.endsWith("?"));
  return asked && !givesNoticeOfAppeal(sentences);
}

export function asksForSilence(sentences: string[]): boolean {
  return sentences.some((each) => SILENCE.test(each));
}

export function asksForRecords(sentences: string[]): boolean {
  return sentences.some((each) => RECORDS.test(each));
}

export function asksForMeasure(sentences: string[]): boolean {
  return sentences.some((each) => MEASURE.test(each));
}

function isInquiry(sentence: string): boolean {
  const declared = DECLARATION.exec(sentence);
  const isAsked =
    declared !== null &&
    /\b(can|could|do|may|should|how|if|whether|before)\s*$/i.test(
      sentence.slice(0, declared.index),
    );
  return INQUIRY.test(sentence) && (declared === null || isAsked);
}
