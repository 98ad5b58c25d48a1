import type { Case } from "../case/case.js";
import type { Complaint } from "../input.js";
import type { KindRule, Policy } from "../policy.js";

export type Category = NonNullable<KindRule["category"]> | "undecided";

type Classed = Pick<Case, "abuse" | "certainty"> & { authority?: boolean };

const MILDEST_FIRST: Category[] = ["excluded", 2, "undecided", 1];

/** What the desk is unsure of is "undecided", and gets the strictest clock that might apply. */
export function categoryOf({ abuse, certainty, authority }: Classed, policy: Policy): Category {
  const listed = abuse === null ? undefined : policy.kinds[abuse]?.category;
  if (authority || listed === 1) return 1;
  return certainty === "unsure" ? "undecided" : (listed ?? "undecided");
}

export function isGraver(one: Classed, other: Classed, policy: Policy): boolean {
  const rank = (classed: Classed) => MILDEST_FIRST.indexOf(categoryOf(classed, policy));
  return rank(one) > rank(other);
}

/** A complaint of several kinds is classed by its gravest listed one. */
export function classify(
  { kind, sure, alternatives }: Complaint["abuse"],
  policy: Policy,
): Classed {
  const urgent = [kind, ...alternatives].find((each) => policy.kinds[each ?? ""]?.category === 1);
  const read: Classed = { abuse: urgent ?? kind, certainty: sure ? "sure" : "unsure" };
  const mayBeGraver = alternatives.some((abuse) => isGraver({ ...read, abuse }, read, policy));
  return mayBeGraver ? { ...read, certainty: "unsure" } : read;
}

export function mayBeChildAbuse({ kind, alternatives }: Complaint["abuse"]): boolean {
  return [kind, ...alternatives].includes("csam");
}
