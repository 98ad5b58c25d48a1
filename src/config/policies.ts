import { readdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { z } from "zod";
import { isUrs, type Policy } from "../rules/policy.js";
import { PROCEDURES } from "../rules/procedures/procedures.js";
import { ANY_CASE_CLOCKS } from "../rules/steps/any-case.js";
import { loadCalendar } from "./calendars.js";
import { policyFile, zone } from "./policy-file.js";
import { loadReserved } from "./reserved.js";
import { ICANNS_URS, withGtldsSettings } from "./urs.js";
import { shipped } from "./values.js";
import { check, isMapping, readYaml } from "./yaml.js";

const overridden = z.looseObject({ file: z.string().optional() });

export function shippedPolicyNames(): string[] {
  return readdirSync(shipped("config/policies")).map((file) => file.replace(/\.yaml$/, ""));
}

/** Where an operator's overrides were written. */
export interface Source {
  file: string;
  folder: string;
}

/** In the operator's order, but URS last: it may share an address, which then is the other's first. */
export function loadPolicies(given: Record<string, unknown>, source: Source): Policy[] {
  const policies = Object.entries(given)
    .filter(([name]) => name !== ICANNS_URS)
    .map(([name, overrides]) => loadPolicy(name, overrides, source));
  if (ICANNS_URS in given)
    policies.push(loadPolicy(ICANNS_URS, withGtldsSettings(given[ICANNS_URS], policies), source));
  return policies.toSorted((one, other) => Number(isUrs(one)) - Number(isUrs(other)));
}

/** A shipped policy, or with `file` among its overrides the operator's own. */
export function loadPolicy(name: string, overrides?: unknown, source?: Source): Policy {
  const key = source ? `policies.${name}` : "";
  const where = source ? `${source.file}: ${key}` : "";
  const { file: own, ...changes } = check(overridden, overrides ?? {}, source?.file ?? "", key);
  const folder = source?.folder ?? ".";
  const path = own ? resolve(folder, own) : shippedPath(name, where);

  const written = readYaml(path);
  if (own) check(policyFile, withDefaults(written), path);
  const file = check(
    policyFile,
    withDefaults(override(written, changes)),
    source?.file ?? path,
    key,
  );
  const missing = clocksOf(file.procedure).find((id) => !(id in file.clocks));
  if (missing) throw new Error(`${path}: clocks.${missing}: is missing`);

  // A path is relative to the file that it is written in.
  const load = <T>(setting: string, read: (base: string) => T): T => {
    try {
      return read(setting in changes ? folder : dirname(path));
    } catch (error) {
      throw new Error(`${where || path}.${setting}: ${(error as Error).message}`, { cause: error });
    }
  };
  const calendar = load("calendar", (base) => loadCalendar(file.calendar, base));
  const reserved = load("reserved", (base) =>
    file.reserved ? loadReserved(resolve(base, file.reserved)) : [],
  );
  return { ...file, name, calendar, reserved: new Set(reserved) };
}

let shippedZones: { zones: string[] }[] | undefined;

/** The suffixes under which names are registered, in the shipped policies and in these. */
export function knownZones(served: Policy[] = []): string[] {
  const listed = z.looseObject({ zones: z.array(zone) });
  shippedZones ??= shippedPolicyNames().map((name) =>
    listed.parse(readYaml(shippedPath(name, ""))),
  );
  return [...new Set([...shippedZones, ...served].flatMap(({ zones }) => zones))];
}

function shippedPath(name: string, where: string): string {
  const names = shippedPolicyNames();
  if (names.includes(name)) return shipped(`config/policies/${name}.yaml`);
  const advice = `The policies are: ${names.join(", ")}. For one of your own, give its \`file\`.`;
  throw new Error(`${where && `${where}: `}There is no policy "${name}". ${advice}`);
}

function clocksOf(procedure: unknown): string[] {
  return [...ANY_CASE_CLOCKS, ...(PROCEDURES[String(procedure)]?.clocks ?? [])];
}

/** Adds the usual statuses and grounds for refusal, and the desk's own targets that the procedure needs. */
function withDefaults(policy: unknown): unknown {
  if (!isMapping(policy)) return policy;
  const defaults = readYaml(shipped("config/policy-defaults.yaml")) as Record<string, object>;
  const { grounds, clocks } = defaults;
  const statuses = policy.procedure === "urs" ? defaults.ursStatuses : defaults.statuses;
  const needed = Object.entries(clocks ?? {}).filter(([id]) =>
    clocksOf(policy.procedure).includes(id),
  );
  const own = isMapping(policy.clocks) ? policy.clocks : {};
  const ordered = {
    ...policy,
    clocks: { ...own, ...(override(Object.fromEntries(needed), own) as object) },
  };
  return override({ grounds, statuses }, ordered);
}

/** Mappings merge key by key. A list or a single value replaces the shipped one. */
function override(base: unknown, changes: unknown): unknown {
  if (!isMapping(base) || !isMapping(changes)) return changes;
  const changed = Object.entries(changes).map(([key, value]) => [key, override(base[key], value)]);
  return { ...base, ...Object.fromEntries(changed) };
}
