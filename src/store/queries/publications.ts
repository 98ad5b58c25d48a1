import { In } from "typeorm";
import type { Db } from "../database.js";
import { Publications } from "../entities.js";
import type { Publication } from "../rows.js";
import type { Page } from "./page.js";

export function countPublications(db: Db, policy: string): Promise<number> {
  return db.countBy(Publications, { policy });
}

/** Newest first, and without their text. */
export function publicationsPage(
  db: Db,
  policy: string,
  { take, skip }: Page,
): Promise<Pick<Publication, "ref" | "title" | "ending" | "decidedAt">[]> {
  return db.find(Publications, {
    select: { ref: true, title: true, ending: true, decidedAt: true },
    where: { policy },
    order: { decidedAt: "DESC", ref: "DESC" },
    take,
    skip,
  });
}

export function publicationOf(
  db: Db,
  ref: string,
  policies: string[],
): Promise<Publication | null> {
  return db.findOneBy(Publications, { ref, policy: In(policies) });
}

export function isPublished(db: Db, ref: string): Promise<boolean> {
  return db.existsBy(Publications, { ref });
}

export async function savePublication(db: Db, publication: Publication): Promise<void> {
  await db.upsert(Publications, publication, ["ref"]);
}

export async function deletePublication(db: Db, ref: string): Promise<void> {
  await db.delete(Publications, { ref });
}

/** The first case of each appeal that had one of these endings, unless it is published. */
export async function unpublishedAppeals(
  db: Db,
  policies: string[],
  endings: string[],
): Promise<string[]> {
  const rows = await db.query<{ ref: string }[]>(
    `SELECT ref FROM cases
     WHERE policy = ANY($1) AND state#>>'{appeal,ending}' IS NOT NULL
       AND state#>>'{appeal,ending}' = ANY($2) AND state#>>'{appeal,consolidated,0}' = ref
       AND ref NOT IN (SELECT ref FROM publications)
     ORDER BY ref`,
    [policies, endings],
  );
  return rows.map(({ ref }) => ref);
}
