import { domainToASCII, domainToUnicode } from "node:url";
import { parse } from "tldts";
import { plainText } from "../mime/charset.js";
import { refang, withoutMarks } from "./defang.js";
import { unwrapLink } from "./rewritten-links.js";

const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/;
const LONGEST_HOST = 253;

/** The registrable ASCII name in a name, link or defanged name that a person typed. */
export function registrableName(typed: string, zones: string[]): string | null {
  const link = withoutMarks(refang(plainText(typed).slice(0, 4000)))
    .replace(/^[\s"'«“<([*]+/, "")
    .replace(/[\s"'»”>)\]*.,;:!?]+$/, "");
  return nameOfHost(hostOfLink(unwrapLink(link, hostOfLink(link))), zones);
}

/** The host of a link, past any user-info (RFC 3986 section 3.2.1). */
export function hostOfLink(link: string): string {
  const [authority = ""] = link.replace(/^[a-z]+:\/\//i, "").split(/[/\\?#]/, 1);
  const host = authority.slice(authority.lastIndexOf("@") + 1);
  return host.replace(/\.?(:\d*)?$/, "").toLowerCase();
}

/** The registrable name of a host. The given zones count as public suffixes. */
export function nameOfHost(host: string, zones: string[]): string | null {
  const ascii = host.length > LONGEST_HOST ? "" : asciiHost(host);
  const suffix = longer(zoneOf(`.${ascii}`, zones), icannSuffix(ascii));
  if (!suffix || suffix === ascii) return null;
  const label =
    ascii
      .slice(0, -suffix.length - 1)
      .split(".")
      .at(-1) ?? "";
  return LABEL.test(label) ? `${label}.${suffix}` : null;
}

export function isServed(name: string, zones: string[]): boolean {
  return zones.includes(name.slice(name.indexOf(".") + 1));
}

export function firstLabel(name: string): string {
  return name.slice(0, name.indexOf("."));
}

/** Most hosts are plain ASCII already, and the conversion is slow. */
function asciiHost(host: string): string {
  return /^[a-z\d.-]*\.[a-z]+$/.test(host) && !host.includes("xn--") ? host : domainToASCII(host);
}

export function unicodeName(name: string): string {
  return name.includes("xn--") ? domainToUnicode(name) : name;
}

function zoneOf(host: string, zones: string[]): string {
  return zones.filter((zone) => host.endsWith(`.${zone}`)).reduce(longer, "");
}

function icannSuffix(host: string): string {
  const { isIcann, publicSuffix } = parse(host, { extractHostname: false });
  return (isIcann && publicSuffix) || "";
}

function longer(one: string, other: string): string {
  return other.length > one.length ? other : one;
}
