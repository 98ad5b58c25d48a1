import type { HolderKey } from "../cells/holder.js";

/** `contact_role` says whose name and address a row has, in an export with a row for each contact. */
export type ColumnKey = "domain" | "contact_role" | HolderKey;

const DOMAIN = "(domains?(names?)?|домены?|доменноеимя|(имя|название)домена|fqdn|ldhname)";
const ENCODED = "(ascii|ace|punycode|unicode|utf8|idn|alabel|ulabel)(name)?";
const HOLDER =
  "((domain)?(registrant|holder|owner)s?|(администратор|владел[еь]ц|регистрант)а?(домена)?)";
const REGISTRAR = "((sponsoring|current)?registrars?|регистратора?)";
const MAIL =
  "((contact|контактн..)?(адрес)?([eе]?mails?(address(es)?)?|(эл(ектронн..)?)?почт[аы]|[еи]мейл))";
const ABUSE = "(abuse|(для|по)?жалоб(ам)?)";
const NAME = "((full|contact)?name|фио|имя|наименование|название)";
const COMPANY = "(org|organi[sz]ation|company|организация)(name)?";
const DATE = "(date|datetime|time|timestamp|at|on|ts|dt)";

const either = (one: string, other: string) => `${one}${other}|${other}(of)?${one}`;

/**
 * The usual headings, as `squeezed` leaves them. A later pattern counts only if no column has an
 * earlier one. "Admin Email" is not here: that contact is often not the registrant.
 */
const USUAL: Record<ColumnKey, string[]> = {
  domain: ["domain", DOMAIN, either(DOMAIN, ENCODED), ENCODED, "name|имя"],
  registrant_email: ["registrantemail\\d*", `(${either(HOLDER, MAIL)})\\d*`, `${MAIL}\\d*`],
  registrar_email: [
    "registraremail\\d*",
    `(${REGISTRAR}?(${either(ABUSE, MAIL)}|abusecontact)${REGISTRAR}?|${either(REGISTRAR, ABUSE)})\\d*`,
    `(${either(REGISTRAR, MAIL)})\\d*`,
    "abuse",
  ],
  registrant_name: [
    either(HOLDER, `(${NAME}|${COMPANY})`),
    `${HOLDER}|${COMPANY}|person|фио`,
    "(full|contact)?name",
  ],
  registrar: [
    "registrar",
    either(REGISTRAR, `(${NAME}|${COMPANY})`),
    REGISTRAR,
    "registrarid|clid",
  ],
  media: [
    "(is|isa)?(mass|online)?(media|smi)(outlet|flag|status)?|(это|является|признак|статус|домен)?сми|сетевоеиздание",
  ],
  created: [
    "created",
    `(domain)?(${either("(created?|creation|registered|registration|reg|cr)", DATE)}|registered)`,
    "дата(регистрации|создания)(домена)?|создан|зарегистрирован",
  ],
  expires: [
    "expires",
    `(domain|registry)?(${either("(expires?|expiry|expiration|exp?)", DATE)}|expiry|expiration)`,
    "(paid|valid)(till|until|to)|registrarregistrationexpir(y|ation)date",
    "(дата)?(окончани[яе]|истечени[яе])(срока)?(регистрации|действия)?|(оплачен|действует)до|истекает|срок(регистрации|действия)",
  ],
  statuses: ["(domain|epp)?status(es|codes?)?\\d*|статусы?(домена|epp)?", "state|состояние"],
  nameservers: [
    "(nameservers?|nservers?|(d?ns|днс)(servers?|records?|серверы?|сервера)?|серверы?(имен|dns))\\d*",
  ],
  ds: ["(dnssec)?ds(records?|data|записи|запись)?\\d*"],
  contact_role: ["contact(type|role)|role|(тип|роль)контакта|роль"],
};

const PATTERNS = Object.entries(USUAL).map(
  ([key, patterns]) => [key as ColumnKey, patterns.map((it) => new RegExp(`^(${it})$`))] as const,
);
const HINT_OF_MEDIA =
  /(^| )((is|mass)?media|(is)?press|(is)?smi( |$)|news|outlet|сми( |$)|медиа|пресс|издани|массов|ркн|rkn|роскомнадзор)/;

export const COLUMN_KEYS = PATTERNS.map(([key]) => key);

export function usualHeadings(key: ColumnKey): RegExp[] {
  return PATTERNS.find(([each]) => each === key)?.[1] ?? [];
}

/** Its letters and digits, in lower case. */
export function squeezed(heading: string): string {
  const lower = heading.normalize().toLowerCase().replaceAll("ё", "е");
  return lower.replace(/[^\p{L}\d]/gu, "");
}

/** Without a unit or a hint, as in "Created (UTC)". */
export function withoutAside(heading: string): string {
  return heading.replace(/(\(|,)\s*(utc|gmt|msk|мск|\S+\/\S+)\)?\s*$/i, "");
}

export function namesTheRegistrant(heading: string): boolean {
  return new RegExp(HOLDER).test(squeezed(heading));
}

export function suggestsMedia(heading: string): boolean {
  const words = heading.replace(/(?<=\p{Ll})(?=\p{Lu})|[^\p{L}]+/gu, " ").toLowerCase();
  return HINT_OF_MEDIA.test(words) && !/social|newsletter|соц/.test(words);
}
