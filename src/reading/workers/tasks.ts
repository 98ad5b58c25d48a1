import { isDesksFault } from "../documents/contents.js";
import { readPapers } from "../documents/papers.js";
import { readPdf } from "../documents/pdf/pdf.js";
import type { Words } from "../language/words.js";
import { readMail } from "../read-mail.js";
import { summarize, type SummaryOptions } from "../summarize.js";
import { loadKeyring } from "./keyring.js";
import type { Answer, Task, Tasks, WorkerSettings } from "./protocol.js";
import { ocrForOneMail } from "./tesseract.js";
import { wordsWith } from "./word-files.js";

type Work<T extends Task> = (
  input: Tasks[T]["input"],
  options: SummaryOptions,
) => Promise<Tasks[T]["output"]>;

const WORK: { [T in Task]: Work<T> } = {
  summarize: (raw, options) => summarize(raw, { ...options, ocr: ocrForOneMail() }),
  read: async (raw, options) => {
    const reading = await readMail(raw, { ...options, ocr: ocrForOneMail() });
    return { ...reading, body: undefined, attachments: undefined };
  },
  readWhole: readMail,
  readPapers: (files, { guard }) => readPapers(files, guard),
  readPdf: async ({ content, mostPages, longestPage }, { guard }) => {
    const pdf = await readPdf(content, mostPages, longestPage, guard);
    return pdf && { count: pdf.count, texts: pdf.texts };
  },
};

const MOST_COMPILED = 8;
const compiled = new Map<string, Words>();

export function optionsOf({ wordTexts, keyring, ...settings }: WorkerSettings): SummaryOptions {
  return { ...settings, words: wordsFor(wordTexts), keyring: keyring && (() => opened(keyring)) };
}

/** A broken keyring must hold up no mail. */
async function opened({ files, at }: NonNullable<WorkerSettings["keyring"]>) {
  const keys = await loadKeyring(files).catch(() => null);
  return keys && { keys, at };
}

export async function answerTo<T extends Task>(
  task: T,
  input: Tasks[T]["input"],
  options: SummaryOptions,
): Promise<Answer<T>> {
  try {
    return { output: await WORK[task](input, options) };
  } catch (error) {
    const { message } = error as Error;
    return isDesksFault(error) ? { fault: message } : { unreadable: message };
  }
}

function wordsFor(texts: string[]): Words {
  const key = JSON.stringify(texts);
  const words = compiled.get(key) ?? wordsWith(texts);
  if (compiled.size >= MOST_COMPILED) compiled.clear();
  compiled.set(key, words);
  return words;
}

// Most desks add no words, and a worker is often started before its first mail.
wordsFor([]);
