import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { PrivateKey } from "openpgp";

export interface SigningKey {
  /** The path of the secret key. */
  key: string;
  passphrase?: string;
}

let kept: { file: Buffer; passphrase?: string; key: PrivateKey } | undefined;

/** The key as its file now has it. No error quotes the library, which might quote the file. */
export async function unlock({ key: path, passphrase }: SigningKey): Promise<PrivateKey> {
  const fault = (problem: string) => () => {
    throw new Error(`send.openpgp: ${path} ${problem}.`);
  };
  const file = await readFile(path).catch(fault("cannot be read"));
  if (kept?.file.equals(file) && kept.passphrase === passphrase) return kept.key;

  const { readPrivateKey, decryptKey } = await import("openpgp");
  const reading = file.includes("-----BEGIN PGP")
    ? readPrivateKey({ armoredKey: file.toString() })
    : readPrivateKey({ binaryKey: file });
  const privateKey = await reading.catch(fault("is not an OpenPGP secret key"));
  const key = privateKey.isDecrypted()
    ? privateKey
    : await decryptKey({ privateKey, passphrase }).catch(fault("needs another passphrase"));
  kept = { file, passphrase, key };
  return key;
}

/** RFC 3156 section 5. The mail's content becomes the first of two parts, and its signature the second. */
export async function pgpSigned(raw: Buffer, signingKey: SigningKey): Promise<Buffer> {
  const mail = raw.toString("latin1");
  const headEnd = mail.indexOf("\r\n\r\n");
  const headers = mail.slice(0, headEnd).split(/\r\n(?![ \t])/);
  const isContent = (header: string) => /^content-/i.test(header);
  const content = headers.filter(isContent).join("\r\n") + mail.slice(headEnd);
  const { armour, hash } = await detachedSignature(Buffer.from(content, "latin1"), signingKey);
  const boundary = `signed-${randomUUID()}`;
  const lines = [
    ...headers.filter((header) => !isContent(header)),
    `Content-Type: multipart/signed; micalg=pgp-${hash};`,
    ` protocol="application/pgp-signature";`,
    ` boundary="${boundary}"`,
    "",
    `--${boundary}`,
    content,
    `--${boundary}`,
    'Content-Type: application/pgp-signature; name="signature.asc"',
    "",
    armour.replace(/\r?\n/g, "\r\n"),
    `--${boundary}--`,
    "",
  ];
  return Buffer.from(lines.join("\r\n"), "latin1");
}

async function detachedSignature(binary: Buffer, signingKey: SigningKey) {
  const { createMessage, enums, readSignature, sign } = await import("openpgp");
  const signingKeys = await unlock(signingKey);
  const message = await createMessage({ binary });
  const armour = (await sign({ message, signingKeys, detached: true }).catch(() => {
    throw new Error(`send.openpgp: ${signingKey.key} cannot sign. It may be expired or revoked.`);
  })) as string;
  const { packets } = await readSignature({ armoredSignature: armour });
  const hash = Object.entries(enums.hash).find(([, id]) => id === packets[0]?.hashAlgorithm)?.[0];
  return { armour, hash };
}
