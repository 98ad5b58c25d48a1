import { stat } from "node:fs/promises";
import { entriesOf, type Entry } from "./list-file.js";

export interface ProtectedList {
  /** Its names in the served zones, each with its rank if it has one. */
  names: Map<string, number | undefined>;
  total: number;
  /** How many entries are no names, and the first of them. */
  unread: { count: number; first: string };
}

/** Only the names in the served zones are kept. */
export async function readProtectedList(path: string, zones: string[]): Promise<ProtectedList> {
  const list: ProtectedList = { names: new Map(), total: 0, unread: { count: 0, first: "" } };
  try {
    for (const entry of await entriesOf(path)) take(list, entry, zones);
    if (list.total === 0 && list.unread.count > 0) throw new Error(unreadWords(list));
    return list;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "ENOENT" ? "there is no such file" : message;
    throw new Error(`protected: ${path} cannot be read: ${reason}.`, { cause: error });
  }
}

export function unreadWords({ unread: { count, first } }: ProtectedList): string {
  return `${first} is not a domain name${count > 1 ? `, nor are ${count - 1} more` : ""}`;
}

function take(list: ProtectedList, entry: Entry, zones: string[]): void {
  if ("bad" in entry) {
    list.unread.count += 1;
    list.unread.first ||= `"${entry.bad.slice(0, 60)}" (entry ${entry.line})`;
    return;
  }
  list.total += 1;
  const name = registeredName(entry.host, zones);
  if (name && !list.names.has(name)) list.names.set(name, entry.rank);
}

/** A listed host protects the name that it stands under. */
function registeredName(host: string, zones: string[]): string | null {
  const [zone] = zones
    .filter((each) => host.endsWith(`.${each}`))
    .sort((a, b) => b.length - a.length);
  if (!zone) return null;
  const start = host.lastIndexOf(".", host.length - zone.length - 2) + 1;
  return host.slice(start);
}

/** Tells one saving of the file from another. */
export function versionOf(path: string): Promise<string> {
  return stat(path).then(
    ({ size, mtimeMs }) => `${size} ${mtimeMs}`,
    () => "missing",
  );
}
