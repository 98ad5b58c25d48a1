/** sysexits.h. A mail server keeps the mail on this code, forgets it on 0, and bounces it on most others. */
const EX_TEMPFAIL = 75;
/** Postfix kills a command after 1000 seconds, and then bounces its mail. */
const LONGEST_RUN = 10 * 60_000;
const SIGNALS = ["SIGTERM", "SIGHUP", "SIGINT"];

let isStored = false;
let timer: NodeJS.Timeout | undefined;

/** It is asked before the command line is parsed, since that can fail too. */
export function looksPiped(words: string[]): boolean {
  return words.includes("-") && words.some((word) => word === "ingest" || word.startsWith("--to"));
}

/** From here on, however the process ends, its exit code says only whether the mail is stored. */
export function exitAsPipe(): void {
  process.on("exit", setExitCode);
  for (const signal of SIGNALS) process.on(signal, stop);
  timer = setTimeout(stop, LONGEST_RUN).unref();
}

/** The command takes in files too, and so is a person's. */
export function exitAsUsual(): void {
  process.off("exit", setExitCode);
  for (const signal of SIGNALS) process.off(signal, stop);
  clearTimeout(timer);
}

export function markStored(): void {
  isStored = true;
}

function setExitCode(): void {
  process.exitCode = isStored ? 0 : EX_TEMPFAIL;
}

function stop(): void {
  console.error(`docket: Stopped ${isStored ? "after" : "before"} the mail was stored.`);
  process.exit();
}
