/** How databases, spreadsheets and people write that there is no value. */
const NOTHING = anyOf([
  /^([-–—_.]*|\\N|\{\}|\[\])$/,
  /^[(<[]?(null|nil|none|empty|blank|n\/a|#н\/д|#n\/a|nan|nat)[)>\]]?$/,
  /^(н\/д|нет данных|не (указан|задан)[аоы]?|отсутствует)$/,
]);
/** ICANN's Registration Data Policy 9.2 gives "REDACTED". Registrars have their own words too. */
const WITHHELD = anyOf([
  /redacted|withheld|(not|non)[ -](disclosed|public|shown|available|applicable)/,
  /(gdpr|statutory) mask|data protected|please (query|ask|contact)|^(hidden|masked|\*+)$/,
  /(^|\s)скрыт[аоы]?(\s|$)|не (раскрыва|разглаша)/,
]);
const UNTIDY = /[^\S ]|[\p{Cc}\u200B\u00AD]|\p{Mn}|^ | $| {2}/u;

/** On one line, with nothing invisible. */
export function tidy(cell: string): string {
  if (!UNTIDY.test(cell)) return cell;
  const visible = cell.replace(/[\u200B\u00AD\uFEFF]/g, "").replace(/[\s\p{Cc}]+/gu, " ");
  return visible.trim().normalize();
}

export function isNothing(cell: string): boolean {
  return NOTHING.test(cell);
}

/** The cell is empty, or says that its value is missing or withheld. */
export function isBlank(cell: string): boolean {
  return NOTHING.test(cell) || WITHHELD.test(cell);
}

export function readName(cell = ""): string {
  return isBlank(cell) ? "" : cell.slice(0, 300).toWellFormed();
}

/** As much of a cell as a message should repeat. */
export function excerpt(cell: string): string {
  return (cell.length > 60 ? `${cell.slice(0, 60)}…` : cell).toWellFormed();
}

function anyOf(patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), "i");
}
