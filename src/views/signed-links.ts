import { isGenuine, issueToken } from "../cases/token.js";
import type { Role } from "../rules/parties/roles.js";
import type { Db } from "../store/database.js";
import { loadMemo, saveMemo } from "../store/queries/memos.js";
import type { Notice } from "../store/rows.js";

const PURPOSES = ["status", "sign-in", "receipt", "calendar"] as const;
export type Purpose = (typeof PURPOSES)[number];

const QUOTED = /\b\w{1,40}-dk[a-z\d]{26}/g;
const PARTIES: Role[] = ["complainant", "registrant", "registrar", "host", "expert"];

/**
 * A key to one page: what it opens, and a seal for that purpose alone. The seal has a token's form,
 * so that it is struck from quotations too, but it answers no mail.
 */
export function signLink(key: Buffer, purpose: Purpose, id: string): string {
  return `${id}-${issueToken(key, { recipient: purpose, refs: [id] })}`;
}

/** What the link opens, if it was signed for this purpose. */
export function readLink(key: Buffer, purpose: Purpose, link: string): string | null {
  const [, id = "", seal] = /^(\w{1,40})-(dk[a-z\d]{26})$/.exec(link) ?? [];
  return seal && isGenuine(key, seal, { recipient: purpose, refs: [id] }) ? id : null;
}

/** Puts an end to each link of ours that the text quotes. */
export async function revokeLinksIn(db: Db, key: Buffer, text: string): Promise<void> {
  for (const link of new Set(text.match(QUOTED))) {
    const isOurs = PURPOSES.some((purpose) => readLink(key, purpose, link));
    if (isOurs) await saveMemo(db, `revoked ${link}`, {});
  }
}

export async function isRevoked(db: Db, link: string): Promise<boolean> {
  return (await loadMemo(db, `revoked ${link}`)) !== undefined;
}

/** The page that a notice points its reader to. */
export function linkIn(notice: Notice, key: Buffer, url?: string): string | undefined {
  const { id, role, template, cases } = notice;
  if (!url || notice.revoked) return undefined;
  if (template === "sign-in") return `${url}/staff/sign-in/${signLink(key, "sign-in", id)}`;
  if (template === "digest") return `${url}/staff`;
  if (role === "staff" && cases[0])
    return `${url}/staff${cases[1] ? "" : `/cases/${cases[0].ref}`}`;
  const isParty = PARTIES.includes(role) && cases.length > 0;
  return isParty ? `${url}/status/${signLink(key, "status", id)}` : undefined;
}
