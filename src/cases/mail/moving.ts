import { placedByStaff } from "../../placing/by-staff.js";
import type { Incoming } from "../../placing/incoming.js";
import { bare } from "../../placing/names.js";
import type { OnCases } from "../../placing/placement.js";
import { place } from "../../placing/table.js";
import { isActive, isOpen, isSanctioned, type Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import type { Role } from "../../rules/parties/roles.js";
import { policyNamed } from "../../rules/policy.js";
import { setReturnAddress } from "../../store/queries/complaints.js";
import { mailsWithReadings } from "../../store/queries/mail-queue.js";
import { outsidersMailOn } from "../../store/queries/threads.js";
import { COMMAND_OUTCOMES, isId } from "../../store/rows.js";
import { Handling, type PlacedMail } from "../handling.js";
import { deliver } from "./deliver.js";
import { asIncoming } from "./incoming.js";
import { knownAbout } from "./known.js";

/** A mail that has been placed already, with the cases that it is on. */
export interface StoredMail {
  mail: Incoming;
  refs: string[];
  reason: string;
  isAside: boolean;
}

/** An outsider's mail that staff may look at or place anew. From here on it is a person's. */
export async function storedMail({ work }: Handling, id: string): Promise<StoredMail> {
  const ids = isId(id) ? [id] : [];
  const [row] = await work.withStore((db) => mailsWithReadings(db, ids));
  const isPlaced = row?.state === "aside" || row?.state === "handled";
  const isOutsiders = isPlaced && !COMMAND_OUTCOMES.includes(row.outcome ?? "");
  const [mail] = isOutsiders ? await asIncoming(work, [row], true) : [];
  if (!row || !mail) throw new Mistake("no-such-mail", { word: id });
  return { mail, refs: row.refs, reason: row.reason ?? "", isAside: row.state === "aside" };
}

/**
 * Handles a mail that was set aside or left waiting as a person's, as of its receipt. With `domain`,
 * it is a complaint about that name.
 */
export async function takeUp(by: Handling, { mail: read }: StoredMail, domain?: string) {
  const mail = { ...read, ...(domain && { domains: [bare(domain)] }), reason: "taken-up" };
  const placement = place(mail, await knownAbout(by.work, mail));
  if (placement.to !== "cases")
    throw new Error(`Mail ${mail.id} has no place: ${placement.reason}.`);
  return putOn(by, mail, placement, []);
}

/** Takes a mail off the cases `from`, and puts it on another as of its receipt. */
export async function moveMail(
  by: Handling,
  stored: StoredMail,
  from: Case[],
  to: Case,
  role?: Role,
) {
  const { work, desk } = by;
  const mail = { ...stored.mail, reason: "moved" };
  await takeOff(by, mail.id, from, to.ref, role);
  const left = new Set(from.map(({ ref }) => ref));
  const complaints = (await work.complaints.on([...left])).filter(
    ({ mailId }) => mailId === mail.id,
  );
  // Its sender is owed no outcome of a complaint that was none, or that is now on another case.
  await work.withStore((db) => setReturnAddress(db, complaints, null));

  const kept = stored.refs.filter((ref) => !left.has(ref));
  const { domain, policy } = to;
  if (role === "complainant" && domain && isActive(to)) {
    const accusation = { policy: policyNamed(desk, policy), domains: [linksOn(mail, domain)] };
    return putOn(by, mail, { to: "cases", letters: [], complaints: [accusation] }, kept);
  }
  const concern = placedByStaff(mail, await knownAbout(work, mail), by.latest(to), role);
  return putOn(by, mail, { to: "cases", letters: [concern], complaints: [] }, kept);
}

/** Records that a mail has left these cases. One that had nothing else in it is closed. */
export async function takeOff(by: Handling, mailId: string, from: Case[], to: string, role?: Role) {
  for (const state of from.map((each) => by.latest(each))) {
    const others = await by.work.withStore((db) => outsidersMailOn(db, [state.ref]));
    const isItsOwn = state.origin === "mail" || by.work.cases.openedBy(state.ref) === mailId;
    const mayClose = isOpen(state) && !isSanctioned(state) && !state.appeal && state.ref !== to;
    const isAll = isItsOwn && mayClose && others.every((id) => id === mailId);
    const staysPlea = state.ref === to && role === "registrant";
    await by.apply([state], { type: "mail-moved", mailId, to, isAll, staysPlea });
  }
}

/** A merger brings along the mail that may be a plea. A request for review stays one. */
export async function carryOver(by: Handling, id: string, to: Case, channel: "review" | null) {
  const { mail: read, refs } = await storedMail(by, id);
  const mail = { ...read, reason: "moved" };
  const concern = placedByStaff(mail, await knownAbout(by.work, mail), by.latest(to));
  const letter = channel ? { ...concern, channel, plea: "counts" as const } : concern;
  return (await putOn(by, mail, { to: "cases", letters: [letter], complaints: [] }, refs)).told;
}

async function putOn(by: Handling, mail: PlacedMail, placement: OnCases, kept: string[]) {
  const { work, now } = by;
  const { outcome, refs, told } = await deliver(new Handling(work, now, mail), mail, placement);
  work.mails.place(mail, mail.reason, { outcome, refs: [...new Set([...kept, ...refs])] });
  return { cases: await work.cases.byRef(refs), told: told ?? [] };
}

function linksOn({ domains }: Incoming, domain: string) {
  return domains.find(({ name }) => name === domain) ?? bare(domain);
}
