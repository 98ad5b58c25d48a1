import type { Reader, Sentence } from "../language/sentences.js";
import { isServed } from "../links/domain-name.js";
import { endsIn } from "./cues.js";
import type { Suspect } from "./evidence.js";
import { readMentions } from "./mentions.js";
import { standing, type Parties } from "./parties.js";
import { isBystander } from "./roles.js";

/** The served names of the addresses that a complaint of spam gives, other than those that received it. */
export function sendersIn(
  text: Sentence[],
  parties: Parties,
  { words, finder }: Reader,
): Suspect[] {
  const receivers = text.flatMap(({ links, clauses }) =>
    links.filter((_, at) => endsIn(clauses[at]!, "receiver")).map(({ name }) => name),
  );
  const addresses = readMentions(text).filter(
    ({ link, role, setting }) =>
      link.form === "address" && setting === "text" && !isBystander(role),
  );
  return [...new Set(addresses.map(({ link }) => link.name))]
    .filter((name) => isServed(name, finder.zones) && !receivers.includes(name))
    .filter((name) => standing(name, parties, words).length === 0)
    .map((name) => ({ name, links: new Set(), evidence: ["sender-of-abuse"] }));
}
