import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { sha256 } from "../../store/chain.js";
import { writeDurably } from "../../store/durable-file.js";
import type { TemplateFile } from "./template-files.js";

/** MJML holds 30 MB once it is loaded, so it runs in a thread that then ends. */
const IN_THREAD = `
  const { parentPort, workerData: { library, text, options } } = require("node:worker_threads");
  require(library)(text, options).then(({ html }) => parentPort.postMessage(html));
`;

/** MJML takes most of a second to load, so its output is kept until the layout changes. */
export async function compiledLayout(file: TemplateFile, cache?: string): Promise<string> {
  if (!cache) return compile(file);
  const digest = sha256(file.text).slice(0, 16);
  const path = join(cache, `layout-${digest}.html`);
  if (!existsSync(path)) {
    mkdirSync(cache, { recursive: true });
    await writeDurably(path, await compile(file));
  }
  return readFileSync(path, "utf8");
}

async function compile({ path, text }: TemplateFile): Promise<string> {
  const options = { validationLevel: "strict", fonts: {}, keepComments: false };
  const workerData = { library: createRequire(import.meta.url).resolve("mjml"), text, options };
  try {
    const thread = new Worker(IN_THREAD, { eval: true, workerData, execArgv: [] });
    const [html] = (await once(thread, "message")) as [string];
    return html.replace(/\s*\n\s*/g, "\n");
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
  }
}
