/** Past any of these a mail is refused whole, so that nothing in it is silently skipped. */
export const LIMITS = {
  megabytes: 50,
  nestedMessages: 20,
  enclosedMessages: 1000,
  textMegabytes: 20,
  textLines: 300_000,
  htmlDepth: 1000,
  reportedDomains: 1000,
  mentionedDomains: 10_000,
};

const EXCESS: Record<keyof typeof LIMITS, string> = {
  megabytes: "is larger than # MB",
  nestedMessages: "has more than # nested messages",
  enclosedMessages: "encloses more than # messages",
  textMegabytes: "has more than # MB of text",
  textLines: "has more than # lines of text",
  htmlDepth: "has HTML nested more than # levels deep",
  reportedDomains: "reports more than # domains",
  mentionedDomains: "mentions more than # domains",
};

/** The characters of one text, and of all, that are judged. A longer one is abridged, and scanned whole. */
export const JUDGED = { each: 600_000, inAll: 1_500_000, least: 1000 };

/**
 * For the documents of one mail. What lies past one of these is marked unread, and the rest of the
 * mail is read. One document may take half of the files, pages and characters.
 */
export const DOCUMENT_LIMITS = {
  files: 200,
  depth: 4,
  fileMegabytes: 25,
  unpackedMegabytes: 50,
  pages: 200,
  characters: 1_000_000,
  names: 3000,
};

/** For optical character recognition. `pictures` and `secondsInAll` are for one mail. */
export const PICTURE_LIMITS = {
  pictures: 6,
  megapixels: 16,
  megabytes: 380,
  secondsEach: 30,
  secondsInAll: 120,
};

/** What a worker may use for one mail: processor time, and its whole resident memory. */
export const WORKER_LIMITS = { seconds: 60, megabytes: 360 };
/** The share of that time which one document may take. */
export const DOCUMENT_SHARE = 1 / 3;

export class PastLimit extends Error {
  /** What staff are told, if it is only a file within the mail that is past it. */
  readonly gap = "limit";
}

export function checkLimit(limit: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[limit]) throw new PastLimit(limitPassed(limit));
}

/** Why a mail is too large to be read, or null. */
export function sizeFault(raw: Buffer): string | null {
  return raw.length / 2 ** 20 > LIMITS.megabytes ? limitPassed("megabytes") : null;
}

export function workerLimitPassed(
  limit: keyof typeof WORKER_LIMITS,
  { seconds, megabytes }: typeof WORKER_LIMITS,
): string {
  const amount = limit === "seconds" ? `${seconds} seconds of time` : `${megabytes} MB of memory`;
  return `Reading it takes more than ${amount}, which is the limit.`;
}

function limitPassed(limit: keyof typeof LIMITS): string {
  const excess = EXCESS[limit].replace("#", LIMITS[limit].toLocaleString("en-US"));
  return `The mail ${excess}, which is the limit.`;
}
