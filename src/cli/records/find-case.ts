import { casesByNumber, casesOnDomain } from "../../store/queries/cases.js";
import { knownZones } from "../../config/policies.js";
import type { Settings } from "../../config/settings.js";
import { registrableName } from "../../reading/links/domain-name.js";
import type { Case } from "../../rules/case/case.js";
import type { Db } from "../../store/database.js";

/** By its reference, by a complaint's number, or as the domain's newest case. */
export async function findCase(db: Db, { policies }: Settings, typed: string): Promise<Case> {
  const [numbered] = await casesByNumber(db, [typed.toUpperCase()]);
  const domain = numbered ? null : registrableName(typed, knownZones(policies));
  const state = domain ? (await casesOnDomain(db, domain)).at(-1) : numbered;
  if (!state) throw new Error(`There is no case "${typed}". \`docket cases --all\` lists them.`);
  return state;
}
