import { firstLabel, unicodeName } from "../links/domain-name.js";
import { weight, type Evidence, type Suspect } from "./evidence.js";

/** Names are compared in pairs only while they are few. */
const MOST_COMPARED = 30;
const SHORTEST_STEM = 4;
const BRAND_STEM = 6;
const GENUINE: Evidence[] = ["called-genuine", "called-victim", "own-domain"];
const BLAMED: Evidence[] = ["called-offender", "defanged", "in-field", "on-its-own-line"];

/**
 * Marks each name that is built on a genuine one, as quill-login.org is on quillbank.com. This needs
 * no words, so it holds in any language.
 */
export function markLookalikes(suspects: Suspect[], senders: string[]): void {
  if (suspects.length < 2 || suspects.length > MOST_COMPARED) return;
  const isGenuine = ({ evidence }: Suspect) => evidence.some((key) => GENUINE.includes(key));
  const genuine = suspects.filter(isGenuine).map(({ name }) => name);
  const open = suspects.filter((one) => !isGenuine(one) && weight(one.evidence) >= 0);
  const others = [...genuine, ...open.map(({ name }) => name)];
  const copies = open.filter(
    ({ name }) =>
      genuine.some((other) => firstLabel(other) === firstLabel(name) && !senders.includes(other)) ||
      genuine.some((other) => sharesStem(name, other)) ||
      others.some((other) => isBuiltOn(name, other)),
  );
  for (const { evidence } of copies) evidence.push("lookalike");
  for (const { name, evidence } of open.filter((one) => !copies.includes(one))) {
    const isBase = copies.some((copy) => isBuiltOn(copy.name, name));
    if (isBase && !evidence.some((key) => BLAMED.includes(key))) evidence.push("like-the-offender");
  }
}

/** Both begin with the same brand, as a misspelling does too. */
function sharesStem(name: string, other: string): boolean {
  const [label, base] = [labelOf(name), labelOf(other)];
  return label !== base && label.length > BRAND_STEM && base.startsWith(label.slice(0, BRAND_STEM));
}

/** It joins the other's label, or the start of it, to further words. */
export function isBuiltOn(name: string, other: string): boolean {
  if (name === other) return false;
  const [label, base] = [labelOf(name), labelOf(other)];
  if (base.length < SHORTEST_STEM || label === base) return false;
  if (label.replaceAll("-", "").includes(base.replaceAll("-", "")))
    return label.length > base.length + 1;
  const words = label.split("-");
  const opensBase = (word: string) => word.length >= SHORTEST_STEM && base.startsWith(word);
  return words.length > 1 && !base.includes("-") && words.some(opensBase);
}

function labelOf(name: string): string {
  return firstLabel(unicodeName(name));
}
