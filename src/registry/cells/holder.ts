import type { Holder } from "../../rules/case/case.js";
import { readAddresses } from "./addresses.js";
import type { DateHabits } from "./dates.js";
import { readMedia } from "./media.js";
import { readRegistration, REGISTRATION_KEYS } from "./registration.js";
import { excerpt, readName } from "./text.js";

export const HOLDER_KEYS = [
  ...(["registrant_name", "registrant_email", "registrar", "registrar_email", "media"] as const),
  ...REGISTRATION_KEYS,
];

export type HolderKey = (typeof HOLDER_KEYS)[number];

/** A row of the domain list, or a server's answer. What the source does not have is left out. */
export type Cells = Partial<Record<HolderKey, string>>;

export type Warn = (key: HolderKey, problem: string) => void;

/** A cell that cannot be read counts as unknown, and `warn` hears of it. */
export function readHolder(cells: Cells, habits: DateHabits, warn: Warn = () => undefined): Holder {
  const addressesIn = (key: HolderKey) => {
    const { addresses, hasFault } = readAddresses(cells[key]);
    const problem = addresses.length > 0 ? "was read only in part" : "is not an email address";
    if (hasFault) warn(key, `"${excerpt(cells[key] ?? "")}" ${problem}`);
    return addresses;
  };
  const [registrantEmail = null, ...otherRegistrantEmails] = addressesIn("registrant_email");
  const [registrarEmail = null, ...otherRegistrarEmails] = addressesIn("registrar_email");
  const status = readMedia(cells.media);
  if (status.mediaDoubt) warn("media", `"${status.mediaDoubt}" is neither yes nor no`);
  return {
    registrantName: readName(cells.registrant_name),
    registrantEmail,
    registrar: readName(cells.registrar),
    registrarEmail,
    ...status,
    ...(otherRegistrantEmails.length > 0 && { otherRegistrantEmails }),
    ...(otherRegistrarEmails.length > 0 && { otherRegistrarEmails }),
    ...readRegistration(cells, habits, warn),
  };
}
