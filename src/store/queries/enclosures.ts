import { sha256 } from "../chain.js";
import type { Db } from "../database.js";
import { Enclosures } from "../entities.js";
import type { EnclosureLink } from "../rows.js";
import { inserting } from "../writes.js";
import { ENCLOSURE, PIECE_BYTES, readBytes, withPieces } from "./large-values.js";

const insertContents = inserting(Enclosures, "ON CONFLICT DO NOTHING");

/** Keeps each content once, however many mails and notices have it. */
export async function storeContents(db: Db, contents: { sha256: string; content: Buffer }[]) {
  const bytes = contents.reduce((sum, { content }) => sum + content.length, 0);
  if (bytes <= PIECE_BYTES) return insertContents(db, contents);
  for (const { sha256, content } of contents) {
    if (content.length <= PIECE_BYTES) await insertContents(db, [{ sha256, content }]);
    else
      await withPieces(db, content, (db, value) =>
        db.query(
          `INSERT INTO enclosures (sha256, content) VALUES ($1, ${value}) ON CONFLICT DO NOTHING`,
          [sha256],
        ),
      );
  }
}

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
    const content = await readBytes(db, ENCLOSURE, sha256);
    if (!content) throw new Error(`The file ${filename} is no longer stored.`);
    files.push({ filename, contentType, content });
  }
  return files;
}
