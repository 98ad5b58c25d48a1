import { isDeepStrictEqual } from "node:util";
import {
  allAddressesOf,
  isActive,
  isMedia,
  isOpen,
  isRestricted,
  isSanctioned,
  listedAddressesOf,
  type Case,
  type Holder,
} from "../case/case.js";
import { choose, type Command } from "../commands/command.js";
import { Mistake } from "../commands/mistake.js";
import { reportUnrecordedHold } from "../comparison/reports.js";
import type { Decision } from "../decision.js";
import { DAY } from "../time/time.js";
import { restartClock, withdrawClocks } from "./clocks.js";
import { reassess } from "./complaint.js";
import { cureInForce } from "./cure/notice-time.js";
import { CONTACTS, repeatNotice } from "./parties.js";
import { screen } from "./refusal.js";

/** These lead to a measure, which must not fall on somebody else's registration. */
const ENDS_WITH_THE_REGISTRATION = [
  "block",
  "interdiction",
  "cure",
  "cancel-notice",
  "implement",
  "urs-lock",
];

/** Staff say whether the holder whom the directory now names is another person. */
export const holder: Command = {
  usage: ["#holder new", "#holder same"],
  takes: 1,
  whenClosed: true,
  run(decision, step) {
    const isNew = choose(step, ["new", "same"]) === "new";
    const { state } = decision;
    if (!state.successor) throw new Mistake("same-holder");
    if (isNew && state.superseded) throw new Mistake("superseded");
    const [former = null, ...formerOthers] = isNew ? allAddressesOf(state, "registrant") : [];
    decision.record("holder-settled", { former, ...(formerOthers.length > 0 && { formerOthers }) });
    const address = state.successor.registrantEmail;
    if (address && state.contacts.registrant)
      decision.record("contact-set", { party: "registrant", address });
    if (isNew) welcomeHolder(decision, state.successor);
    else listHolder(decision, state.successor, state);
  },
};

/** They have had no notice yet, and the time to cure counts from that. */
function welcomeHolder(decision: Decision, listed: Holder): void {
  decision.record("holder-listed", { holder: listed });
  const { state, now, procedure } = decision;
  if (!isRestricted(state)) return;
  if (cureInForce(state)) {
    decision.reopenIfClosed();
    withdrawClocks(decision, "cancel-notice");
    restartClock(decision, "cure", now);
  }
  if (state.told.includes("registrant")) procedure.announce(decision, ["registrant", "registrar"]);
}

/** Takes in what the directory now says. A holder who drops out of it stays on the case. */
export function consultDirectory(decision: Decision, evenIfClosed: boolean): void {
  const before = decision.state;
  if (before.superseded || !(evenIfClosed || isActive(before))) return;
  const { holder: listed, partial } = decision.listing;
  if (listed && !(partial && before.holder)) takeListing(decision, listed);
  if (before.refusal && screen(decision)) {
    reassess(decision);
    decision.report({ news: listed ? "listed" : "still-unlisted" });
  }
}

/** Another registration of the name, or another person. A new address or a new name alone is neither. */
function isOtherHolder(was: Holder, is: Holder): boolean {
  const [had, has] = [listedAddressesOf(was, "registrant"), listedAddressesOf(is, "registrant")];
  const isOtherAddress = had.length > 0 && has.length > 0 && !has.some((it) => had.includes(it));
  const isOtherPerson = isOtherName(was, is) && isOtherAddress;
  return isOtherPerson || isRegisteredAnew(was, is);
}

function isOtherName({ registrantName: one }: Holder, { registrantName: other }: Holder): boolean {
  return Boolean(one && other) && letters(one) !== letters(other);
}

/** Sources give the day or the moment, each in its own zone. */
function isRegisteredAnew({ created: first }: Holder, { created }: Holder): boolean {
  return (
    first !== undefined &&
    created !== undefined &&
    Date.parse(created) - Date.parse(first) > 2 * DAY
  );
}

function letters(text: string | null): string {
  return (text ?? "").toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

function takeListing(decision: Decision, is: Holder): void {
  const { state } = decision;
  const was = state.holder;
  if (was && isGone(state, was, is)) return supersede(decision, was, is);
  if (was && isOtherHolder(was, is)) return changeHolder(decision, was, is);
  if (state.successor) decision.record("holder-settled", { former: null });
  listHolder(decision, withAddressesTold(state, is), state);
}

/** A registrant who has had a notice keeps their place when the directory's address for them goes bad. */
function withAddressesTold({ holder: was, told }: Case, is: Holder): Holder {
  if (!was || is.registrantEmail || !told.includes("registrant") || isOtherName(was, is)) return is;
  const { registrantName, registrantEmail, otherRegistrantEmails: others } = was;
  return {
    ...is,
    registrantName,
    registrantEmail,
    ...(others && { otherRegistrantEmails: others }),
  };
}

/**
 * The name's present registration began after all that the case is about. With no dates to go by,
 * a new holder of a name whose case has closed is taken for that, since a restriction bars a transfer.
 */
function isGone(state: Case, was: Holder, is: Holder): boolean {
  const isOther = isOtherHolder(was, is);
  if (isOther && !isActive(state)) return true;
  if (!is.created) return isOther && !isOpen(state);
  const since = isSanctioned(state) ? state.restrictedAt : state.lastComplaintAt;
  if (is.created <= (since ?? "")) return false;
  return was.created ? isRegisteredAnew(was, is) : isOther || !isOpen(state);
}

/** The former registrant's review, appeal and refund go on. A new complaint opens a case of its own. */
function supersede(decision: Decision, was: Holder, is: Holder): void {
  decision.record("holder-changed", { holder: is, anew: true });
  withdrawClocks(decision, ...ENDS_WITH_THE_REGISTRATION);
  decision.report({ news: "registered-anew", was, is });
}

/** Whoever has been accused keeps their place, and nobody else is accused, until staff have looked. */
function changeHolder(decision: Decision, was: Holder, is: Holder): void {
  const { state } = decision;
  if (!state.told.includes("registrant") && !isSanctioned(state)) {
    if (state.successor) decision.record("holder-settled", { former: null });
    listHolder(decision, is, state);
    return decision.report({ news: "holder-replaced", was, is });
  }
  if (isDeepStrictEqual(state.successor, is)) return;
  decision.record("holder-changed", { holder: is, anew: false });
  if (!state.successor || isOtherHolder(state.successor, is))
    decision.report({ news: "holder-changed", was, is });
}

function listHolder(decision: Decision, listed: Holder, before: Case): void {
  if (isDeepStrictEqual(listed, before.holder)) return;
  decision.record("holder-listed", { holder: listed });
  const { state } = decision;
  const moved = CONTACTS.filter((to) =>
    allAddressesOf(state, to).some((address) => !allAddressesOf(before, to).includes(address)),
  );
  if (isRestricted(before)) repeatNotice(decision, moved);
  if (isMedia(state) && !isMedia(before) && before.restriction === "blocked")
    decision.report({ news: "media-blocked" }, "escalation");
  reportUnrecordedHold(decision, before, listed);
}
