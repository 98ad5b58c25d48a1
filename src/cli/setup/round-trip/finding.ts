/** One line of the report, with any text that belongs below it. */
export interface Finding {
  level: "ok" | "note" | "FAIL";
  words: string;
  below?: string;
}

export function note(words: string, below?: string): Finding {
  return { level: "note", words, below };
}
