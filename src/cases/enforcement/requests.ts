import { randomUUID } from "node:crypto";
import { In, MoreThan } from "typeorm";
import { isRestricted } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { categoryOf } from "../../rules/steps/gravity.js";
import { after, DAY, HOUR } from "../../rules/time/time.js";
import { Enforcements, type EnclosureLink } from "../../store/entities.js";
import { inserting } from "../../store/writes.js";
import { casesByRef } from "../../store/queries/cases.js";
import type { Incoming } from "../incoming.js";
import { Inapplicable, type Handling } from "../handling.js";
import type { DeskCommand } from "../staff/command-context.js";
import { noMoreWords } from "../staff/selection.js";

const addEnforcements = inserting(Enforcements);

/** Stores what the handling has deferred, for the enforcer to take to the registry. */
export async function requestEnforcement(
  handling: Handling,
  enclosures: EnclosureLink[],
  automatic = false,
) {
  const { db, deferrals, now, actor, mail } = handling;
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
    before: [],
    attempts: 0,
    nextTryAt: null,
    problem: null,
    reported: false,
  }));
  if (rows.length === 0) return;
  await addEnforcements(db, rows);
  const cases = await casesByRef(
    db,
    rows.map(({ ref }) => ref),
  );
  await handling.apply(cases, ({ ref }) => ({
    type: "enforcement",
    awaited: deferrals?.byCase.get(ref)?.to ?? null,
  }));
}

/** The one block that needs no person: a listed notifier's authenticated report, within a cap. */
export async function blockForTrustedNotifier(handling: Handling, mail: Incoming): Promise<void> {
  const { db, desk, now } = handling;
  const { autoBlock } = desk.trust;
  // A genuine old report could be sent to us again by anyone who has a copy.
  const fresh = mail.date !== null && mail.date > after(now, -DAY);
  if (!autoBlock || !handling.deferrals || !mail.trusted || !fresh || !mail.abuse.sure) return;

  const urgent = categoryOf({ abuse: mail.abuse.kind, certainty: "sure" }, mail.policy) === 1;
  const accused = new Set(mail.domains.map(({ name }) => name));
  const cases = [...handling.cases.values()].filter((state) => {
    const untouched =
      !isRestricted(state) && !state.awaited && state.certainty !== "decided" && !state.held;
    return urgent && untouched && state.holder && !state.refusal && accused.has(state.domain ?? "");
  });
  const recent = await db.countBy(Enforcements, {
    automatic: true,
    createdAt: MoreThan(new Date(after(now, -HOUR))),
  });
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

/** Staff have done in the registry by hand what the hook could not. */
export const applied: DeskCommand = {
  usage: ["#applied"],
  async run({ handling }, words, cases) {
    noMoreWords("applied", words);
    await changeWaiting(handling, cases, { state: "applied" });
  },
};

export const abandon: DeskCommand = {
  usage: ["#abandon"],
  async run({ handling, extras }, words, cases) {
    noMoreWords("abandon", words);
    await changeWaiting(handling, cases, { state: "dropped" });
    await handling.apply(
      cases.filter((state) => state.awaited),
      { type: "enforcement", awaited: null },
    );
    extras.abandoned = true;
  },
};

export async function changeWaiting({ db }: Handling, cases: { ref: string }[], change: object) {
  const where = { ref: In(cases.map(({ ref }) => ref)), state: "waiting" as const };
  if ((await db.update(Enforcements, where, change)).affected === 0)
    throw new Mistake("nothing-awaited");
}
