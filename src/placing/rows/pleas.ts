import { isActive, isSanctioned } from "../../rules/case/case.js";
import { policyNamed } from "../../rules/policy.js";
import { asLetter } from "../accusations.js";
import { appealedUnder, channelUnder } from "../addresses.js";
import { isParty } from "../concerns.js";
import { isCalledAutomatic, saysNothing } from "../marks.js";
import type { Concern } from "../placement.js";
import type { Row, Situation } from "../situation.js";
import { isDeliveryReport } from "./desk-mail.js";

export const noPlea: Row = (situation) =>
  saysNothing(situation.mail) ? withPleas(situation, null) : null;

export const automaticPlea: Row = (situation) => {
  const { mail } = situation;
  return isCalledAutomatic(mail) && !mail.says.pleads ? withPleas(situation, "offered") : null;
};

export const registrantsPlea: Row = (situation) => {
  const isTheirs = pleasIn(situation).some(({ role }) => role === "registrant");
  return isTheirs ? withPleas(situation, "counts") : null;
};

export const pleaFromAnotherAddress: Row = (situation) => withPleas(situation, "counts");

/** The mail stays a plain letter on the other cases of its thread. */
function withPleas(situation: Situation, plea: Concern["plea"]) {
  const { mail, known, thread } = situation;
  const pleas = pleasIn(situation).map((concern) => {
    const channel = channelUnder(policyNamed(known, concern.state.policy), mail);
    return { ...concern, plea, channel };
  });
  if (pleas.length === 0) return null;
  const pleaded = new Set(pleas.map(({ state }) => state.ref));
  const others = thread?.concerns.filter(({ state }) => !pleaded.has(state.ref)) ?? [];
  return asLetter(situation, [...pleas, ...others.filter((each) => !isPleaOn(situation, each))]);
}

/** The cases under a measure on which this mail, whatever it says, is for the registrant. */
export function pleasIn(situation: Situation): Concern[] {
  const { mail, thread, named, own } = situation;
  if (isDeliveryReport(situation)) return [];
  const pleas = (concerns: Concern[]) => concerns.filter((each) => isPleaOn(situation, each));
  const inThread = pleas(thread?.concerns ?? []);
  const written = new Set<string | null>(mail.mentioned.inText);
  const isWritten = ({ state }: Concern) => written.has(state.domain);

  // An answer to a notice about several domains may ask for only some of them, or for more.
  const chosen = inThread.some(isWritten) ? inThread.filter(isWritten) : inThread;
  const refs = new Set(chosen.map(({ state }) => state.ref));
  const more = pleas(named).filter(
    (each) => !refs.has(each.state.ref) && (chosen.length === 0 || isWritten(each)),
  );
  if (chosen.length + more.length > 0) return [...chosen, ...more];

  // "Why is my site down?" names nothing, and is about their measure unless it has another case.
  const isLive = ({ state, role }: Concern) => isActive(state) && role !== "stranger";
  const hasAnother = thread?.concerns.some(isLive) || named.some(isParty);
  return hasAnother
    ? []
    : own.filter(({ state, role }) => role === "registrant" && isSanctioned(state));
}

function isPleaOn({ mail, known, thread }: Situation, { state, role }: Concern): boolean {
  if (!isSanctioned(state) || role === "panelist") return false;
  if (role === "registrant" || appealedUnder(known.policies, mail).length > 0) return true;
  const isInThread = thread?.concerns.some((each) => each.state.ref === state.ref) ?? false;
  return mail.answered?.role === "registrant" && isInThread;
}
