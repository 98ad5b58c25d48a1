import { domainToASCII } from "node:url";
import { parse } from "yaml";
import { z } from "zod";
import { phraseFault } from "../reading/language/phrases.js";
import { CUES, entriesOf, HOSTS, MARKERS, type Words } from "../reading/language/words.js";
import { wordsWith } from "../reading/workers/word-files.js";
import { readText } from "./text.js";
import { shipped } from "./values.js";

export type { Words };

const entries = z.array(z.string()).transform((lines) => entriesOf(lines));

function checkedBy(faultOf: (entry: string) => string | null) {
  return entries.superRefine((list, context) => {
    for (const entry of list) {
      const fault = faultOf(entry);
      if (fault) context.addIssue({ code: "custom", message: `"${entry}" ${fault}` });
    }
  });
}

const phrases = checkedBy(phraseFault);
const hosts = checkedBy((host) =>
  /^[a-z\d.-]+$/.test(domainToASCII(host)) ? null : "is not a domain name",
);

const kind = z
  .strictObject({
    names: phrases,
    hints: phrases,
    signs: phrases,
    statutes: entries,
    reportTypes: phrases,
  })
  .partial();
const schema = z
  .strictObject({
    kinds: z.record(z.string().regex(/^[a-z][a-z\d-]*$/), kind),
    cues: z.partialRecord(z.enum(CUES), phrases),
    markers: z.partialRecord(z.enum(MARKERS), phrases),
    hosts: z.partialRecord(z.enum(HOSTS), hosts),
    commands: z.record(z.string().regex(/^[a-z]+$/), phrases),
  })
  .partial();

/** Throws if one of the operator's word files is at fault, naming the file and the key. */
export function checkWordFiles(files: string[]): void {
  files.forEach(checkWordFile);
}

/** The shipped word lists, extended by the operator's own files, for reading in this process. */
export function loadWords(extraFiles: string[] = []): Words {
  checkWordFiles(extraFiles);
  return wordsWith(extraFiles.map(readText));
}

/** The sites of config/words/hosts.yaml and config/well-known.yaml, and those that the operator's files add. */
export function wellKnownHosts(extraFiles: string[]): string[] {
  const files = [
    shipped("config/words/hosts.yaml"),
    shipped("config/well-known.yaml"),
    ...extraFiles,
  ];
  const lists = files.flatMap((path) =>
    Object.values(schema.parse(readYaml(path) ?? {}).hosts ?? {}),
  );
  return lists.flat().map((host) => domainToASCII(host));
}

function checkWordFile(path: string): void {
  const result = schema.safeParse(readYaml(path) ?? {});
  if (result.success) return;
  const faults = result.error.issues.map(({ path: keys, message }) =>
    [path, keys.join("."), message].filter(Boolean).join(": "),
  );
  throw new Error(faults.join("\n"));
}

function readYaml(path: string): unknown {
  const text = readText(path);
  try {
    return parse(text);
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
  }
}
