import { stageOf } from "../../rules/case/card.js";
import type { Case } from "../../rules/case/case.js";
import { nextClock } from "../../rules/case/next-clock.js";
import { policyNamed } from "../../rules/policy.js";
import { addDays, after, DAY, dayOf, timeOn, type Instant } from "../../rules/time/time.js";
import { withLock, type Db } from "../../store/database.js";
import { countAside } from "../../store/queries/aside.js";
import {
  countCases,
  listCases,
  URGENCY_NAMES,
  type Urgency,
  type Viewer,
} from "../../store/queries/board.js";
import { loadMemo, saveMemo } from "../../store/queries/memos.js";
import type { Desk } from "../desk.js";
import { withHandling, type Handling } from "../handling.js";
import type { StaffMember } from "../rota.js";
import { unpublishedRefs } from "../rulings.js";
import { theirCases, viewerOf } from "../viewer.js";
import { queueNotices, staffDraft } from "./draft.js";

const MOST_LINES = 25;
const MEMO = "digests";

export interface DigestTerms {
  send: boolean;
  /** The hour, in each person's own zone. */
  at: string;
  /** Pages are served, so staff can publish a decision. */
  publishes: boolean;
}

/** The morning that each address last had its turn. */
type Mornings = Record<string, string>;

/** Each person has one turn a day. A newcomer's first is the next morning, and not at once. */
export async function sendDailyDigests(db: Db, desk: Desk, terms: DigestTerms, now: Instant) {
  const morningOf = (member: StaffMember) => lastMorning(viewerOf(desk, member, now), terms.at);
  const owedBy = (had: Mornings) =>
    desk.staff.filter((member) => (had[member.email] ?? "") < morningOf(member));
  if (owedBy((await loadMemo<Mornings>(db, MEMO)) ?? {}).length === 0) return;

  await withLock(db, MEMO, (db) =>
    withHandling(db, desk, now, async (handling) => {
      const { work } = handling;
      const had = (await work.withStore((db) => loadMemo<Mornings>(db, MEMO))) ?? {};
      for (const member of owedBy(had)) {
        if (had[member.email]) await writeDigest(handling, member, terms);
        had[member.email] = morningOf(member);
      }
      await work.withStore((db) => saveMemo(db, MEMO, had));
    }),
  );
}

function lastMorning({ now, timeZone }: Viewer, at: string): string {
  const today = dayOf(now, timeZone);
  return now >= timeOn(today, at, timeZone) ? today : addDays(today, -1);
}

export async function writeDigest(
  handling: Handling,
  member: StaffMember,
  terms: Omit<DigestTerms, "at">,
) {
  const { work, desk, now } = handling;
  const viewer = viewerOf(desk, member, now);
  const facts = await work.withStore(async (db) => ({
    day: now,
    timeZone: viewer.timeZone,
    groups: terms.send ? await groupsFor(db, desk, member, viewer) : [],
    unpublished: terms.publishes ? await unpublishedRefs(db, desk, viewer.policies) : [],
    aside: terms.send ? await asideCounts(db, now) : { total: 0, fresh: 0 },
  }));
  if (facts.groups.length + facts.unpublished.length + facts.aside.fresh === 0) return;
  const draft = staffDraft(handling, member, { template: "digest", facts });
  await queueNotices(handling, [{ ...draft, policy: policyNamed(desk, viewer.policies[0]).name }]);
}

async function asideCounts(db: Db, now: Instant) {
  return { total: await countAside(db), fresh: await countAside(db, new Date(after(now, -DAY))) };
}

async function groupsFor(db: Db, desk: Desk, member: StaffMember, viewer: Viewer) {
  const theirs = theirCases(member);
  const counts = await countCases(db, viewer, theirs);
  const groups = [];
  for (const name of URGENCY_NAMES.filter((each) => counts[each] > 0)) {
    const cases = await listCases(db, viewer, { ...theirs, urgency: name }, MOST_LINES);
    const lines = cases.map((state) => lineOf(desk, state, name));
    groups.push({ name, total: counts[name], more: counts[name] - lines.length, lines });
  }
  return groups;
}

function lineOf(desk: Desk, state: Case, urgency: Urgency) {
  const clock = nextClock(state, urgency === "waiting" ? undefined : "registry");
  return {
    ref: state.ref,
    domain: state.domain,
    stage: stageOf(state, policyNamed(desk, state.policy)),
    awaited: state.awaited !== null,
    clock: clock && { id: clock.id, due: clock.due },
  };
}
