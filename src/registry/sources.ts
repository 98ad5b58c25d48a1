import type { Holder } from "../rules/case/case.js";
import { readAddresses } from "./cells/addresses.js";
import type { DateOrder } from "./cells/dates.js";
import { HOLDER_KEYS, readHolder, type Cells } from "./cells/holder.js";
import { tidy } from "./cells/text.js";

const LARGEST_ANSWER = 2 << 20;

/** A server that says who holds a domain. */
export interface Source {
  name: "http" | "rdap";
  /** With {domain} where the name goes. */
  url: string;
  token?: string;
}

export interface Asking {
  timeoutSeconds: number;
  dateOrder?: DateOrder;
}

/** The server has asked to be left alone for this long. */
export class Busy extends Error {
  constructor(readonly milliseconds: number) {
    super("it answered 429, too many requests");
  }
}

/** The server will not answer for this name, but may for others (RFC 7480 section 5.4). */
export class BadName extends Error {}

/** Null means that it is not registered. Anything short of a clear answer throws. */
export async function ask(source: Source, domain: string, asking: Asking): Promise<Holder | null> {
  const isRdap = source.name === "rdap";
  const response = await fetch(source.url.replace("{domain}", encodeURIComponent(domain)), {
    headers: {
      accept: isRdap ? "application/rdap+json, application/json" : "application/json",
      ...(source.token && { authorization: `Bearer ${source.token}` }),
    },
    // RFC 7480 section 5.2 has RDAP redirect. The registry's own endpoint gets a secret, and may not.
    redirect: isRdap ? "follow" : "error",
    signal: AbortSignal.timeout(asking.timeoutSeconds * 1000),
  });
  if (!response.ok) await response.body?.cancel();
  if (response.status === 404) return null;
  if (response.status === 429) throw new Busy(waitAskedFor(response.headers.get("retry-after")));
  if ([400, 422].includes(response.status))
    throw new BadName(`it answered HTTP ${response.status} for ${domain}`);
  if (!response.ok) throw new Error(`it answered HTTP ${response.status}`);

  const answer = await jsonOf(response);
  return isRdap ? holderInRdap(answer) : holderInOwnAnswer(answer, asking);
}

type Json = Record<string, unknown>;

async function jsonOf(response: Response): Promise<Json> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > LARGEST_ANSWER) throw new Error("its answer is too large");
    chunks.push(chunk);
  }
  try {
    return { ...(JSON.parse(new TextDecoder().decode(Buffer.concat(chunks))) as Json) };
  } catch {
    throw new Error("its answer is not JSON");
  }
}

/** RFC 9110 section 10.2.3: seconds, or a date. */
function waitAskedFor(header: string | null): number {
  const asked = /^\d+$/.test(header ?? "")
    ? Number(header) * 1000
    : Date.parse(header ?? "") - Date.now();
  return Math.min(asked > 0 ? asked : 60_000, 3_600_000);
}

function holderInOwnAnswer(answer: Json, { dateOrder }: Asking): Holder {
  if (!("registrant_email" in answer || "registrar_email" in answer)) {
    throw new Error("its answer has neither registrant_email nor registrar_email");
  }
  const given = { ...answer, media: answer.media ?? answer.is_media };
  const cells = HOLDER_KEYS.flatMap((key) => {
    const value = (given as Json)[key] ?? null;
    return value === null ? [] : [[key, cellOf(value)]];
  });
  return readHolder(Object.fromEntries(cells) as Cells, { order: dateOrder });
}

/** RFC 9083. The abuse contact is an entity nested in the registrar's. It has no media status. */
function holderInRdap(answer: Json): Holder {
  if (answer.objectClassName !== "domain") throw new Error("its answer is not an RDAP domain");
  const registrar = entity(answer, "registrar");
  const registrant = entity(answer, "registrant");
  const abuse = entity(registrar, "abuse") ?? entity(answer, "abuse");
  const nameOf = (party?: Json) => card(party, "fn") || card(party, "org");
  const hasAbuseAddress = readAddresses(card(abuse, "email")).addresses.length > 0;
  const cells = {
    registrant_name: nameOf(registrant),
    registrant_email: card(registrant, "email"),
    registrar: nameOf(registrar),
    registrar_email: card(hasAbuseAddress ? abuse : registrar, "email"),
  };
  return readHolder({ ...cells, ...registrationInRdap(answer) }, {});
}

/** RFC 9083 sections 4.5 and 5.3. A name that was deleted and taken again has a "reregistration". */
function registrationInRdap({ events, status, nameservers, secureDNS }: Json): Cells {
  const lastDateOf = (...actions: string[]) =>
    objectsIn(events)
      .filter(({ eventAction }) => actions.includes(textOf(eventAction).toLowerCase()))
      .map(({ eventDate }) => textOf(eventDate))
      .sort()
      .at(-1);
  const records = objectsIn((secureDNS as Json | undefined)?.dsData).map((record) =>
    [record.keyTag, record.algorithm, record.digestType, record.digest].map(cellOf).join(" "),
  );
  return {
    created: lastDateOf("registration", "reregistration"),
    expires: lastDateOf("expiration"),
    statuses: cellOf(status) || undefined,
    nameservers: cellOf(objectsIn(nameservers).map((host) => host.ldhName ?? host.unicodeName)),
    ds: cellOf(records),
  };
}

/** As the domain list would have it. */
function cellOf(value: unknown): string {
  if (Array.isArray(value)) return value.flat().map(textOf).join(", ");
  return tidy(typeof value === "string" ? value : (JSON.stringify(value ?? undefined) ?? ""));
}

function objectsIn(value: unknown): Json[] {
  return listOf(value).filter((each) => typeof each === "object" && each !== null) as Json[];
}

function entity(parent: Json | undefined, role: string): Json | undefined {
  const entities = listOf(parent?.entities) as (Json | null)[];
  const isIt = (each: unknown) => textOf(each).toLowerCase() === role;
  return entities.find((each) => listOf(each?.roles).some(isIt)) ?? undefined;
}

/** RFC 7095: each property is [name, parameters, type, value]. */
function card(party: Json | undefined, name: string): string {
  const properties = listOf(listOf(party?.vcardArray)[1]).map(listOf);
  const value = properties.find(([property]) => property === name)?.[3];
  return textOf(listOf(value)[0] ?? value);
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function textOf(value: unknown): string {
  const text = typeof value === "string" ? value.replace(/[\s\p{Cc}]+/gu, " ") : "";
  return text.trim().slice(0, 300).toWellFormed();
}
