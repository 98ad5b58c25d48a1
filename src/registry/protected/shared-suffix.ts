import { parse } from "tldts";

/**
 * The suffix at or under this name that the private part of the Public Suffix List has. Its holder
 * hands out hosts to others. A suffix further down is found only through the reported links.
 */
export function sharedSuffix(name: string, links: string[]): string | undefined {
  const hosts = links.flatMap((link) => hostOf(link) ?? []);
  return [`any.${name}`, ...hosts]
    .map((host) => parse(host, { allowPrivateDomains: true }))
    .flatMap(({ isPrivate, publicSuffix }) => (isPrivate && publicSuffix) || [])
    .map((suffix) => suffix.replace(/^any\./, ""))
    .find((suffix) => `.${suffix}`.endsWith(`.${name}`));
}

function hostOf(link: string): string | undefined {
  return URL.parse(link.includes("://") ? link : `http://${link}`)?.hostname;
}
