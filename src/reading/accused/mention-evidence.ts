import type { Words } from "../language/words.js";
import { holding, type Evidence } from "./evidence.js";
import type { Mention } from "./mentions.js";
import { isBystander, type Role } from "./roles.js";

const ROLE_EVIDENCE: Record<Role, Evidence> = {
  offender: "called-offender",
  field: "in-field",
  label: "called-a-site",
  origin: "sender-of-abuse",
  genuine: "called-genuine",
  target: "called-victim",
  reference: "reference",
  infrastructure: "infrastructure",
};
/** The host of a name server or the like, or one that is named after its IP address. */
const SERVER_HOST = /^(d?ns|mx|whois|rdap)\d*\.[^.]+\.|(\d{1,3}[.-]){4}.*\./;
/** A rented server's own name, which is its provider's even where the abuse comes from it. */
const RENTED_HOST = /^(vps|vds|vm|srv|server|host|static|cpe|dedi)[-.]?\d[^.]*\.[^.]+\./i;
/** A blog post or a vendor's advice, by its host or its dated path. */
const ARTICLE =
  /\/\/(blogs?|docs|kb|wiki|help|support|news)\.|\/20\d\d\/(\d\d\/)*[a-z]+-[a-z]|\bcve-\d/i;

/** What one mention of a name says for and against it. */
export function evidenceOf(mention: Mention, words: Words): Evidence[] {
  const { link, setting } = mention;
  if (link.form === "address") return evidenceOfAddress(mention);
  const role = isServer(mention) ? "infrastructure" : mention.role;
  const isSaidOutright = link.defanged || (role === "offender" && mention.alone);
  const isSource = role === "origin" && mention.nearAbuse;
  const evidence = holding([
    ["defanged", link.defanged],
    ["near-abuse-words", mention.nearAbuse && !isBystander(role)],
    ["before-abuse-words", mention.beforeAbuse && !isBystander(role)],
    ["on-its-own-line", mention.alone && !isBystander(role)],
    ["spoken-of", mention.opensSentence && mention.nearAbuse && !isBystander(role)],
    ["in-a-series", mention.joined],
    ["rewritten", link.rewritten],
    ["behind-a-link", mention.concealed],
    ["tracking-link", mention.tracking],
    ["only-shown", mention.shown],
    ["in-a-list", mention.listed && role === null],
    ["maybe-words", link.form === "words" && mention.midSentence && role !== "label"],
    ["help-page", isHelpPage(mention, words)],
    ["in-log", setting === "log"],
    ["in-signature", setting === "signature" && !isSaidOutright],
  ]);
  if (role && (role !== "origin" || isSource)) evidence.unshift(ROLE_EVIDENCE[role]);
  return evidence.length > 0 ? evidence : ["in-passing"];
}

function isServer({ link, nearAbuse }: Mention): boolean {
  if (link.form !== "name" || link.defanged) return false;
  return RENTED_HOST.test(link.text) || (!nearAbuse && SERVER_HOST.test(link.text));
}

function isHelpPage({ link, setOff, listed }: Mention, { markers }: Words): boolean {
  if (link.defanged) return false;
  if (!setOff && !listed && ARTICLE.test(link.text)) return true;
  const path = /[^/]\/(?!\/)([^?#]{0,60})/.exec(link.text)?.[1] ?? "";
  return /\.png$/i.test(link.text) || markers.referencePath.isIn(path);
}

/** A sender's address is easily forged, so alone it never outweighs a link. */
function evidenceOfAddress({ link, role, setting }: Mention): Evidence[] {
  if (setting === "signature") return ["in-signature"];
  if (role !== "origin" && role !== "offender")
    return [isBystander(role) ? ROLE_EVIDENCE[role!] : "in-passing"];
  return link.defanged ? ["sender-of-abuse", "defanged"] : ["sender-of-abuse"];
}
