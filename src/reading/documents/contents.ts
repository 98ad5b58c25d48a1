import type { UnreadPart } from "../reading.js";

export type Gap = UnreadPart["reason"];

/** What was found in an attachment that the desk opened. */
export interface Contents {
  /** What it says. Tabs part the cells of a table's row. */
  text: string;
  /** Page headers, comments, deleted words and the like, which only the plain scan searches. */
  aside: string;
  /** Why some or all of it is unread. */
  gap: Gap | null;
  /** It is a text file from an archive, and is read as a text attachment is. */
  isPlain?: boolean;
  pictures?: Picture[];
  /** What a machine read in its pictures, which may be wrong. */
  recognized?: string;
}

/** It stays packed until it is known that it may be looked at. */
export interface Picture {
  unpack(): Promise<Buffer | null> | Buffer;
  /** A page of a PDF, which the desk itself makes into a picture. */
  isPage?: boolean;
}

export interface PackedFile {
  name: string;
  content: Buffer;
}

/** A file cannot be read, for this reason. Any other error means that it is damaged. */
export class Unopened extends Error {
  constructor(readonly gap: Gap) {
    super(`The file is unread: ${gap}.`);
  }
}

/**
 * Runs a step on a file that may be built to loop or to swell. If that has ended a worker before,
 * it throws `Unopened` instead.
 */
export type Guard = <T>(step: string, content: Buffer, work: () => Promise<T> | T) => Promise<T>;

export const UNGUARDED: Guard = async (_step, _content, work) => work();

export function unread(gap: Gap | null): Contents {
  return { text: "", aside: "", gap };
}

/** Reading touches the system only to load a library, which no mail can make fail. */
export function isDesksFault(error: unknown): boolean {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall !== undefined || /MODULE_NOT_FOUND/.test(String(code));
}

export function gapOf(error: unknown): Gap {
  if (isDesksFault(error)) throw error;
  return (error as Partial<Unopened> | null)?.gap ?? "damaged";
}
