import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { compileWords, type WordLists, type Words } from "../language/words.js";

const SHIPPED = new URL("../../../config/words/", import.meta.url);

/** The shipped word lists, extended by the text of the operator's files, which the desk has checked. */
export function wordsWith(texts: string[]): Words {
  const shipped = readdirSync(SHIPPED)
    .filter((name) => name.endsWith(".yaml"))
    .sort()
    .map((name) => readFileSync(new URL(name, SHIPPED), "utf8"));
  return compileWords([...shipped, ...texts].map((text) => (parse(text) ?? {}) as WordLists));
}
