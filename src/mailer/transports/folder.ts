import { mkdirSync } from "node:fs";
import { writeAllDurably } from "../../store/durable-file.js";
import type { Failure, OutgoingMessage, Transport } from "./transport.js";

export function toFolder(folder: string): Transport {
  async function write(messages: OutgoingMessage[]): Promise<"sent"> {
    mkdirSync(folder, { recursive: true });
    await writeAllDurably(
      folder,
      messages.map(({ name, raw }) => [`${name}.eml`, raw]),
    );
    return "sent";
  }
  return {
    async send(messages) {
      const result = await write(messages).catch((error: Error): Failure => ({
        fault: "server",
        reason: error.message,
      }));
      return new Map(messages.map((message) => [message, result]));
    },
    verify: () => Promise.resolve(),
    close: () => undefined,
  };
}
