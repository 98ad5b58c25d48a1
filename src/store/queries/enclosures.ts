import { sha256 } from "../chain.js";
import type { Db } from "../database.js";
import { Enclosures } from "../entities.js";
import type { EnclosureLink } from "../rows.js";
import { inserting } from "../writes.js";

/** Keeps each content once, however many mails and notices have it. */
export const storeContents = inserting(Enclosures, "ON CONFLICT DO NOTHING");

export interface Enclosure {
  filename: string;
  contentType: string;
  content: Buffer;
}

export async function storeEnclosures(db: Db, files: Enclosure[]): Promise<EnclosureLink[]> {
  const links: EnclosureLink[] = [];
  for (const { filename, contentType, content } of files) {
    const digest = sha256(content);
    await storeContents(db, [{ sha256: digest, content }]);
    links.push({ sha256: digest, filename, contentType });
  }
  return links;
}

export async function loadEnclosures(db: Db, links: EnclosureLink[]): Promise<Enclosure[]> {
  const files: Enclosure[] = [];
  for (const { sha256, filename, contentType } of links) {
    const { content } = await db.findOneByOrFail(Enclosures, { sha256 });
    files.push({ filename, contentType, content });
  }
  return files;
}
