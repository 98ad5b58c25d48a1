import { loadWords } from "../../src/config/words.js";
import { readMail } from "../../src/reading/read-mail.js";
import type { Reading } from "../../src/reading/reading.js";
import { summarize } from "../../src/reading/summarize.js";
import type { Summarized } from "../../src/reading/summary.js";

export const zones = ["org", "in", "co.in", "xn--p1acf", "com.ru", "ru.net"];
export const options = { zones, words: loadWords() };
export const SEEDED = { seed: 20260105, numRuns: 150 };

type Headers = Record<string, string | null>;

const USUAL: Headers = {
  From: "Rita Moss <rita@lookout-team.com>",
  To: "abuse@registry.example",
  Subject: "Report",
  "Content-Type": "text/plain; charset=utf-8",
};

/** A raw mail. A header given as null is left out. */
export function mail(body: string | Buffer, headers: Headers = {}): Buffer {
  const lines = Object.entries({ ...USUAL, ...headers })
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${name}: ${value}\n`);
  return Buffer.concat([Buffer.from(`${lines.join("")}\n`), Buffer.from(body)]);
}

/** A mail of several parts, each given as its content type, with any further headers, and its body. */
export function multipart(
  parts: [string, string][],
  headers: Headers = {},
  type = "mixed",
): Buffer {
  const body = parts.map(([head, content]) => `--cut\nContent-Type: ${head}\n\n${content}\n`);
  const contentType = `multipart/${type}; boundary=cut`;
  return mail(`${body.join("")}--cut--\n`, { ...headers, "Content-Type": contentType });
}

export function read(raw: Buffer): Promise<Reading> {
  return readMail(raw, options);
}

export function readBody(body: string, headers: Headers = {}): Promise<Reading> {
  return read(mail(body, headers));
}

export function names(domains: Reading["domains"]): string[] {
  return domains.map(({ name }) => name);
}

export const OFFICER = "Dana Duty <duty@staff.example>";
export const PEOPLE = {
  staff: ["duty", "head"].map((name) => ({ name, addresses: [`${name}@staff.example`] })),
  arbitrators: ["@forum.example"],
  ownAddresses: ["abuse@the-registry.org"],
};

export function summarized(raw: Buffer): Promise<Summarized> {
  return summarize(raw, { ...options, ...PEOPLE });
}

/** A part for `multipart`, with any bytes in it. */
export function file(type: string, name: string, content: Buffer | string): [string, string] {
  const head = `${type}\nContent-Disposition: attachment; filename="${name}"`;
  return [`${head}\nContent-Transfer-Encoding: base64`, Buffer.from(content).toString("base64")];
}
