import { z } from "zod";
import { isUrs, type Policy } from "../rules/policy.js";
import { readDs, readHost } from "../rules/procedures/urs/servers.js";
import { address, senders } from "./values.js";
import { converted, isMapping, keys } from "./yaml.js";

/** The shipped policy that takes whatever it is not given from the gTLD beside it. */
export const ICANNS_URS = "urs";

const checked = (read: (text: string) => string | null, what: string) =>
  converted((text) => {
    const plain = read(text);
    if (!plain) throw new Error(`"${text}" is not ${what}`);
    return plain;
  });

export const provider = keys({
  name: z.string().optional(),
  email: address,
  senders: senders.optional(),
  nameservers: z.array(checked(readHost, "a host name")).min(1).optional(),
  ds: z.array(checked(readDs, "a DS record like 12345 13 2 DIGEST")).optional(),
});

/** The zones of every served gTLD, and the name, address and time zone of the first. */
export function withGtldsSettings(overrides: unknown, served: Policy[]): unknown {
  const gtlds = served.filter((policy) => !isUrs(policy) && policy.zones.some(isGeneric));
  const given = overrides ?? {};
  if (!gtlds[0] || !isMapping(given) || "file" in given) return overrides;
  const { registry, timeZone, addresses } = gtlds[0];
  const zones = [...new Set(gtlds.flatMap((policy) => policy.zones).filter(isGeneric))];
  return { zones, registry, timeZone, addresses: { complaints: addresses.complaints }, ...given };
}

/** A country's code has two letters, and a zone below the top level is no TLD. */
function isGeneric(zone: string): boolean {
  return /^[^.]{3,}$/.test(zone);
}
