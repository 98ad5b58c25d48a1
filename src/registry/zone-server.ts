import { lookup, Resolver } from "node:dns/promises";
import { isIPv6 } from "node:net";

/** One of the registry's own authoritative DNS servers. */
export interface ZoneServer {
  host: string;
  port: number;
}

/**
 * Whether the zone delegates the name. The parent answers with a referral, which has no answer
 * section, or with a name error (RFC 1034 section 4.3.2). The name's own servers are never asked.
 */
export async function isInZone(
  server: ZoneServer,
  name: string,
  seconds: number,
): Promise<boolean> {
  const resolver = await resolverFor(server, seconds);
  return resolver.resolveNs(name).then(
    () => true,
    (error: NodeJS.ErrnoException) => {
      if (error.code === "ENODATA") return true;
      if (error.code === "ENOTFOUND") return false;
      throw failure(error);
    },
  );
}

/** A server that does not hold the zone may deny every name in it. */
export async function checkHoldsZone(server: ZoneServer, zone: string, seconds: number) {
  const resolver = await resolverFor(server, seconds);
  await resolver.resolveSoa(zone).catch((error: NodeJS.ErrnoException) => {
    throw failure(error, ` for the zone ${zone}`);
  });
}

async function resolverFor({ host, port }: ZoneServer, seconds: number): Promise<Resolver> {
  const { address } = await lookup(host);
  const resolver = new Resolver({ timeout: Math.ceil(seconds * 500), tries: 2 });
  resolver.setServers([`${isIPv6(address) ? `[${address}]` : address}:${port}`]);
  return resolver;
}

function failure({ code }: NodeJS.ErrnoException, about = ""): Error {
  const isSilent = code === "ETIMEOUT" || code === "ECONNREFUSED";
  return new Error(isSilent ? "it did not answer" : `it answered ${code}${about}`);
}
