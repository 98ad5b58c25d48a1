import { DateTime } from "luxon";
import { userInfo } from "node:os";
import { withHandling, type Handling } from "../../cases/handling.js";
import { withCasesLock } from "../../cases/unit-of-work/unit-of-work.js";
import { knownZones } from "../../config/policies.js";
import { archiveOf } from "../../records/archive.js";
import { purge as purgeBefore } from "../../records/purge.js";
import { search as searchFor } from "../../records/search.js";
import { verify as verifyAll } from "../../records/verify.js";
import type { Case } from "../../rules/case/case.js";
import { policyNamed } from "../../rules/policy.js";
import { writeDurably } from "../../store/durable-file.js";
import { historyOf } from "../../store/queries/history.js";
import type { Docket } from "../../wiring.js";
import type { Flags } from "../flags.js";
import { counted, print, printTable, timeIn } from "../output/print.js";
import { withDocket } from "../with-docket.js";
import { withStore } from "../with-store.js";
import { listCases } from "./cases.js";
import { findCase } from "./find-case.js";
import { timelineOf } from "./timeline.js";

const MOST_LISTED = 50;

export function exportCase([typed = ""]: string[], flags: Flags): Promise<void> {
  return withCase(typed, flags, async (handling, found) => {
    const { work, desk } = handling;
    const released = flags.release ?? false;
    await handling.apply([found], { type: "export", released });
    const state = handling.latest(found);
    const zone = policyNamed(desk, state.policy).timeZone;
    const entries = timelineOf(await work.withStore((db) => historyOf(db, state.ref)), zone);
    const timeline = entries.map(
      ({ at, kind, text }) => `${timeIn(zone, at)}  ${kind.padEnd(4)}  ${text}\n`,
    );
    const heading = `${state.ref}  ${state.domain ?? ""}\n\n`;
    const { zip, files } = await work.withStore((db) =>
      archiveOf(db, desk, { state, released, timeline: heading + timeline.join("") }),
    );
    return async () => {
      const path = flags.out ?? `${state.ref}.zip`;
      await writeDurably(path, zip);
      print(
        `Wrote ${counted(files, "file")} to ${path}. The reply codes and links in its mail no longer work.`,
      );
      if (state.withheld && !released)
        print("Its mail and links are withheld, as they may concern child abuse.");
    };
  });
}

export function hold([typed = "", ...reason]: string[], flags: Flags): Promise<void> {
  return withCase(typed, flags, async (handling, state) => {
    await handling.apply([state], {
      type: "legal-hold",
      held: !flags.off,
      reason: reason.join(" "),
    });
    return () => print(`${state.ref} is ${flags.off ? "no longer " : ""}under legal hold.`);
  });
}

export function verify(_: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db) => {
    const { cases, events, mails, faults } = await verifyAll(db);
    const checked = `${counted(cases, "case")} and ${counted(events, "event")}`;
    if (faults.length === 0) print(`The records are whole: ${checked}.`);
    const total = counted(
      mails.reduce((sum, { count }) => sum + count, 0),
      "mail",
    );
    const places = mails.map(({ place, count }) => `${count} ${place}`).join(", ");
    if (places) print(`Of ${total}: ${places}.`);
    if (faults.length === 0) return;
    faults.forEach((fault) => print(fault));
    throw new Error(`The records have ${counted(faults.length, "fault")}, in ${checked}.`);
  });
}

export function purge(_: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db, { retentionYears: years }) => {
    const before = DateTime.now().minus({ years });
    const really = flags.yes ?? false;
    const { expired, spared, mails, notices } = await withCasesLock(db, (db) =>
      purgeBefore(db, before.toJSDate(), really),
    );
    const row = (fate: string) => (state: Case) => [state.ref, state.domain ?? "-", fate];
    const why = (state: Case) =>
      state.legalHold ? "legal hold" : state.mergedInto ? "merged" : "restriction in force";
    printTable([
      ...expired
        .slice(0, flags.all ? Infinity : MOST_LISTED)
        .map(row(really ? "removed" : "would be removed")),
      ...spared
        .slice(0, flags.all ? Infinity : MOST_LISTED)
        .map((state) => row(`spared: ${why(state)}`)(state)),
    ]);
    const amount = `${counted(expired.length, "case")}, ${counted(mails, "mail")} and ${counted(notices, "notice")}`;
    print(`${really ? "Removed" : "Would remove"} ${amount} from before ${before.toISODate()}.`);
    if (!really)
      print("Nothing has been removed. Add --yes to do it, or --all to list every case.");
  });
}

export function search(words: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db, settings) => {
    const found = await searchFor(db, words.join(" ").trim(), knownZones(settings.policies));
    if (found.length === 0 && !flags.json) print("No case matches.");
    else await listCases([found], settings, flags);
  });
}

type Afterwards = () => Promise<void> | void;

/** The work returns what to do once it has committed. */
function withCase(
  typed: string,
  flags: Flags,
  work: (handling: Handling, state: Case) => Promise<Afterwards>,
) {
  return withDocket(flags, async (docket: Docket) => {
    const { ref } = await findCase(docket.db, docket.settings, typed);
    const afterwards = await withCasesLock(docket.db, (db) =>
      withHandling(db, docket.desk, docket.now().toISOString(), async (handling) => {
        handling.actor = `${userInfo().username}, at the command line`;
        const [state] = await handling.work.cases.byRef([ref]);
        return state && work(handling, state);
      }),
    );
    await afterwards?.();
  });
}
