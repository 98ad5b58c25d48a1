/** Where the text of an RTF group belongs. */
export type Destination = "text" | "aside" | "field" | "picture" | "none";

const all = (words: string, destination: Destination) =>
  words.split(" ").map((word): [string, Destination] => [word, destination]);

/** "*" marks a group that a reader may pass over, unless it knows the word that follows. */
export const DESTINATIONS = new Map([
  ...all("* fonttbl colortbl stylesheet info object sp", "none"),
  ...all("header headerl headerr headerf footer footerl footerr footerf", "aside"),
  ...all("footnote annotation deleted shprslt htmltag", "aside"),
  ...all("shptxt", "text"),
  ...all("fldinst", "field"),
  ...all("pict", "picture"),
]);

export const CHARACTERS = new Map(
  Object.entries({
    ...{ "\\": "\\", "{": "{", "}": "}", "~": " ", _: "-", tab: " ", bullet: "•" },
    ...{ emdash: "—", endash: "–", lquote: "‘", rquote: "’", ldblquote: "“", rdblquote: "”" },
  }),
);

/** The code page of each \fcharset. Any other font has the document's. */
export const CODE_PAGES: Record<number, number> = {
  ...{ 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258 },
  ...{ 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250 },
};
