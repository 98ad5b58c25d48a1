import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const SHIPPED = fileURLToPath(new URL("../../../templates", import.meta.url));

export interface TemplateFile {
  /** Its path within the folder, such as notices/blocked.ru.hbs. */
  name: string;
  path: string;
  text: string;
}

/** The shipped files, and after them the operator's, which override those of the same name. */
export function readTemplateFiles(operatorsFolder?: string): TemplateFile[] {
  const shipped = filesIn(SHIPPED);
  if (!operatorsFolder) return shipped;
  if (!existsSync(operatorsFolder)) {
    throw new Error(`templates: there is no folder ${operatorsFolder}.`);
  }
  const own = filesIn(operatorsFolder);
  const known = new Set(shipped.map(({ name }) => name));
  const stray = own.find(({ name }) => !known.has(name));
  if (stray) throw new Error(`templates: ${stray.path} overrides nothing in ${SHIPPED}.`);
  return [...shipped, ...own];
}

function filesIn(folder: string): TemplateFile[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return names
    .filter((name) => /\.(hbs|mjml|yaml)$/.test(name))
    .map((name) => ({ name: name.replaceAll(sep, "/"), path: join(folder, name) }))
    .map((file) => ({ ...file, text: readUtf8(file.path) }));
}

function readUtf8(path: string): string {
  const text = readFileSync(path, "utf8");
  if (/[\uFFFD\0]/.test(text)) throw new Error(`${path} is not UTF-8. Save it as UTF-8.`);
  return text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n");
}
