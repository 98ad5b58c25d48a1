import { READY, STOP_SIGNALS, type Answer, type Request } from "./protocol.js";
import { Watchdog } from "./watchdog.js";

/** Past this share of the limit, one mail's garbage could be blamed on the next. */
const UNTIDY = 0.3;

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

async function serve({ task, inputs, settings }: Request): Promise<void> {
  const options = optionsOf(settings);
  const { limits } = settings;
  for (const input of inputs) {
    if (process.memoryUsage.rss() > UNTIDY * limits.megabytes * 2 ** 20) globalThis.gc?.();
    // Each answer leaves before the next input is begun, so that the desk knows which one kills us.
    await send(await watchdog.watch(limits, () => answerTo(task, input, options)));
  }
}

function send(message: Answer | typeof READY): Promise<void> {
  return new Promise((resolve) => {
    process.send?.(message, (error: Error | null) => (error ? process.exit() : resolve()));
  });
}
