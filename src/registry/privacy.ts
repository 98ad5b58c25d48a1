import type { Holder } from "../rules/case/case.js";

const SERVICE_WORDS = [
  "priva(cy|te ?(by|regis|whois))",
  "proxy|whois|redacted|withheld|not disclosed|anonymi|masked|gdpr|сокрыт|скрыт",
  "(data|domain|identity|id)[ -]?protect",
];
const SERVICE = new RegExp(SERVICE_WORDS.join("|"), "i");
/** "Private Person" and its like hide only the name, and the address beside them is the holder's own. */
const NAME_ALONE = /^(redacted|withheld|not disclosed|data redacted|gdpr|данные скрыты|скрыто)/i;

/** Many unrelated holders have a privacy service's address, or their registrar's, in place of their own. */
export function hasSharedAddress(holder: Holder, services: string[]): boolean {
  const { registrantEmail: address, registrantName: name, registrarEmail } = holder;
  if (!address) return false;
  const host = address.slice(address.lastIndexOf("@"));
  const isListed = services.includes(address) || services.includes(host);
  const isRegistrars = registrarEmail?.endsWith(host) ?? false;
  const isNamed = SERVICE.test(name) && !NAME_ALONE.test(name);
  return isListed || isRegistrars || isNamed || SERVICE.test(address);
}
