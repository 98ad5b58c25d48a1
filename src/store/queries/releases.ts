import { MoreThan } from "typeorm";
import type { Db } from "../database.js";
import { Releases } from "../entities.js";
import type { Release } from "../rows.js";

export async function addRelease(db: Db, release: Omit<Release, "id">): Promise<void> {
  await db.insert(Releases, release);
}

export function releasesOf(db: Db, ref: string): Promise<Release[]> {
  return db.findBy(Releases, { ref });
}

export function isReleasedTo(db: Db, ref: string, email: string, since: Date): Promise<boolean> {
  return db.existsBy(Releases, { ref, email, at: MoreThan(since) });
}
