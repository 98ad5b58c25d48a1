import type { Sentence } from "../language/sentences.js";
import type { Words } from "../language/words.js";
import type { AbuseReading } from "../reading.js";

const FEWEST = 2;
/** A story is told early. What follows is logs and small print. */
const MOST_SENTENCES = 60;
const MOST_WORDS = 5;

/** A mere hint, such as "hacked", gives way to the story, and stays an alternative so that its clock starts. */
export function withSigns(worded: AbuseReading, story: Sentence[], words: Words): AbuseReading {
  const { kind, sure, alternatives } = worded;
  const isNamed = story.some(({ clauses }) =>
    clauses.some(({ kinds }) =>
      kinds.some(({ meaning }) => meaning.decisive && meaning.kind === kind),
    ),
  );
  const told = sure || isNamed || alternatives.length > 0 ? null : abuseBySigns(story, words);
  return told && told.kind !== kind && (kind === null || told.words.length > FEWEST)
    ? { ...told, alternatives: kind ? [kind] : [] }
    : worded;
}

/**
 * The kind of abuse in a story that uses no word for one: somebody paid, and nothing came. No single
 * circumstance shows anything, so it takes several, and more than any other kind has. It is never sure.
 */
function abuseBySigns(sentences: Sentence[], { signs }: Words): AbuseReading | null {
  const told = sentences.filter(({ setting }) => setting !== "signature").slice(0, MOST_SENTENCES);
  const byKind = new Map<string, Map<string, string>>();
  for (const { text, tokens } of told.flatMap(({ clauses }) => clauses)) {
    for (const { meaning, first, last } of signs.find(tokens)) {
      const found = byKind.get(meaning.kind) ?? new Map<string, string>();
      found.set(meaning.line, text.slice(tokens[first]?.start, tokens[last]?.end));
      byKind.set(meaning.kind, found);
    }
  }
  const [best, next] = [...byKind].sort(([, one], [, other]) => other.size - one.size);
  if (!best || best[1].size < FEWEST || best[1].size === next?.[1].size) return null;
  const [kind, found] = best;
  const words = [...found.values()].map((each) =>
    each.replace(/\s+/g, " ").toLowerCase().toWellFormed(),
  );
  return { kind, words: words.slice(0, MOST_WORDS), sure: false, alternatives: [] };
}
