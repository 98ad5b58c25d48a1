/** A web server's log or request, syslog, a firewall, a traceroute and a DNS record. */
const LOG_LINE = new RegExp(
  [
    String.raw`(^|["\s])(GET|POST|HEAD|CONNECT) (\/|\S+ (\/|HTTP\/))|"(GET|POST|HEAD) \S|Mozilla/\d`,
    String.raw`\w\[\d+\]: |^[A-Z][a-z]{2} +\d+ \d\d:\d\d:\d\d `,
    String.raw`\[(client|hostname) |\bSRC=\d|, (server|host): |["']Host["'] ?(=>|:)`,
    String.raw`^\s{0,3}\d\d? +\S+ \(\d+\.\d+\.`,
    String.raw`\sIN\s+(A|NS|MX|SOA|PTR|CNAME)\s`,
  ].join("|"),
);
/** What mail servers add to a mail (RFC 5321 section 4.4, RFC 8601), wherever the paste begins. */
const TRACE_LINE = new RegExp(
  [
    String.raw`^\W{0,8}(x-[a-z][\w-]{1,60}|(arc|dkim|list|content|thread)-(?!url|link)[\w-]{1,40}):`,
    String.raw`^\W{0,8}(received: +(from|by) |(received-spf|authentication-results|message-id):)`,
    String.raw`\b(spf|dkim|dmarc)=[a-z]|\b(smtp\.(mailfrom|helo)|header\.(from|[di])|helo)=`,
    String.raw`\bwith (E?SMTP|LMTP|Microsoft SMTP)|\bdesignates \S+ as permitted`,
  ].join("|"),
  "i",
);

/** Which lines a machine wrote. The hosts in them are mostly those of whoever kept the record. */
export function logLines(lines: string[]): boolean[] {
  let inHeader = false;
  return lines.map((line) => {
    if (line.trim() === "") return false;
    // A header is folded onto lines that begin with a space (RFC 5322 section 2.2.3).
    const isFolded = inHeader && /^\s/.test(line) && !line.includes("://");
    inHeader = isFolded || TRACE_LINE.test(line);
    return inHeader || LOG_LINE.test(line);
  });
}
