import { readFile, stat } from "node:fs/promises";
import type { Key } from "openpgp";
import { mergedKeys, readKeyring } from "../signatures/keys.js";

let kept: { version: string; keys: Key[] } | undefined;

/** The keys in these files as they now are. It throws for one that is no keyring. */
export async function loadKeyring(paths: string[]): Promise<Key[]> {
  const files = await Promise.all(paths.map((path) => stat(path)));
  const version = JSON.stringify([paths, files.map((it) => [it.ino, it.size, it.ctimeMs])]);
  if (kept?.version === version) return kept.keys;
  const keys = await mergedKeys((await Promise.all(paths.map(keysIn))).flat());
  kept = { version, keys };
  return keys;
}

async function keysIn(path: string): Promise<Key[]> {
  const file = await readFile(path);
  return readKeyring(file).catch(() => {
    throw new Error(`${path} is not an export of OpenPGP public keys`);
  });
}
