import { execFile } from "node:child_process";
import type { Frame } from "../documents/picture-frames.js";
import type { Ocr } from "../documents/pictures.js";
import { PICTURE_LIMITS } from "../limits.js";

export const LANGUAGES = ["eng", "rus", "hin"];

/** Its ways to find the text: by the page's layout, or wherever it lies. */
const [BY_LAYOUT, SPARSE] = ["3", "11"];
const LONGEST_OUTPUT = 2 ** 20;
const LISTING_MS = 20_000;
const NAME = /[\p{L}\d]{2}\.\p{L}{2}/u;
/** The kernel keeps these limits, so they hold even if the worker is gone. macOS has none on memory. */
const LIMITED = [
  "ulimit -c 0",
  `ulimit -t ${PICTURE_LIMITS.secondsEach}`,
  `ulimit -v ${PICTURE_LIMITS.megabytes * 1024} 2>/dev/null`,
  'exec tesseract "$@"',
].join("; ");

let installed: Promise<string[] | null> | undefined;

/** Those of our languages that Tesseract has, or null if it is not installed. */
export async function ocrLanguages(): Promise<string[] | null> {
  const listed = await tesseract(
    ["--list-langs"],
    Buffer.alloc(0),
    AbortSignal.timeout(LISTING_MS),
  );
  return listed === null
    ? null
    : LANGUAGES.filter((language) => listed.split(/\s+/).includes(language));
}

/** For one mail. Pictures go through a pipe, so none is ever written to a file. */
export function ocrForOneMail(): Ocr {
  let deadline: AbortSignal | undefined;
  const languages = async () => (await (installed ??= ocrLanguages()))?.join("+") ?? "";
  async function run({ content, page }: Frame, mode: string) {
    const options = ["-l", await languages(), "--psm", mode, "-c", `tessedit_page_number=${page}`];
    deadline ??= AbortSignal.timeout(PICTURE_LIMITS.secondsInAll * 1000);
    return tesseract(["stdin", "stdout", ...options], content, deadline);
  }
  return {
    isInstalled: async () => (await languages()) !== "",
    async read(frame) {
      const text = await run(frame, frame.isPage ? BY_LAYOUT : SPARSE);
      if (text === null || !frame.isPage || NAME.test(text)) return text;
      // The search by layout passes over an address bar, and over some tables.
      const sparse = await run(frame, SPARSE);
      return sparse && NAME.test(sparse) ? sparse : text;
    },
  };
}

function tesseract(words: string[], input: Buffer, signal: AbortSignal): Promise<string | null> {
  // It is given none of the desk's secrets, and one thread.
  const { PATH, TESSDATA_PREFIX } = process.env;
  const env = { PATH, TESSDATA_PREFIX, OMP_THREAD_LIMIT: "1" };
  const options = { env, signal, killSignal: "SIGKILL", maxBuffer: LONGEST_OUTPUT } as const;
  return new Promise((resolve) => {
    const child = execFile("/bin/sh", ["-c", LIMITED, "sh", ...words], options, (error, output) =>
      resolve(error ? null : output),
    );
    // If it ends early, its exit says so.
    child.stdin?.on("error", () => undefined).end(input);
  });
}
