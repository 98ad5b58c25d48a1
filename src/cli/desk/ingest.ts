import { existsSync } from "node:fs";
import { reportSendingOutage } from "../../cases/scheduled/outages.js";
import { listMailFiles, takeInFiles, takeInPiped, type Taken } from "../../intake/files.js";
import { warmUpWorkers } from "../../reading/workers/mail-reader.js";
import { plainAddress } from "../../rules/parties/address.js";
import { outcomesOf } from "../../store/queries/mails.js";
import { countNotices } from "../../store/queries/notices.js";
import type { Docket } from "../../wiring.js";
import type { Flags } from "../flags.js";
import { counted, print } from "../output/print.js";
import { checkAllSent, withDocket } from "../with-docket.js";
import { exitAsUsual, markStored } from "./pipe-exit.js";

const MOST_LISTED = 20;

type IngestFlags = Omit<Flags, "to"> & { to?: string[] };

export async function ingest(words: string[], { to = [], ...flags }: IngestFlags): Promise<void> {
  warmUpWorkers();
  // A variadic --to would swallow the path in `--to ADDRESS -`, so the other recipients come as words.
  const hasEnvelope = to.length > 0 && words.includes("-");
  const others = words.filter((word) => hasEnvelope && word !== "-" && !existsSync(word));
  const paths = words.filter((word) => !others.includes(word));
  if (paths.join() === "-") return ingestPiped([...to, ...others], flags);
  exitAsUsual();
  const files = await listMailFiles(words);
  await withDocket(flags, async (docket) => {
    const taken = await takeInFiles(docket.db, files, docket.now());
    await docket.settle();
    await report(docket, taken);
    await checkAllSent(docket);
  });
}

async function ingestPiped(recipients: string[], flags: Flags): Promise<void> {
  const to = recipients.map((address) => plainAddress(address) ?? address.toLowerCase());
  await withDocket(flags, async (docket) => {
    const { db } = docket;
    const taken = await (to.length > 0
      ? takeInPiped(db, to, docket.now())
      : takeInFiles(db, ["-"], docket.now()));
    markStored();
    await docket.settle().catch((error: Error) => {
      const message = `The mail is stored, and will be handled later. ${error.message}`;
      throw new Error(message, { cause: error });
    });
    await report(docket, taken);
  });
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
