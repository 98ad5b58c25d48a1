import type { Key } from "openpgp";

const KEY_BLOCK = /-----BEGIN PGP PUBLIC KEY BLOCK-----[^]*?-----END PGP PUBLIC KEY BLOCK-----/g;

/** The keys of one file: binary, or any number of armoured blocks. */
export async function readKeyring(file: Buffer): Promise<Key[]> {
  const { readKeys } = await import("openpgp");
  const blocks = file.toString().match(KEY_BLOCK);
  if (!blocks) return readKeys({ binaryKeys: file });
  return (await Promise.all(blocks.map((armoredKeys) => readKeys({ armoredKeys })))).flat();
}

/** A keyring may hold a key twice, and then the revocation or the longer life of either counts. */
export async function mergedKeys(keys: Key[]): Promise<Key[]> {
  const merged = new Map<string, Key>();
  for (const key of keys) {
    const known = merged.get(key.getFingerprint());
    merged.set(key.getFingerprint(), known ? await known.update(key) : key);
  }
  return [...merged.values()];
}

/** Why a key cannot sign at that time, or null if it can. */
export async function faultOf(key: Key, at: Date, id?: ReturnType<Key["getKeyID"]>) {
  try {
    await key.getSigningKey(id, at);
    return null;
  } catch (error) {
    const { message } = error as Error;
    if (/revoked/i.test(message)) return "revoked";
    return /expired/i.test(message) ? "expired" : "bad";
  }
}

/** Only those that the key itself still vouches for. */
export async function userIdsOf(key: Key, at: Date) {
  const checked = key.users.map((user) =>
    (user as typeof user & { verify(at: Date): Promise<unknown> }).verify(at).then(
      () => user.userID ?? [],
      () => [],
    ),
  );
  return (await Promise.all(checked)).flat();
}
