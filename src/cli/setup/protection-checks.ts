import { basename } from "node:path";
import type { Settings } from "../../config/settings.js";
import { readProtectedList, unreadWords } from "../../registry/protected/protected-lists.js";
import { checkHoldsZone } from "../../registry/zone-server.js";
import { counted } from "../output/print.js";
import { CheckWarning, type Check } from "./check.js";

export function protectedListChecks(settings: Settings): Check[] {
  return settings.protected.map((path) => ({
    name: `protected ${basename(path)}`,
    async run() {
      const list = await readProtectedList(path, zonesOf(settings));
      const found = `it lists ${counted(list.total, "name")}, ${list.names.size} in the served zones`;
      if (list.unread.count > 0) throw new CheckWarning(`${found}; ${unreadWords(list)}`);
      return found;
    },
    remedy:
      "Give one name to a line, a CSV of ranks and names, or a MISP warning list of host names.",
  }));
}

export function zoneServerChecks(settings: Settings): Check[] {
  const { dns } = settings.compare;
  if (!dns) return [];
  return [
    {
      name: "compare.dns",
      async run() {
        const zones = zonesOf(settings);
        for (const zone of zones)
          await checkHoldsZone(dns, zone, settings.directory.timeoutSeconds);
        return `it answers for ${counted(zones.length, "zone")}`;
      },
      remedy: "Name one of the registry's own authoritative servers, and never a resolver.",
    },
  ];
}

function zonesOf({ policies }: Settings): string[] {
  return [...new Set(policies.flatMap(({ zones }) => zones))];
}
