import { reportSendingOutage } from "../../cases/scheduled/outages.js";
import { listMailFiles, takeInFiles, takeInPiped, type Taken } from "../../intake/files.js";
import { warmUpWorkers } from "../../reading/workers/mail-reader.js";
import { outcomesOf } from "../../store/queries/mails.js";
import { countNotices } from "../../store/queries/notices.js";
import type { Docket } from "../../wiring.js";
import type { Flags } from "../flags.js";
import { counted, print } from "../output/print.js";
import { checkAllSent, withDocket } from "../with-docket.js";

const MOST_LISTED = 20;
const EX_TEMPFAIL = 75;

export async function ingest(paths: string[], flags: Flags): Promise<void> {
  warmUpWorkers();
  if (paths.join() === "-") return ingestPiped(flags);
  const files = await listMailFiles(paths);
  await withDocket(flags, async (docket) => {
    const taken = await takeInFiles(docket.db, files, docket.now());
    await docket.settle();
    await report(docket, taken);
    await checkAllSent(docket);
  });
}

/** A mail server keeps the mail and tries again on 75, and forgets it on 0. Any other code bounces it. */
async function ingestPiped(flags: Flags): Promise<void> {
  let stored = false;
  try {
    await withDocket(flags, async (docket) => {
      const { db } = docket;
      const to = flags.to?.toLowerCase();
      const taken = await (to
        ? takeInPiped(db, to, docket.now())
        : takeInFiles(db, ["-"], docket.now()));
      stored = true;
      await docket.settle();
      await report(docket, taken);
    });
  } catch (error) {
    console.error(
      `docket: ${stored ? "The mail is stored, and will be handled later. " : ""}${(error as Error).message}`,
    );
    if (!stored) process.exitCode = EX_TEMPFAIL;
  }
}

export function tick(_: string[], flags: Flags): Promise<void> {
  return withDocket(flags, async (docket) => {
    await docket.catchUp();
    await docket.writeDigests();
    await reportSendingOutage(docket.db, docket.desk, docket.now().toISOString());
    await docket.send();
    await checkAllSent(docket);
    const failed = await countNotices(docket.db, "failed");
    print("Everything due has been done.");
    if (failed > 0) print(`${counted(failed, "notice")} failed for good: see \`docket outbox\`.`);
  });
}

async function report({ db }: Docket, { found, stored }: Taken): Promise<void> {
  const mails = await outcomesOf(db, stored);
  for (const { id, source, state, outcome, reason, refs } of mails) {
    const cases = refs.length > 3 ? counted(refs.length, "case") : refs.join(", ");
    if (state === "quarantined") print(`${source}: in quarantine as mail ${id}. ${outcome}`);
    else if (mails.length > MOST_LISTED) continue;
    else if (state === "aside") print(`${source}: ${outcome}, set aside as mail ${id} (${reason})`);
    else print(`${source}: ${outcome} ${cases}`.trimEnd());
  }
  const known = found > stored.length ? `, and had ${found - stored.length} already` : "";
  print(`Took in ${counted(stored.length, "mail")}${known}.`);
}
