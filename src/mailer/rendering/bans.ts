import type { Language } from "../../rules/policy.js";

const PROHIBITIONS = ["Update", "Transfer", "Renew", "Delete"].map((it) => `server${it}Prohibited`);

/** What these statuses forbid, as in "changed, transferred or deleted". */
export function bansIn(statuses: string[], language: Language, word: (status: string) => string) {
  const bans = PROHIBITIONS.filter((status) => statuses.includes(status)).map(word);
  const list = new Intl.ListFormat(language === "en" ? "en-GB" : language, { type: "disjunction" });
  return list.format(bans);
}
