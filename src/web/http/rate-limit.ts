import { isIPv6 } from "node:net";
import { HOUR } from "../../rules/time/time.js";
import { refuse, type RequestContext } from "../site.js";

const MOST_CLIENTS = 50_000;
const EVERYONE = "*";

/** So many uses in an hour for each client, and for all together, counted in this process. */
export class RateLimit {
  private readonly used = new Map<string, { count: number; until: number }>();

  constructor(
    private readonly each: number,
    private readonly inAll = Infinity,
  ) {}

  /** Counts one use, or refuses it with 429 (RFC 6585 section 4). */
  spend(c: RequestContext): void {
    this.count(c, clientOf(c), this.each);
    this.count(c, EVERYONE, this.inAll);
  }

  private count(c: RequestContext, client: string, most: number): void {
    const now = c.var.site.docket.now().getTime();
    this.forget(now);
    const hour = this.used.get(client) ?? { count: 0, until: now + HOUR };
    this.used.set(client, hour);
    if (++hour.count <= most) return;
    c.header("Retry-After", `${Math.ceil((hour.until - now) / 1000)}`);
    refuse(429);
  }

  /** A map keeps its order, so the oldest come first. */
  private forget(now: number): void {
    for (const [client, { until }] of this.used) {
      if (until > now && this.used.size < MOST_CLIENTS) return;
      this.used.delete(client);
    }
  }
}

/** A client can write X-Forwarded-For too, so only the entries of our own proxies count. */
function clientOf(c: RequestContext): string {
  const forwarded = c.req.header("x-forwarded-for")?.split(",") ?? [];
  const hops = [...forwarded, c.env.incoming.socket.remoteAddress ?? ""];
  const address = (hops.at(-1 - c.var.site.web.proxies) ?? hops[0] ?? "").trim();
  return isIPv6(address) && !address.includes(".") ? networkOf(address) : address;
}

/** One subscriber has a whole /64 (RFC 6177). */
function networkOf(address: string): string {
  const [head = [], tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(":");
}
