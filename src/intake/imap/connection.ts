import { ImapFlow } from "imapflow";
import type { TokenSource } from "../../oauth/access-tokens.js";
import type { Mailbox } from "./mailbox.js";

/** A client that has yet to connect. `renew` asks for a new token, after one was refused. */
export async function connectTo(
  { server, pollSeconds, timeoutSeconds }: Mailbox,
  tokens?: TokenSource,
  renew = false,
): Promise<ImapFlow> {
  const { host, port, secure, needsTls, auth } = server;
  const user = auth?.user ?? "";
  return new ImapFlow({
    host,
    port,
    secure,
    auth: tokens ? { user, accessToken: (await tokens(renew)).value } : auth,
    doSTARTTLS: secure ? undefined : needsTls,
    autoIdleDelay: 100,
    connectionTimeout: timeoutSeconds * 1000,
    greetingTimeout: timeoutSeconds * 1000,
    // The line is rightly silent between two polls.
    socketTimeout: (pollSeconds + timeoutSeconds) * 1000,
    logger: false,
  });
}

export function isRefusedSignIn(error: unknown): boolean {
  return (error as { authenticationFailed?: boolean }).authenticationFailed === true;
}

export function reasonFor(error: unknown): string {
  if (isRefusedSignIn(error)) return "the server refused the user or password";
  const { responseText, message } = error as Error & { responseText?: string };
  return responseText ?? (message || String(error));
}
