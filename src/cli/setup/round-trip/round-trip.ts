import type { Settings } from "../../../config/settings.js";
import { isSentTo } from "../../../placing/addresses.js";
import { withoutTokens } from "../../../reading/codes.js";
import { openMail } from "../../../reading/read-mail.js";
import { sentBytesOf } from "../../../store/queries/notices.js";
import type { Notice } from "../../../store/rows.js";
import { Docket } from "../../../wiring.js";
import { openLog } from "../../output/log.js";
import { print } from "../../output/print.js";
import { adviceOnTrust, checksOn } from "./authentication.js";
import { note, type Finding } from "./finding.js";
import { changesTo } from "./probe-changes.js";
import { asksForReply } from "./probes.js";
import { changesInReply, outcomeOf } from "./reply-findings.js";
import { isAwaited, makeTrips, type Return, type Trip } from "./trips.js";

/** Mails each address and each officer, and reports what comes. Returns how many trips failed. */
export async function roundTrip(settings: Settings, seconds: number): Promise<number> {
  const docket = await Docket.open(settings, openLog("warn", true));
  try {
    print(`\nSending a probe to each address and officer, and waiting up to ${seconds} s.`);
    print("Each officer should reply to theirs with #status.\n");
    const trips = await makeTrips(docket, seconds);
    let failures = 0;
    for (const trip of trips) {
      const findings = await findingsOn(docket, trip, seconds);
      printFindings(`round trip to ${trip.probe.recipient}`, findings);
      if (findings.some(({ level }) => level === "FAIL")) failures += 1;
    }
    const mails = trips.flatMap((trip) => awaited(trip).map(({ mail }) => mail));
    if (mails.length > 0) printFindings("trust", adviceOnTrust(docket.desk, mails));
    return failures;
  } finally {
    await docket.close();
  }
}

function awaited(trip: Trip): Return[] {
  return trip.returns.filter((each) => isAwaited(trip, each));
}

async function findingsOn(docket: Docket, trip: Trip, seconds: number): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const came of awaited(trip)) findings.push(...(await described(docket, trip.probe, came)));
  return findings.length > 0 ? findings : [whyNothingCame(trip, seconds)];
}

function whyNothingCame({ probe, returns }: Trip, seconds: number): Finding {
  if (!probe.sentAt) {
    const problem = probe.problem ?? "other mail is waiting before it. See `docket outbox`";
    return { level: "FAIL", words: `the probe was not sent: ${problem}` };
  }
  const bounce = returns.find(({ kind }) => kind === "bounce");
  if (bounce) return { level: "FAIL", words: `it bounced: ${bounce.mail.delivery?.diagnostic}` };
  if (asksForReply(probe)) {
    const other = returns[0] ? `. Only this came: the ${returns[0].kind}` : "";
    return note(`the probe was sent, and no reply came within ${seconds} s${other}`);
  }
  return {
    level: "FAIL",
    words: `the probe was sent, and nothing came within ${seconds} s`,
    below:
      "Look in its spam folder and quarantine, and check that this address reaches the desk. " +
      "Some providers keep an account's own mail out of its inbox.",
  };
}

async function described(docket: Docket, probe: Notice, came: Return): Promise<Finding[]> {
  const { mail, raw, source, seenAt } = came;
  const seconds = Math.max(0, seenAt.getTime() - (probe.sentAt ?? seenAt).getTime()) / 1000;
  const way = source === "-" ? "the pipe" : source.replace(/;UID=\d+$/, "");
  const message = await openMail(raw);
  const changes = asksForReply(probe)
    ? [outcomeOf(docket.desk, came), ...changesInReply(probe, came, message)]
    : [
        ...misplacing(probe, came),
        ...changesTo(await openMail(await sentBytesOf(docket.db, probe)), message),
      ];
  if (mail.markedAsSpam) changes.push(note("it is marked as spam"));
  const ending = changes.length === 0 ? ", unchanged" : "";
  const words = `the ${came.kind} came by ${way} after ${Math.round(seconds)} s${ending}`;
  return [{ level: "ok", words }, ...changes, checksOn(mail)];
}

function misplacing({ recipient }: Notice, { mail, placement }: Return): Finding[] {
  const findings: Finding[] = [];
  if (!isSentTo(mail, recipient)) {
    findings.push(note("nothing shows to which address it was sent. Set its mailbox's `address`"));
  }
  if (placement.to !== "timeline" && placement.to !== "aside") {
    const words = `the desk does not know it for its own mail, and places it as ${placement.reason}`;
    findings.push({ level: "FAIL", words });
  }
  return findings;
}

function printFindings(name: string, findings: Finding[]): void {
  for (const { level, words, below } of findings) {
    print(withoutTokens(`${level.padEnd(5)} ${name}: ${words}`));
    if (below) print(withoutTokens(below.replace(/^/gm, "      ")));
  }
}
