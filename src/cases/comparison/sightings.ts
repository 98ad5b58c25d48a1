import { reasonOf, type SourcesWord } from "../../registry/directory.js";
import { importedList } from "../../registry/list/import-list.js";
import { isInZone, type ZoneServer } from "../../registry/zone-server.js";
import type { Sighting } from "../../rules/comparison/difference.js";
import type { Instant } from "../../rules/time/time.js";
import type { Db } from "../../store/database.js";
import { inBatches } from "../batches.js";
import type { Desk } from "../desk.js";

const AT_ONCE = 10;

/** What each source shows of a name. It is `partial` if one of them could not be asked. */
export interface Seen {
  sightings: Sighting[];
  partial: boolean;
}

export async function sightingsOf(
  db: Db,
  desk: Desk,
  names: string[],
  now: Instant,
  warn: (message: string) => void,
) {
  const { dns, timeoutSeconds = 0 } = desk.comparison ?? {};
  // Read first, so that a list which comes in meanwhile is taken for older than it is.
  const { modified: exported = "", doubtful = false } = (await importedList(db)) ?? {};
  const words = await desk.directory.askAll(db, names);
  const inZone = dns && (await askZoneServer(dns, names, timeoutSeconds, warn));
  const sightingOf = ({ source, holder }: SourcesWord): Sighting[] => {
    const isUnknown = holder === undefined || (holder === null && source === "csv" && doubtful);
    return isUnknown ? [] : [{ source, asOf: source === "csv" ? exported : now, holder }];
  };

  return (name: string): Seen => {
    const own = words.get(name) ?? [];
    const isDelegated = inZone?.get(name);
    const zone: Sighting[] =
      isDelegated === undefined ? [] : [{ source: "dns", asOf: now, isDelegated }];
    const partial =
      own.some(({ holder }) => holder === undefined) || Boolean(dns && zone.length === 0);
    return { sightings: [...own.flatMap(sightingOf), ...zone], partial };
  };
}

/** It stops at the first failure, and the names that are left stay unknown. */
async function askZoneServer(
  server: ZoneServer,
  names: string[],
  seconds: number,
  warn: (message: string) => void,
) {
  const found = new Map<string, boolean>();
  try {
    for (const some of inBatches(names, AT_ONCE)) {
      await Promise.all(
        some.map(async (name) => found.set(name, await isInZone(server, name, seconds))),
      );
    }
  } catch (error) {
    warn(`compare.dns could not be asked: ${reasonOf(error)}`);
  }
  return found;
}
