import { isSanctioned } from "../../rules/case/case.js";
import { asLetter } from "../accusations.js";
import { isParty, type Thread } from "../concerns.js";
import { isCalledAutomatic, seemsMachineMade, speaksAsHolder } from "../marks.js";
import { accusedIn } from "../names.js";
import type { Concern } from "../placement.js";
import type { Row, Situation } from "../situation.js";
import { pleasIn } from "./pleas.js";

export const readReceipt: Row = (situation) =>
  situation.mail.gesture === "read-receipt" ? onTimeline(situation) : null;

export const stockAnswer: Row = (situation) => {
  const { mail, known } = situation;
  const saysMore = mail.says.announcement.steps.length + accusedIn(known.policies, mail).length > 0;
  const isStock = mail.stock && mail.automatic && !saysMore;
  return isStock && pleasIn(situation).length === 0 ? onTimeline(situation) : null;
};

function onTimeline(situation: Situation) {
  const concerns = situation.thread?.concerns ?? partysConcerns(situation);
  const refs = concerns.map(({ state }) => state.ref);
  return refs.length > 0 ? { to: "timeline" as const, refs } : null;
}

export const automaticAnswer: Row = (situation) => {
  const { mail, thread } = situation;
  const isAutomatic = isCalledAutomatic(mail) || seemsMachineMade(mail);
  return thread && isAutomatic ? asLetter(situation, thread.concerns) : null;
};

export function inThread(fits: (thread: Thread, situation: Situation) => boolean): Row {
  return (situation) => {
    const { thread } = situation;
    return thread && fits(thread, situation) ? asLetter(situation, thread.concerns) : null;
  };
}

export const partysLetter: Row = (situation) => {
  const concerns = partysConcerns(situation);
  if (concerns.length === 0) return null;
  return asLetter(situation, [...concerns, ...underMeasure(situation).filter((c) => !isParty(c))]);
};

/** A registrar has too many cases for its address alone to settle which is meant. */
function partysConcerns({ mail, named, own }: Situation): Concern[] {
  if (named.some(isParty)) return named.filter(isParty);
  const accuses = mail.domains.length > 0 && mail.abuse.kind !== null && !mail.says.pleads;
  return accuses || named.length > 0 ? [] : own;
}

/** A block stops the domain's own mail, so its holder often writes from an unknown address. */
export const aboutAMeasure: Row = (situation) => {
  const concerns = underMeasure(situation);
  return concerns.length > 0 ? asLetter(situation, concerns) : null;
};

/** Where it alleges abuse of such a domain, it is a complaint on that case and no letter. */
function underMeasure({ mail, named }: Situation): Concern[] {
  const alleges = mail.abuse.kind !== null && !speaksAsHolder(mail);
  const accused = new Set<string | null>(alleges ? mail.domains.map(({ name }) => name) : []);
  return named.filter(({ state }) => isSanctioned(state) && !accused.has(state.domain));
}
