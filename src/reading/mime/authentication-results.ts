/** One Authentication-Results header (RFC 8601 section 2.2), in lower case. */
export interface AuthenticationResults {
  /** Null where it is left out, as Microsoft 365 long did. */
  authservId: string | null;
  results: MethodResult[];
}

export interface MethodResult {
  method: string;
  result: string;
  /** By their type and name, such as "header.from". */
  properties: Map<string, string>;
}

const QUOTED = String.raw`"(?:\\.|[^"\\])*"`;
const CLAUSE = new RegExp(String.raw`(?:${QUOTED}|[^;])+`, "gs");
const WORD = new RegExp(String.raw`(?:${QUOTED}|\S)+`, "gs");
/** Spaces may stand on either side of "=", "." and "/", and a local part may be quoted. */
const PAIR = new RegExp(
  String.raw`([\w-]+)(?:\s*/\s*(\d+)|\s*\.\s*([\w-]+))?\s*=\s*((?:${QUOTED}|[^\s"])*)|${QUOTED}|[\w-]+`,
  "gs",
);

export function parseAuthenticationResults(header: string): AuthenticationResults {
  const clauses = withoutComments(header.toLowerCase()).match(CLAUSE) ?? [];
  const [opening = "", ...others] = clauses;
  if (/^\s*[\w-]+\s*=/.test(opening))
    return { authservId: null, results: clauses.flatMap(resultIn) };
  const [id = "", version = "1"] = opening.match(WORD) ?? [];
  // Section 2.6: a version that is not known may mean anything.
  return { authservId: unquoted(id), results: version === "1" ? others.flatMap(resultIn) : [] };
}

function resultIn(clause: string): MethodResult[] {
  const [first, ...pairs] = [...clause.matchAll(PAIR)];
  const [, method, version = "1", property, result = ""] = first ?? [];
  if (!method || property || version !== "1") return [];
  const properties = new Map<string, string>();
  for (const [, type, , name, value = ""] of pairs.reverse()) {
    if (name) properties.set(`${type}.${name}`, unquoted(value));
  }
  return [{ method, result, properties }];
}

function unquoted(value: string): string {
  return value.replace(new RegExp(QUOTED, "gs"), (text) =>
    text.slice(1, -1).replace(/\\(.)/gs, "$1"),
  );
}

/** Comments nest (RFC 5322 section 3.2.2), and repeat the sender's words, which may imitate a result. */
function withoutComments(header: string): string {
  let plain = "";
  let depth = 0;
  let quoted = false;
  for (const [character] of header.matchAll(/\\.|./gs)) {
    if (depth === 0 && character === '"') quoted = !quoted;
    if (!quoted && character === "(") depth += 1;
    plain += depth === 0 ? character : " ";
    if (!quoted && character === ")" && depth > 0) depth -= 1;
  }
  return plain;
}
