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
