import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { TOKEN_ALPHABET, TOKEN_LENGTH } from "../reading/codes.js";

const NONCE_LENGTH = 12;
const SEAL_LENGTH = TOKEN_LENGTH - NONCE_LENGTH;

export interface Bearer {
  recipient: string;
  refs: string[];
}

/** A token for one mail, bound to its recipient and its cases. */
export function issueToken(key: Buffer, bearer: Bearer): string {
  return sealed(key, letters(randomBytes(NONCE_LENGTH)), bearer);
}

export function isGenuine(key: Buffer, token: string, bearer: Bearer): boolean {
  const expected = sealed(key, token.slice(2, 2 + NONCE_LENGTH), bearer);
  return (
    token.length === expected.length && timingSafeEqual(Buffer.from(token), Buffer.from(expected))
  );
}

function sealed(key: Buffer, nonce: string, { recipient, refs }: Bearer): string {
  const seal = createHmac("sha256", key)
    .update(JSON.stringify([nonce, recipient, refs]))
    .digest();
  return `dk${nonce}${letters(seal.subarray(0, SEAL_LENGTH))}`;
}

function letters(bytes: Buffer): string {
  return Array.from(bytes, (byte) => TOKEN_ALPHABET[byte % TOKEN_ALPHABET.length]).join("");
}
