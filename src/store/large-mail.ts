import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Each step on the way copies a mail, so one above this size is handled with care for memory. */
export const LARGE_BYTES = 4 << 20;

const TIDYING = { growth: 16 << 20, everyMs: 10 };

let collect: (() => void) | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

export function collectGarbage(): void {
  if (!collect) setFlagsFromString("--expose-gc");
  (collect ??= runInNewContext("gc") as () => void)();
}

/** V8 is slow to free buffers, which take no room in its heap. So it is made to while so many bytes are worked on. */
export async function tidily<T>(bytes: number, work: () => Promise<T>): Promise<T> {
  if (bytes <= LARGE_BYTES) return work();
  let tidied = 0;
  function tidy() {
    if (process.memoryUsage.rss() < tidied + TIDYING.growth) return;
    collectGarbage();
    tidied = process.memoryUsage.rss();
  }
  tidy();
  const timer = setInterval(tidy, TIDYING.everyMs);
  return work().finally(() => clearInterval(timer));
}

/** The same, and after any other large mail that this process is fetching or reading. It must not be nested. */
export function oneLargeAtATime<T>(bytes: number, work: () => Promise<T>): Promise<T> {
  if (bytes <= LARGE_BYTES) return work();
  const result = lastTurn.then(() => tidily(bytes, work));
  lastTurn = result.then(collectGarbage, collectGarbage);
  return result;
}
