import { readdirSync } from "node:fs";
import { domainToASCII, fileURLToPath } from "node:url";
import { parse } from "yaml";
import { z } from "zod";
import { phraseFault } from "../reading/language/phrases.js";
import {
  compileWords,
  CUES,
  HOSTS,
  MARKERS,
  type WordLists,
  type Words,
} from "../reading/language/words.js";
import { readText } from "./text.js";

export type { Words };

const SHIPPED = new URL("../../config/words/", import.meta.url);

/** A list whose lines each hold one entry or several, between commas. */
const entries = z
  .array(z.string())
  .transform((lines) => lines.flatMap((line) => line.split(",")))
  .transform((pieces) => pieces.map((piece) => piece.trim()).filter(Boolean));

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
).transform((list) => list.map((host) => domainToASCII(host)));

const kind = z.strictObject({ names: phrases, hints: phrases, reportTypes: phrases }).partial();
const schema = z
  .strictObject({
    kinds: z.record(z.string().regex(/^[a-z][a-z\d-]*$/), kind),
    cues: z.partialRecord(z.enum(CUES), phrases),
    markers: z.partialRecord(z.enum(MARKERS), phrases),
    hosts: z.partialRecord(z.enum(HOSTS), hosts),
  })
  .partial();

/** Loads the shipped word lists, extended by the operator's own files. */
export function loadWords(extraFiles: string[] = []): Words {
  const shipped = readdirSync(SHIPPED)
    .filter((name) => name.endsWith(".yaml"))
    .sort()
    .map((name) => fileURLToPath(new URL(name, SHIPPED)));
  return compileWords([...shipped, ...extraFiles].map(readLists));
}

function readLists(path: string): WordLists {
  const result = schema.safeParse(readYaml(path) ?? {});
  if (result.success) return result.data;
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
