import { randomUUID } from "node:crypto";
import type { Incoming } from "../../placing/incoming.js";
import { isRestricted, mediaDoubtOf } from "../../rules/case/case.js";
import { categoryOf } from "../../rules/steps/gravity.js";
import { after, DAY, HOUR } from "../../rules/time/time.js";
import * as store from "../../store/queries/enforcements.js";
import type { EnclosureLink } from "../../store/rows.js";
import { protectionsFor } from "../background/protection.js";
import { Inapplicable, type Handling } from "../handling.js";

/** Stores what the handling has deferred, for the enforcer to take to the registry. */
export async function requestEnforcement(
  handling: Handling,
  enclosures: EnclosureLink[],
  automatic = false,
) {
  const { work, deferrals, now, actor, mail } = handling;
  const deferred = [...(deferrals?.byCase ?? [])];
  const rows = deferred.map(([ref, { from, to, orders, foreseen }]) => ({
    key: randomUUID(),
    ref,
    domain: foreseen.domain ?? "",
    from,
    to,
    orders,
    enclosures,
    actor: actor ?? "",
    automatic,
    mailId: mail?.id ?? null,
    createdAt: new Date(now),
    state: "waiting" as const,
    instruction: null,
    plan: null,
    before: [],
    attempts: 0,
    nextTryAt: null,
    problem: null,
    reported: false,
  }));
  if (rows.length === 0) return;
  await work.withStore((db) => store.addEnforcements(db, rows));
  const cases = await work.cases.byRef(rows.map(({ ref }) => ref));
  await handling.apply(cases, ({ ref }) => ({
    type: "enforcement",
    awaited: deferrals?.byCase.get(ref)?.to ?? null,
  }));
}

/** The one block that needs no person: a listed notifier's authenticated report, within a cap. */
export async function blockForTrustedNotifier(handling: Handling, mail: Incoming): Promise<void> {
  const { work, desk, now } = handling;
  const { autoBlock } = desk.trust;
  // A genuine old report could be sent to us again by anyone who has a copy.
  const fresh = mail.date !== null && mail.date > after(now, -DAY) && !mail.takenUp;
  if (!autoBlock || !handling.deferrals || !mail.trusted || !fresh || !mail.abuse.sure) return;

  const urgent = categoryOf({ abuse: mail.abuse.kind, certainty: "sure" }, mail.policy) === 1;
  const accused = new Set(mail.domains.map(({ name }) => name));
  const protectionOf = await work.withStore((db) => protectionsFor(db, desk, handling.cases));
  const cases = handling.cases.filter((state) => {
    if (protectionOf(state)) return false;
    const untouched =
      !isRestricted(state) && !state.awaited && state.certainty !== "decided" && !state.held;
    const known = state.holder && !state.refusal && !mediaDoubtOf(state);
    return urgent && untouched && known && accused.has(state.domain ?? "");
  });
  const hourAgo = new Date(after(now, -HOUR));
  const recent = await work.withStore((db) => store.countAutomaticEnforcements(db, hourAgo));
  if (recent + cases.length > autoBlock.perHour) return;

  for (const state of cases) {
    const together = [{ ref: state.ref, registrant: null }];
    const order = {
      name: "block",
      argument: "",
      message: "",
      by: mail.from ?? "",
      together,
      papers: [],
    };
    await handling.apply([state], { type: "order", ...order }).catch((error) => {
      if (!(error instanceof Inapplicable)) throw error;
    });
  }
  await requestEnforcement(handling, [], true);
}
