import { In } from "typeorm";
import type { Db } from "../database.js";
import { Cursors } from "../entities.js";
import type { Cursor } from "../rows.js";

export function cursorOf(db: Db, mailbox: string): Promise<Cursor | null> {
  return db.findOneBy(Cursors, { mailbox });
}

export function cursorsOf(db: Db, mailboxes: string[]): Promise<Cursor[]> {
  return db.findBy(Cursors, { mailbox: In(mailboxes) });
}

export async function saveCursor(db: Db, cursor: Cursor): Promise<void> {
  await db.upsert(Cursors, cursor, ["mailbox"]);
}

export async function moveCursor(db: Db, mailbox: string, change: Partial<Cursor>): Promise<void> {
  await db.update(Cursors, { mailbox }, change);
}
