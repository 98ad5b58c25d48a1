import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { buildMessages, type MessageInput, type MessageBuilder } from "./builder.js";
import type { TemplateFile } from "../rendering/template-files.js";
import { Templates } from "../rendering/templates.js";

type Built = Awaited<ReturnType<typeof buildMessages>>;
type Setup = Omit<MessageBuilder, "templates"> & { files: TemplateFile[] };

const LIMITS = { maxYoungGenerationSizeMb: 9, maxOldGenerationSizeMb: 256 };

/** Builds messages on a second core, one batch at a time. It starts at its first use. */
export class BuilderThread {
  private worker: Worker | null = null;

  constructor(private readonly builder: MessageBuilder) {}

  /** If the thread dies, the batch is built here, and the next one gets a new thread. */
  async buildMessages(inputs: MessageInput[]): Promise<Built> {
    try {
      this.worker ??= this.start();
      this.worker.postMessage(inputs);
      const [built] = (await once(this.worker, "message")) as [Built];
      return built;
    } catch {
      await this.stop();
      return buildMessages(this.builder, inputs);
    }
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = null;
    await worker?.terminate();
  }

  private start(): Worker {
    const { templates, policies, dkim, openpgp } = this.builder;
    const setup: Setup = { files: templates.files, policies, dkim, openpgp };
    return new Worker(new URL(import.meta.url), { workerData: setup, resourceLimits: LIMITS });
  }
}

if (!isMainThread) {
  const { files, ...setup } = workerData as Setup;
  const builder = { ...setup, templates: new Templates(files) };
  parentPort?.on("message", (inputs: MessageInput[]) => {
    void buildMessages(builder, inputs).then((built) => parentPort?.postMessage(built));
  });
}
