import type { Restriction } from "../rules/case/case.js";

const PROHIBITIONS = [
  "serverUpdateProhibited",
  "serverTransferProhibited",
  "serverDeleteProhibited",
  "serverRenewProhibited",
];

/** RFC 5731 section 2.3. A cancelled name has none, since they would forbid its deletion. */
const STATUSES: Record<Restriction, string[]> = {
  none: [],
  locked: PROHIBITIONS,
  blocked: ["serverHold", ...PROHIBITIONS],
  cancelled: [],
};

export interface RegistryChange {
  set: string[];
  remove: string[];
  delete: boolean;
}

/** What must be done in the registry to take a domain from one restriction to another. */
export function registryChange(
  from: Restriction,
  to: Restriction,
  held: Restriction[] = [],
): RegistryChange {
  const kept = [to, ...held].flatMap((restriction) => STATUSES[restriction]);
  return {
    set: STATUSES[to].filter((status) => !STATUSES[from].includes(status)),
    remove: STATUSES[from].filter((status) => !kept.includes(status)),
    delete: to === "cancelled",
  };
}
