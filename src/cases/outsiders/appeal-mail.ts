import { readMail } from "../../reading/read-mail.js";
import { addressOf, isSanctioned, type Case } from "../../rules/case/case.js";
import type { Letter, Opening } from "../../rules/input.js";
import { reviewAddress } from "../../rules/policy.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { Mails } from "../../store/entities.js";
import { rawOf } from "../../store/queries/mails.js";
import { activeCases } from "../../store/queries/cases.js";
import { isAt } from "../desk.js";
import { place, type Incoming } from "../incoming.js";
import { newCaseRefs } from "../numbers.js";
import type { Handling, Target } from "../handling.js";
import { namesIn, withRoles, type Concern } from "./find-cases.js";
import { takeLetter } from "./letter.js";

/** Mail to an appeals address is an appeal, unless it plainly only strayed there. */
export async function channelOf(
  handling: Handling,
  mail: Incoming,
  concerns: Concern[],
): Promise<Letter["channel"]> {
  const { policy, addressedTo, says, answered } = mail;
  const sentTo = (own?: string) => addressedTo.some((address) => isAt(own, address));
  const noticed = policy.addresses.review !== undefined && sentTo(policy.addresses.appeals);
  if (!procedureOf(policy).review || !(noticed || sentTo(reviewAddress(policy)))) return null;
  const channel = noticed ? "appeal" : "review";
  if (says.asksToLift || says.pleads) return channel;

  // Our own Reply-To sends a mere "thank you" here, and complainants write to every address.
  if (answered) return null;
  if (concerns.some(({ role }) => role === "registrant")) return channel;
  if (sentTo(policy.addresses.complaints)) return null;
  const accuses = mail.abuse.kind !== null && mail.domains.length > 0;
  const suspended = (await activeCases(handling.db, policy.name, namesIn(mail))).some(isSanctioned);
  return accuses && (noticed || !suspended) ? null : channel;
}

/** The cases that a request for review is about, with new ones for names that have none. */
export async function appealConcerns(handling: Handling, mail: Incoming, known: Concern[]) {
  const { policy, from, mentioned } = mail;
  const names = namesIn(mail).filter((name) => !isOwnDomain(mail, name));
  const listingOf = await handling.desk.directory.lookUp(handling.db, names);
  const isTheirs = (name: string) =>
    from !== null && listingOf(name).holder?.registrantEmail === from;

  // An answer to a notice about several domains may ask for only some of them.
  const chosen = known.filter(({ state }) => mentioned.inText.includes(state.domain ?? ""));
  const answered = chosen.length > 0 ? chosen : known;
  const active = await activeCases(handling.db, policy.name, names);
  const suspended = active.filter(isSanctioned).map(({ domain }) => domain ?? "");

  // A letter also mentions the writer's other sites, which need no case.
  const unrecorded = names.filter((name) => isTheirs(name) && mentioned.inSubject.includes(name));
  const likeliest = names.some(isTheirs) ? names.filter(isTheirs) : names.slice(0, 1);
  const some = answered.length + suspended.length > 0;
  const meant = new Set([...suspended, ...(some ? unrecorded : likeliest)]);
  for (const { state } of answered) meant.delete(state.domain ?? "");

  const existing = active.filter(({ domain }) => meant.delete(domain ?? ""));
  const fresh = some || names.length > 0 ? [...meant] : [null];
  const refs = await newCaseRefs(handling.db, policy, handling.now, fresh.length);
  const opened = refs.map((ref, n): Concern<Target> => {
    const state: Opening = { ref, policy: policy.name, origin: "appeal", domain: fresh[n] ?? null };
    return {
      state,
      role: isTheirs(state.domain ?? "") ? "registrant" : "stranger",
      verified: false,
    };
  });
  const concerns = [...answered, ...(await withRoles(handling, mail, existing))];
  return [...concerns.map((concern) => asRegistrant(concern, from)), ...opened];
}

/** A request or an answer that named no domain, or the wrong one, still counts from its receipt. */
export async function carryOver(
  handling: Handling,
  mailId: string,
  to: Case,
  channel: Letter["channel"],
) {
  const { db, desk } = handling;
  const row = await db.findOneByOrFail(Mails, { id: mailId });
  const mail = await place(db, desk, row, await readMail(await rawOf(db, mailId), desk.reading));
  const concerns = await withRoles(handling, mail, [to]);
  await takeLetter(
    handling,
    mail,
    concerns.map((each) => asRegistrant(each, mail.from)),
    channel,
  );
}

/** The registrant may ask before the desk has told them anything. */
function asRegistrant(concern: Concern, from: string | null): Concern {
  const theirs = from !== null && addressOf(concern.state, "registrant") === from;
  return theirs ? { ...concern, role: "registrant" } : concern;
}

function isOwnDomain({ policy }: Incoming, name: string): boolean {
  return Object.values(policy.addresses).some((address) => address.endsWith(`@${name}`));
}
