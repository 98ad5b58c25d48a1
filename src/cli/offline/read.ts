import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { domainToUnicode } from "node:url";
import type { AbuseReading, DeliveryReport, ReportedDomain, Scan } from "../../reading/reading.js";
import type { MailReader } from "../../reading/workers/mail-reader.js";
import type { Findings } from "../../reading/workers/protocol.js";

/** `docket read`: shows how the desk reads each file. A file that fails does not stop the rest. */
export async function read(
  files: string[],
  flags: { json?: boolean },
  reader: MailReader,
): Promise<void> {
  for (const file of files) {
    try {
      const reading = await reader.read(await bytesOf(file));
      console.log(flags.json ? JSON.stringify(asJson(file, reading)) : forPeople(file, reading));
    } catch (failure) {
      const error = (failure as Error).message;
      if (flags.json) console.log(JSON.stringify({ file, error }));
      console.error(`${file}: ${error}`);
      process.exitCode = 1;
    }
  }
}

async function bytesOf(file: string): Promise<Buffer> {
  try {
    return await (file === "-" ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = {
      ENOENT: "there is no such file",
      EISDIR: "it is a folder",
    };
    throw new Error(`Cannot read it: ${reasons[code ?? ""] ?? message}.`, { cause: error });
  }
}

function asJson(file: string, reading: Findings) {
  const { kind, from, subject, text, domains, doubtful, abuse } = reading;
  return {
    file,
    kind,
    from,
    subject,
    text,
    domains: domains.map(({ name }) => name),
    abuse: abuse.kind,
    doubtful: doubtful.map(({ name }) => name),
    imitated: reading.imitated ?? [],
    evidence: Object.fromEntries(
      [...domains, ...doubtful].map(({ name, evidence }) => [name, evidence]),
    ),
    files: Object.fromEntries(
      [...domains, ...doubtful].flatMap(({ name, file }) => (file ? [[name, file]] : [])),
    ),
    abuseWords: abuse.words,
    abuseSure: abuse.sure,
    abuseAlternatives: abuse.alternatives,
    automatic: reading.automatic,
    mark: reading.mark,
    stock: reading.stock,
    gesture: reading.gesture,
    recalledSubject: reading.recalledSubject,
    isReply: reading.isReply,
    bareSubject: reading.bareSubject,
    scan: reading.scan,
    commands: reading.instructions.commands,
    unread: reading.unread,
    delivery: reading.delivery,
  };
}

function forPeople(file: string, reading: Findings): string {
  const { commands } = reading.instructions;
  const rows: [label: string, values: string[]][] = [
    ["Kind", [reading.kind + (reading.automatic ? ", sent by a machine" : "")]],
    ["Mark", reading.mark ? [reading.mark] : []],
    ["Only", reading.gesture ? [reading.gesture] : reading.stock ? ["stock wording"] : []],
    ["From", [reading.from ?? "nobody"]],
    ["Subject", [reading.subject]],
    ["Domains", reading.domains.length > 0 ? reading.domains.map(describeDomain) : ["none"]],
    ["Doubtful", reading.doubtful.map(describeDomain)],
    ["Imitated", reading.imitated ?? []],
    ["Abuse", [describeAbuse(reading.abuse)]],
    ["Scan", [describeScan(reading.scan)]],
    ["Delivery", reading.delivery ? [describeDelivery(reading.delivery)] : []],
    ["Commands", commands.map(({ name, argument }) => `#${name} ${argument}`)],
    ["Unread", reading.unread.map(({ filename, reason }) => `${filename} (${reason})`)],
    ["Text", reading.text.split("\n")],
  ];
  const lines = rows.flatMap(([label, values]) =>
    values.map((value, index) => `  ${(index === 0 ? label : "").padEnd(10)}${value}`.trimEnd()),
  );
  // A mail's control characters must not reach the terminal.
  return [file, ...lines, ""].join("\n").replace(/[^\P{Cc}\n\t]/gu, "");
}

function describeDomain({ name, evidence, file }: ReportedDomain): string {
  const where = file ? ` (${file})` : "";
  const unicode = domainToUnicode(name);
  return `${unicode === name ? name : `${unicode} (${name})`}: ${evidence.join(", ")}${where}`;
}

function describeAbuse({ kind, words, sure, alternatives }: AbuseReading): string {
  if (kind === null) return "unclear";
  const quoted = words.map((word) => `"${word}"`).join(", ");
  const others = alternatives.length > 0 ? `; also ${alternatives.join(", ")}` : "";
  return `${sure ? kind : `perhaps ${kind}`}, from ${quoted}${others}`;
}

function describeScan({ names, opaque }: Scan): string {
  const found = names.map((name) => domainToUnicode(name) || name).join(", ") || "no served name";
  return opaque ? `${found}; a part could not be searched` : found;
}

function describeDelivery({ failed, recipients, diagnostic }: DeliveryReport): string {
  return `${failed ? "failed" : "not failed"} for ${recipients.join(", ") || "an unnamed recipient"}: ${diagnostic}`;
}
