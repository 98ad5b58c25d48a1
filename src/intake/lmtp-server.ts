import type { Socket } from "node:net";
import { SMTPServer, type SMTPServerAddress } from "smtp-server";

/** RFC 5321 section 4.1.2: a quoted string may hold any character, and parameters follow the path. */
const MAIL_FROM = /^(MAIL FROM:\s*)<((?:"(?:\\.|[^"\\])*"|[^>])*)>(.*)$/is;

type Parsed = SMTPServerAddress & { path?: string };

interface Connection {
  _parseAddressCommand(name: string, command: Buffer | string): Parsed | false;
}

/**
 * The server in front has accepted the mail, so to refuse its sender could only bounce it. Even
 * smtp-server's lenient mode refuses a quoted space or a missing domain, and it has no hook for
 * that. So its parser is shown the null path, and the real one is kept beside it.
 */
export class AnySenderServer extends SMTPServer {
  override connect(socket: Socket, options?: object): void {
    super.connect(socket, options);
    const connection = [...this.connections].at(-1) as unknown as Connection;
    const parse = connection._parseAddressCommand.bind(connection);
    connection._parseAddressCommand = (name, command) => {
      const [, verb, path, parameters] = MAIL_FROM.exec(command.toString()) ?? [];
      if (path === undefined) return parse(name, command);
      const parsed = parse(name, `${verb}<>${parameters}`);
      return parsed && { ...parsed, path };
    };
  }
}

/** As the client gave it, and fit for a header. */
export function senderPath(sender: Parsed | false): string {
  return sender ? (sender.path ?? sender.address).replace(/\p{Cc}/gu, " ") : "";
}
