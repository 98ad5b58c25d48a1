import { asideLines, takeUpAside } from "../../cases/mail/aside.js";
import type { Db } from "../../store/database.js";
import { mailById, rawOf } from "../../store/queries/mails.js";
import { retryNotices, unsentNotices } from "../../store/queries/outbox.js";
import { quarantinedMails, retryMails } from "../../store/queries/quarantine.js";
import { isId } from "../../store/rows.js";
import type { Flags } from "../flags.js";
import { counted, print, printTable } from "../output/print.js";
import { checkAllSent, withDocket } from "../with-docket.js";
import { withStore } from "../with-store.js";

export function mail([id = ""]: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db) => {
    const known = isId(id) && (await mailById(db, id));
    if (!known) throw new Error(`There is no mail ${id}.`);
    const raw = await rawOf(db, id);
    if (process.stdout.isTTY) print(raw.toString());
    else process.stdout.write(raw);
  });
}

export function listQuarantine(_: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db) => list(await inQuarantine(db), "quarantine", flags));
}

export function listOutbox(_: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db) => list(await inOutbox(db), "outbox", flags));
}

export function listAside(_: string[], flags: Flags): Promise<void> {
  return withStore(flags, async (db) => {
    const rows = (await asideLines(db))
      .reverse()
      .map(({ id, from, subject, receivedAt, reason }) => {
        return { id, from, subject, received: receivedAt, reason };
      });
    list(rows, "list of mail set aside", flags);
  });
}

export function takeAside(ids: string[], flags: Flags): Promise<void> {
  return withDocket(flags, async (docket) => {
    const taken = await takeUpAside(docket.db, docket.desk, docket.now().toISOString(), ids);
    await docket.settle();
    for (const { id, refs } of taken) print(`Took up mail ${id}: ${refs.join(", ")}`);
    await checkAllSent(docket);
  });
}

export function retryQuarantine(typed: string[], flags: Flags): Promise<void> {
  return withDocket(flags, async (docket) => {
    const ids = chosen(typed, await inQuarantine(docket.db), "quarantine");
    await retryMails(docket.db, ids);
    await docket.settle();
    print(`Tried ${counted(ids.length, "mail")} again.`);
    list(await inQuarantine(docket.db), "quarantine", flags);
  });
}

export function retryOutbox(typed: string[], flags: Flags): Promise<void> {
  return withDocket(flags, async (docket) => {
    const ids = chosen(typed, await inOutbox(docket.db), "outbox");
    await retryNotices(docket.db, ids);
    await docket.send();
    print(`Tried ${counted(ids.length, "notice")} again.`);
    list(await inOutbox(docket.db), "outbox", flags);
    await checkAllSent(docket);
  });
}

async function inQuarantine(db: Db) {
  return (await quarantinedMails(db)).map(({ id, receivedAt, sender, source, outcome }) => {
    return { id, received: receivedAt.toISOString(), from: sender, source, reason: outcome };
  });
}

async function inOutbox(db: Db) {
  return (await unsentNotices(db)).map(({ id, state, template, recipient, refs, problem }) => {
    return { id, state, notice: template, to: recipient, case: refs[0] ?? null, reason: problem };
  });
}

function list(rows: Record<string, string | null>[], place: string, { json }: Flags): void {
  if (json) return console.log(JSON.stringify(rows));
  if (!rows[0]) return print(`The ${place} is empty.`);
  const header = Object.keys(rows[0]).map((key) => key.toUpperCase());
  printTable([header, ...rows.map((row) => Object.values(row).map((cell) => cell || "-"))]);
}

function chosen(typed: string[], held: { id: string }[], place: string): string[] {
  const ids = held.map(({ id }) => id);
  if (typed.includes("all")) return ids;
  const unknown = typed.find((id) => !ids.includes(id));
  if (unknown) throw new Error(`${unknown} is not in the ${place}. \`docket ${place}\` lists it.`);
  return typed;
}
