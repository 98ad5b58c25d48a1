import { isSanctioned } from "../../rules/case/case.js";
import { byPolicy, oneForEachAddress } from "../accusations.js";
import { addressedPolicies, appealedUnder } from "../addresses.js";
import { isJunk, seemsMachineMade } from "../marks.js";
import { accusedIn, nameOfAddress, namesAnywhere } from "../names.js";
import type { Row, Situation } from "../situation.js";
import { isDeliveryReport } from "./desk-mail.js";

export const furtherComplaint: Row = (situation) => {
  const accused = new Set<string | null>(situation.mail.domains.map(({ name }) => name));
  const isUnderMeasure = situation.named.some(
    ({ state }) => isSanctioned(state) && accused.has(state.domain),
  );
  return isUnderMeasure ? complaint(situation) : null;
};

export const complaint: Row = (situation) => {
  const { mail, known } = situation;
  const accused = accusedIn(known.policies, mail);
  const allegesNothing = seemsMachineMade(mail) && mail.abuse.kind === null;
  if (accused.length === 0 || allegesNothing || isDeliveryReport(situation)) return null;
  return { to: "cases", letters: [], complaints: byPolicy(situation, accused) };
};

/** .РУС 7.1: records go to investigators on request. That is no complaint, and only a person can answer it. */
export const recordsRequest: Row = ({ mail, known }) => {
  const { asksForRecords, asksForMeasure, official } = mail.says;
  const isPictured = mail.doubtful.some(({ evidence }) => evidence.includes("in-picture"));
  const names = accusedIn(known.policies, mail).length > 0 || isPictured;
  const isUrgent = mail.policy.kinds[mail.abuse.kind ?? ""]?.category === 1;
  const alleges = names && (mail.abuse.sure || isUrgent || asksForMeasure);
  return asksForRecords && official && !alleges && !mail.takenUp
    ? { to: "waiting", policy: mail.policy }
    : null;
};

export const doubtfulJunk: Row = (situation) => {
  const { mail, known } = situation;
  const [appealed] = isDeliveryReport(situation) ? [] : appealedUnder(known.policies, mail);
  const mayMatter = appealed || mail.unread.length > 0 || namesOfOthers(situation).length > 0;
  return isJunk(mail) && mayMatter ? { to: "waiting", policy: appealed ?? mail.policy } : null;
};

/** A signature gives its writer's own domain, and a bounce that of the address which failed. */
function namesOfOthers({ mail, known: { policies } }: Situation): string[] {
  const addresses = [mail.from, ...(mail.delivery?.recipients ?? [])];
  const theirs = addresses.flatMap((address) => nameOfAddress(policies, address));
  return namesAnywhere(policies, mail).filter((name) => !theirs.includes(name));
}

export function asideIf(fits: (mail: Situation["mail"]) => boolean): Row {
  return ({ mail }) => (fits(mail) ? { to: "aside" } : null);
}

/**
 * A robot that answers each of our mails with a fresh one would be given a number and a refusal
 * for ever. Past the cap, mail that names no domain joins its sender's last case instead.
 */
export const repetition: Row = ({ known: { exhausted } }) => {
  if (!exhausted?.cases.length) return null;
  const sender = { role: exhausted.role, verified: false, plea: null, channel: null };
  const letters = exhausted.cases.map((state) => ({ state, ...sender }));
  return { to: "cases", letters, complaints: [] };
};

/** Names outside the zones all end in the same refusal, so they share one case. */
export function complaintOfNoServedName({ mail, known }: Situation) {
  const addressed = oneForEachAddress(addressedPolicies(known.policies, mail));
  const domains = mail.domains.slice(0, 1);
  const policies = addressed.length > 1 ? addressed : [mail.policy];
  const complaints = policies.map((policy) => ({ policy, domains }));
  return { to: "cases" as const, letters: [], complaints };
}
