import { createHash } from "node:crypto";
import { Unopened, type Guard } from "../documents/contents.js";
import { DOCUMENT_SHARE } from "../limits.js";
import { READY, STOP_SIGNALS, type Answer, type Progress, type Request } from "./protocol.js";
import { Watchdog } from "./watchdog.js";

/** V8 is slow to collect buffers. So it is asked to whenever a large worker has grown by this much. */
const TIDYING = { above: 200 << 20, growth: 20 << 20, everyMs: 10 };
let tidied = 0;

// A service manager signals every process of the desk, which then finishes the mail in hand.
for (const signal of STOP_SIGNALS) process.on(signal, () => undefined);
process.on("disconnect", () => process.exit());

const watchdog = new Watchdog();
const { answerTo, optionsOf } = await import("./tasks.js");
await watchdog.started;

process.on("message", (request: Request) => {
  serve(request).catch(({ message }: Error) => send({ fault: message }));
});
await send(READY);

async function serve({ task, inputs, settings, shunned }: Request): Promise<void> {
  const options = optionsOf(settings);
  const { limits } = settings;
  for (const [n, input] of inputs.entries()) {
    const guard = guardAgainst(n === 0 ? shunned : [], limits.seconds * DOCUMENT_SHARE);
    // One mail's garbage must not be blamed on the next.
    tidy(0);
    const tidying = setInterval(tidy, TIDYING.everyMs, TIDYING.growth);
    // Each answer leaves before the next input is begun, so that the desk knows which one kills us.
    await send(await watchdog.watch(limits, () => answerTo(task, input, { ...options, guard })));
    clearInterval(tidying);
  }
}

function tidy(growth: number): void {
  const size = process.memoryUsage.rss();
  tidied = Math.min(tidied, size);
  if (size < TIDYING.above || size < tidied + growth) return;
  globalThis.gc?.();
  tidied = process.memoryUsage.rss();
}

/** Tells the desk which document is in hand, so that it can leave that one out if this worker dies. */
function guardAgainst(shunned: Request["shunned"] = [], seconds: number): Guard {
  return async (purpose, content, work) => {
    const step = `${purpose} ${createHash("sha256").update(content).digest("hex")}`;
    if (shunned === "all" || shunned.includes(step)) throw new Unopened("limit");
    await send({ step });
    try {
      return await watchdog.hurry(seconds, work);
    } finally {
      await send({ step: null });
    }
  };
}

function send(message: Answer | Progress | typeof READY): Promise<void> {
  return new Promise((resolve) => {
    process.send?.(message, (error: Error | null) => (error ? process.exit() : resolve()));
  });
}
