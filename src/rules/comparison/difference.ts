import type { Holder } from "../case/case.js";
import type { Difference } from "../case/registry-entry.js";

/** What one source shows of a name. The directory gives its `holder`, and DNS `isDelegated`. */
export interface Sighting extends Pick<Difference, "source" | "asOf"> {
  holder?: Holder | null;
  isDelegated?: boolean;
}

/** How the registry should have the name, by the desk's records. */
export interface Expected {
  set: string[];
  removed: string[];
  nameservers: string[] | null;
  deleted: boolean;
  /** The hold has been taken off, and the desk knows of no other reason for it to be out of the zone. */
  delegated: boolean;
}

type Finding = Omit<Difference, "source" | "asOf">;

const SAME: Finding = { missing: [], left: [] };
const ON_ITS_WAY_OUT = ["pendingDelete", "redemptionPeriod"];
/** RFC 5731 section 2.3 and RFC 3915: each of these keeps a name out of the zone. */
const UNPUBLISHED = ["clientHold", "inactive", ...ON_ITS_WAY_OUT];

/**
 * The difference that these sightings show. Null where they agree with the records, and undefined
 * where none can tell. The first of the directory's that can tell speaks for the others.
 */
export function differenceIn(
  sightings: Sighting[],
  expected: Expected,
): Difference | null | undefined {
  const told = sightings.flatMap(({ source, asOf, holder, isDelegated }) => {
    const finding =
      source === "dns" ? inZone(isDelegated, expected, sightings) : inEntry(holder, expected);
    return finding ? { ...finding, source, asOf } : [];
  });
  const entry = told.find(({ source }) => source !== "dns");
  const zone = told.find(({ source }) => source === "dns");
  if (entry && differs(entry)) return { ...entry, ...(zone?.zone && { zone: zone.zone }) };
  if (zone && differs(zone)) return zone;
  return told.length > 0 ? null : undefined;
}

export function isSameFinding(one: Finding, other: Finding): boolean {
  const wordsOf = ({ missing, left, zone, nameservers, undeleted }: Finding) =>
    JSON.stringify([missing, left, zone, nameservers, undeleted]);
  return wordsOf(one) === wordsOf(other);
}

function differs(finding: Finding): boolean {
  return !isSameFinding(finding, SAME);
}

function inEntry(holder: Holder | null | undefined, expected: Expected): Finding | undefined {
  if (!holder) return expected.deleted ? SAME : undefined;
  const { statuses, nameservers } = holder;
  const wanted = nameservers && expected.nameservers;
  if (!statuses && !wanted) return undefined;
  if (expected.deleted) {
    const isGoing = statuses?.some((status) => ON_ITS_WAY_OUT.includes(status));
    return isGoing ? SAME : { ...SAME, undeleted: true };
  }
  return {
    missing: statuses
      ? expected.set.filter((status) => !statuses.includes(status) && !isBarred(status, statuses))
      : [],
    left: expected.removed.filter((status) => statuses?.includes(status)),
    ...(wanted &&
      wanted.toSorted().join() !== nameservers.toSorted().join() && { nameservers: wanted }),
  };
}

/** RFC 5731 section 2.3: a prohibition may not stand beside the pending status of its own action. */
export function isBarred(status: string, listed: string[] = []): boolean {
  return listed.includes(status.replace(/^server(\w+)Prohibited$|.*/, "pending$1"));
}

function inZone(
  isDelegated: boolean | undefined,
  expected: Expected,
  all: Sighting[],
): Finding | undefined {
  if (expected.deleted || expected.set.includes("serverHold"))
    return isDelegated ? { ...SAME, zone: "present" } : SAME;
  if (!expected.delegated) return undefined;
  const isExplained = all.some(
    ({ holder }) =>
      holder === null || holder?.statuses?.some((status) => UNPUBLISHED.includes(status)),
  );
  return isDelegated || isExplained ? SAME : { ...SAME, zone: "absent" };
}
