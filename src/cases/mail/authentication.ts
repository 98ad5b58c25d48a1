import type { Reading } from "../../reading/reading.js";

type Checked = Pick<Reading, "authenticationResults" | "from">;

/** RFC 8601 section 5: a sender can write these headers too, so only our server's topmost counts. */
export function passesDmarc({ authenticationResults, from }: Checked, authservId: string): boolean {
  const [, ...results] =
    authenticationResults
      .map((header) => withoutComments(header.toLowerCase()).split(";"))
      .find(([id]) => id?.trim().split(/\s/)[0] === authservId.toLowerCase()) ?? [];
  const verdicts = results.filter((result) => /^\s*dmarc\s*=/.test(result));
  const domain = from?.split("@").at(-1);
  const passes = (verdict: string) =>
    /^\s*dmarc\s*=\s*pass\b/.test(verdict) &&
    /\sheader\.from\s*=\s*"?([^\s"]+)/.exec(verdict)?.[1] === domain;
  return verdicts.length > 0 && verdicts.every(passes);
}

/** Comments and quoted strings repeat the sender's own words, which may imitate a result. */
function withoutComments(header: string): string {
  let plain = "";
  let depth = 0;
  let quoted = false;
  for (const [character] of header.matchAll(/\\.|./gs)) {
    if (depth === 0 && character === '"') quoted = !quoted;
    if (!quoted && character === "(") depth += 1;
    if (depth === 0 && !(quoted && /[;=\s]/.test(character))) plain += character;
    if (!quoted && character === ")" && depth > 0) depth -= 1;
  }
  return plain;
}
