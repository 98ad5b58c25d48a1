import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { sha256 } from "../store/chain.js";
import { withLock, type Db } from "../store/database.js";
import { loadMemo, saveMemo } from "../store/queries/memos.js";

const EARLY = 2 * 60_000;
const TIME_LIMIT = 20_000;

export interface OAuthAccount {
  name: string;
  tokenUrl: string;
  clientId: string;
  clientSecret?: string;
  /** Without one, the application signs in as itself (RFC 6749 section 4.4). */
  refreshToken?: string;
  scope?: string;
}

export interface AccessToken {
  value: string;
  expires: number;
}

/** `renew` is for when a server has refused the last token. */
export type TokenSource = (renew?: boolean) => Promise<AccessToken>;

interface TokenAnswer {
  access_token?: string;
  refresh_token?: string;
  expires_in?: number | string;
  error?: string;
  error_description?: string;
}

/** One account's access tokens. A refresh token that the provider rotates is saved, encrypted. */
export function tokenSource(db: Db, signingKey: Buffer, account: OAuthAccount): TokenSource {
  const key = Buffer.from(hkdfSync("sha256", signingKey, "", "refresh tokens", 32));
  // A new token in the settings starts afresh, under another name.
  const digest = sha256(account.refreshToken ?? "");
  const memo = `oauth ${account.name} ${digest.slice(0, 12)}`;
  let current: AccessToken | undefined;

  // A rotated token may be good only once, so no two processes may use it together.
  return (renew) =>
    withLock(db, memo, async (db) => {
      if (current && !renew && current.expires > Date.now()) return current;
      const saved = await loadMemo<{ sealed: string }>(db, memo);
      const refreshToken = (saved && unseal(key, saved.sealed)) ?? account.refreshToken;
      const answer = await requestToken(account, refreshToken);
      // RFC 6749 section 6: the old one must then be discarded.
      if (answer.refresh_token)
        await saveMemo(db, memo, { sealed: seal(key, answer.refresh_token) });
      const expires = Date.now() + Number(answer.expires_in ?? 3600) * 1000 - EARLY;
      return (current = { value: answer.access_token ?? "", expires });
    });
}

async function requestToken(account: OAuthAccount, refreshToken?: string): Promise<TokenAnswer> {
  const { name, tokenUrl, clientId, clientSecret, scope } = account;
  const body = new URLSearchParams({
    client_id: clientId,
    grant_type: refreshToken ? "refresh_token" : "client_credentials",
    ...(refreshToken && { refresh_token: refreshToken }),
    ...(clientSecret && { client_secret: clientSecret }),
    ...(scope && { scope }),
  });
  const signal = AbortSignal.timeout(TIME_LIMIT);
  const response = await fetch(tokenUrl, { method: "POST", body, signal, redirect: "error" }).catch(
    (error: Error) => {
      const reason = (error.cause as Error | undefined)?.message ?? error.message;
      throw new Error(`oauth.${name}: the token server did not answer: ${reason}`, {
        cause: error,
      });
    },
  );
  const answer = ((await response.json().catch(() => null)) ?? {}) as TokenAnswer;
  if (response.ok && answer.access_token) return answer;
  const said = [
    answer.error ?? `HTTP ${response.status}`,
    answer.error_description?.split(/\r?\n/)[0],
  ];
  const advice = answer.error === "invalid_grant" ? " Get a new refreshToken." : "";
  throw new Error(
    `oauth.${name}: the token server said: ${said.filter(Boolean).join(": ")}.${advice}`,
  );
}

function seal(key: Buffer, text: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv("aes-256-gcm", key, nonce);
  const secret = Buffer.concat([cipher.update(text), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), secret]).toString("base64");
}

/** Null when the signing key has been replaced since. */
function unseal(key: Buffer, sealed: string): string | null {
  const bytes = Buffer.from(sealed, "base64");
  const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, 12));
  try {
    decipher.setAuthTag(bytes.subarray(12, 28));
    return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
  } catch {
    return null;
  }
}
