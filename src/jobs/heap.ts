import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { BuilderThread } from "../mailer/message/builder-thread.js";
import { collectGarbage } from "../store/large-mail.js";
import type { Docket } from "../wiring.js";

/**
 * With memory to spare, V8 would let its heap grow to four times what is in use. A tighter heap
 * costs time, and a server, which has more libraries loaded, needs the tighter one.
 */
const HEAP_GROWTH_PERCENT = { server: 20, command: 150 };

/** Sets this process up to meet a flood of mail: on two cores, and in little memory. */
export function tuneForLoad({ mailer }: Docket, as: keyof typeof HEAP_GROWTH_PERCENT): void {
  setFlagsFromString(`--heap-growing-percent=${HEAP_GROWTH_PERCENT[as]}`);
  // V8 sets the heap's limit at a full collection, so until then the old one would hold.
  collectGarbage();
  // The cases and a reading worker fill two cores.
  if (availableParallelism() > 2) mailer.thread = new BuilderThread(mailer);
}
