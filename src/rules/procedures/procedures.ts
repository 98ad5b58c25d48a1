import { dnsAbuse } from "./dns-abuse/procedure.js";
import { faitid } from "./faitid/procedure.js";
import { nixi } from "./nixi/procedure.js";
import { pir } from "./pir/procedure.js";
import type { Policy } from "../policy.js";
import type { Procedure } from "./procedure.js";
import { rusnames } from "./rusnames/procedure.js";
import { urs } from "./urs/procedure.js";

export const PROCEDURES: Record<string, Procedure> = {
  rusnames,
  faitid,
  pir,
  nixi,
  urs,
  "dns-abuse": dnsAbuse,
};

export function procedureOf(policy: Policy): Procedure {
  const procedure = PROCEDURES[policy.procedure];
  if (!procedure) throw new Error(`There is no procedure "${policy.procedure}".`);
  return procedure;
}
