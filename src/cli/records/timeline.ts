import { eventOf } from "../../cases/stored-event.js";
import { isLive, type Case } from "../../rules/case/case.js";
import { countingOf } from "../../rules/case/counted-days.js";
import type { Policy } from "../../rules/policy.js";
import { policyNamed } from "../../rules/policy.js";
import { historyOf } from "../../store/queries/history.js";
import type { Flags } from "../flags.js";
import { printCounting } from "../offline/deadline.js";
import { inWords } from "../output/event-words.js";
import { isoIn, print, printTable, timeIn } from "../output/print.js";
import { withStore } from "../with-store.js";
import { caseJson, listCases, policiesOf } from "./cases.js";
import { findCase } from "./find-case.js";

type History = Awaited<ReturnType<typeof historyOf>>;

export function showCase([typed = ""]: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db, settings) => {
    const state = await findCase(db, settings, typed);
    const served = policiesOf([state], settings);
    const policy = policyNamed(served, state.policy);
    const zone = policy.timeZone;
    const entries = timelineOf(await historyOf(db, state.ref), zone);
    if (flags.json) {
      const timeline = entries.map((entry) => ({ ...entry, at: isoIn(zone, entry.at) }));
      return console.log(JSON.stringify({ ...caseJson(state, served), timeline }));
    }
    await listCases([[state]], settings);
    print();
    printTable(entries.map(({ at, kind, text }) => [timeIn(zone, at), kind, text]));
    printClocks(state, policy);
  });
}

export function timelineOf({ mails, events, notices }: History, zone: string) {
  const time = (at: string | Date) => timeIn(zone, at);
  const received = mails.map(({ id, receivedAt, sender, outcome, reason }) => ({
    at: receivedAt,
    kind: "in",
    text: `mail ${id} from ${sender ?? "nobody"} (${outcome})${reason ? `, placed as: ${reason}` : ""}`,
  }));
  const happened = events.map((event) => {
    const { at, recordedAt } = event;
    const words = inWords(eventOf(event), time);
    const earlier = time(at) === time(recordedAt) ? "" : ` (as of ${time(at)})`;
    return { at: recordedAt, kind: "case", text: words + earlier };
  });
  const sent = notices.map(({ id, createdAt, sentAt, template, role, recipient, state }) => ({
    at: sentAt ?? createdAt,
    kind: "out",
    text: `notice ${id}, ${template}, to ${recipient} (${role})${state === "sent" ? "" : `: ${state}`}`,
  }));
  return [...received, ...happened, ...sent].sort((a, b) => a.at.getTime() - b.at.getTime());
}

function printClocks({ clocks }: Case, policy: Policy): void {
  for (const clock of clocks.filter(isLive)) {
    const [start, due] = [clock.start, clock.due].map((at) => timeIn(policy.timeZone, at));
    print(`\n${clock.id} (${clock.clause ?? "own target"}): from ${start}, due ${due}`);
    printCounting({ provisional: clock.provisional, counting: countingOf(clock, policy) });
  }
}
