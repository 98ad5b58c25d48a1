import { unescape } from "node:querystring";

/** Mail filters and sites that wrap a link in one of their own, with its target in the query. */
const QUERY_WRAPPERS: [host: RegExp, parameters: string[]][] = [
  [/safelinks\.protection\.(outlook\.com|office365\.us)$/, ["url"]],
  [/(^|\.)google\.[a-z.]+$/, ["url", "q", "u"]],
  [/^(l|lm)\.(facebook|instagram|messenger)\.com$/, ["u"]],
  [/(^|\.)vk\.(com|ru)$/, ["to"]],
  [/^checklink\.mail\.ru$/, ["url"]],
  [/^linkprotect\.cudasvc\.com$/, ["a"]],
  [/\.trendmicro\.com$/, ["url"]],
  [/\.protection\.sophos\.com$/, ["d"]],
  [/\.mimecast(protect)?\.com$/, ["domain"]],
  [/^scanmail\.trustwave\.com$/, ["u"]],
  [/\.fireeye\.com$/, ["u"]],
  [/^clicktime\.symantec\.com$/, ["u"]],
  [/(^|\.)(linkedin\.com|slack-redir\.net)$/, ["url"]],
  [/(^|\.)youtube\.com$/, ["q"]],
];
const PATH_WRAPPERS = /^(secure-web\.cisco\.com|web\.archive\.org|protect\.checkpoint\.com)$/;
const PROOFPOINT = /^urldefense\.(proofpoint\.)?(com|us)$/;
const ANY_WRAPPER = new RegExp(
  [PROOFPOINT, PATH_WRAPPERS, ...QUERY_WRAPPERS.map(([host]) => host)]
    .map(({ source }) => source)
    .join("|"),
);
const MOST_LAYERS = 5;

/** The link that a rewritten one stands for, or the same link. */
export function unwrapLink(link: string, host: string): string {
  let current = link;
  for (let layer = 0; layer < MOST_LAYERS && isWrapper(host); layer++) {
    const url = URL.parse(current.includes("://") ? current : `http://${current}`);
    const target = url && targetOf(url);
    if (!target) break;
    current = target;
    host = URL.parse(target)?.hostname ?? "";
  }
  return current;
}

export function isWrapper(host: string): boolean {
  return ANY_WRAPPER.test(host);
}

function targetOf(url: URL): string | null {
  if (PROOFPOINT.test(url.hostname)) return proofpointTarget(url);
  if (PATH_WRAPPERS.test(url.hostname) || url.pathname.startsWith("/amp/s/"))
    return pathTarget(url);
  const [, parameters = []] = QUERY_WRAPPERS.find(([host]) => host.test(url.hostname)) ?? [];
  for (const name of parameters) {
    const value = url.searchParams.get(name) ?? "";
    if (/^https?:\/\//i.test(value)) return value;
    if (["d", "domain"].includes(name) && value.includes(".")) return `http://${value}`;
  }
  return null;
}

function pathTarget(url: URL): string | null {
  const path = unescape(url.pathname + url.search).replace(/^\/amp\/s\//, "https://");
  const [, scheme, rest = ""] = /(https?):\/\/?(.+)/i.exec(path) ?? [];
  return scheme ? `${scheme}://${rest.split("___")[0]}` : null;
}

function proofpointTarget(url: URL): string | null {
  const third = /\/v3\/__(https?):\/\/?(.+?)(?:__;|__$|$)/.exec(url.href);
  if (third) return `${third[1]}://${third[2]}`;
  const encoded = url.searchParams.get("u");
  if (!encoded || url.pathname.startsWith("/v1")) return encoded;
  return unescape(encoded.replaceAll("-", "%").replaceAll("_", "/"));
}
