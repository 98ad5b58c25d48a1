import { randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withLock, type Db } from "./database.js";
import { writeDurably } from "./durable-file.js";

const FILE = "signing.key";

/** The key behind the tokens in outgoing mail. Deleting its file revokes them all. */
export async function signingKey(db: Db, data: string): Promise<Buffer> {
  const path = join(data, FILE);
  await withLock(db, "signing key", async () => {
    if (!existsSync(path)) await saveSigningKey(data, randomBytes(32).toString("hex"));
  });
  const key = Buffer.from(readFileSync(path, "utf8").trim(), "hex");
  if (key.length < 32) throw new Error(`${path} is damaged: it must hold 64 hexadecimal digits.`);
  return key;
}

export function saveSigningKey(data: string, hex: string): Promise<void> {
  return writeDurably(join(data, FILE), hex);
}
