import type { Instant } from "../time/time.js";

/** Each is worded in templates/phrases under `signature`. Only "good" proves anything. */
export type Verdict =
  | "good"
  | "partial"
  | "other-sender"
  | "old"
  | "repeated"
  | "expired"
  | "revoked"
  | "bad"
  | "unknown-key"
  | "unchecked"
  | "missing";

/** What the desk found of a mail's OpenPGP signature. */
export interface Signature {
  verdict: Verdict;
  /** The key's fingerprint, or the ID of one that is not in the keyring. */
  key?: string;
  /** The key's user ID, and the addresses in all of them. */
  signer?: string;
  addresses?: string[];
  signedAt?: Instant;
  /** The same for every copy of what was signed, however it is wrapped. */
  digest?: string;
}
