import { pino, type Level, type Logger } from "pino";

/** JSON lines for a service manager, and plain lines for a person. */
export function openLog(level: Level, plain = process.stderr.isTTY): Logger {
  const options = { level, base: null, timestamp: pino.stdTimeFunctions.isoTime };
  if (!plain) return pino(options, process.stderr);
  const write = (line: string) => console.error((JSON.parse(line) as { msg: string }).msg);
  return pino(options, { write });
}
