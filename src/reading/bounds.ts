import type { CommandLine, Instructions, Reading, ReportedDomain } from "./reading.js";

export const LONGEST_TEXT = 100_000;
const LONGEST_HEADER = 2000;
/** RFC 5322 section 2.1.1: an address or a Message-ID cannot be folded, so none is longer. */
const LONGEST_ID = 998;
const LONGEST_RESULTS = 10_000;
const MOST = { recipients: 500, references: 100, results: 50, commands: 100, unread: 1000 };
/** The characters for all links, besides the first of each name. */
const ROOM_FOR_LINKS = 1_000_000;

/** A reading cut to a size that can be stored. What staff instruct stays whole. */
export function bounded(
  reading: Omit<Reading, "body" | "attachments">,
  fromStaff: boolean,
): Omit<Reading, "body" | "attachments"> {
  const { delivery } = reading;
  return {
    ...reading,
    from: id(reading.from),
    returnAddress: id(reading.returnAddress),
    messageId: id(reading.messageId),
    inReplyTo: id(reading.inReplyTo),
    via: id(reading.via),
    recipients: ids(reading.recipients, MOST.recipients),
    copied: ids(reading.copied, MOST.recipients),
    references: ids(reading.references, MOST.references),
    fromName: cutHeader(reading.fromName),
    subject: cutHeader(reading.subject),
    bareSubject: cutHeader(reading.bareSubject),
    recalledSubject: reading.recalledSubject && cutHeader(reading.recalledSubject),
    authenticationResults: reading.authenticationResults
      .slice(0, MOST.results)
      .map((results) => results.slice(0, LONGEST_RESULTS)),
    text: reading.text.slice(0, LONGEST_TEXT),
    instructions: fromStaff ? reading.instructions : cutInstructions(reading.instructions),
    domains: withFewerLinks(reading.domains),
    doubtful: withFewerLinks(reading.doubtful),
    unread: reading.unread
      .slice(0, MOST.unread)
      .map((part) => ({ ...part, filename: cutHeader(part.filename) })),
    delivery: delivery && {
      ...delivery,
      recipients: ids(delivery.recipients, MOST.recipients),
      originalMessageId: id(delivery.originalMessageId),
    },
  };
}

export function cutHeader(value: string): string {
  return value.slice(0, LONGEST_HEADER);
}

/** A copy that jsonb accepts: it refuses NUL, and the half of a character that a cut may leave. */
export function storable<T>(value: T): T {
  if (typeof value === "string") return value.toWellFormed().replaceAll("\0", "") as T;
  if (Array.isArray(value)) return value.map(storable) as T;
  if (typeof value !== "object" || value === null) return value;
  const copy = { ...value };
  for (const key in copy) copy[key] = storable(copy[key]);
  return copy;
}

function id(value: string | null): string | null {
  return value !== null && value.length <= LONGEST_ID ? value : null;
}

function ids(values: string[], most: number): string[] {
  return values.filter(id).slice(0, most);
}

function cutInstructions(instructions: Instructions): Instructions {
  const { attempt, above } = instructions;
  return {
    ...cutCommands(instructions),
    attempt: attempt && cutCommands(attempt),
    above: cutHeader(above),
  };
}

function cutCommands<T extends { commands: CommandLine[]; message: string }>(given: T): T {
  const commands = given.commands
    .slice(0, MOST.commands)
    .map(({ name, argument }) => ({ name: cutHeader(name), argument: cutHeader(argument) }));
  return { ...given, commands, message: given.message.slice(0, LONGEST_TEXT) };
}

function withFewerLinks(domains: ReportedDomain[]): ReportedDomain[] {
  let room = ROOM_FOR_LINKS;
  const fits = (link: string, at: number) => at === 0 || (room -= link.length) >= 0;
  return domains.map((domain) => ({ ...domain, links: domain.links.filter(fits) }));
}
