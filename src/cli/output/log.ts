import { pino, type Level, type Logger } from "pino";

const REPEAT_AFTER = 10 * 60_000;

/** JSON lines for a service manager, and plain lines for a person. */
export function openLog(level: Level, plain = process.stderr.isTTY): Logger {
  const options = { level, base: null, timestamp: pino.stdTimeFunctions.isoTime };
  if (!plain) return pino(options, process.stderr);
  const write = (line: string) => console.error((JSON.parse(line) as { msg: string }).msg);
  return pino(options, { write });
}

export function withoutRepeats(report: (message: string) => void): (message: string) => void {
  const recent = new Set<string>();
  return (message) => {
    if (recent.has(message)) return;
    recent.add(message);
    setTimeout(() => recent.delete(message), REPEAT_AFTER).unref();
    report(message);
  };
}
