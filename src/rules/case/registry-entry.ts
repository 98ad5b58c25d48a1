import type { Instant } from "../time/time.js";

/** Where a domain leads. Each DS record is in the form of RFC 4034 section 5.3. */
export interface Delegation {
  nameservers: string[];
  /** Absent when nobody has said whether there are any. */
  ds?: string[];
}

/** How a domain stands in the registry. Each is absent where the directory has none. */
export interface RegistryEntry extends Partial<Delegation> {
  /** As EPP spells them. */
  statuses?: string[];
}

/** How the registry's own data, from after a change of restriction, differs from that change. */
export interface Difference {
  missing: string[];
  /** Statuses that were to be removed. */
  left: string[];
  /** The zone has a name that should be on hold, or lacks one that should be back. */
  zone?: "present" | "absent";
  /** The name servers that it should have, where it has others. */
  nameservers?: string[];
  undeleted?: true;
  source: "csv" | "http" | "rdap" | "dns";
  asOf: Instant;
}

/** Why a difference is at an end. A name that is "gone" or "unlisted" has nothing left to compare. */
export type Ending = "agrees" | "applied" | "abandoned" | "gone" | "unlisted";
