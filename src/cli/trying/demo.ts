import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadSettings } from "../../config/settings.js";
import { shipped } from "../../config/values.js";
import { readYaml } from "../../config/yaml.js";
import { toPdf } from "../../mailer/message/pdf.js";
import { deliver, replyAs, sentBy } from "../../rehearsal/rehearsal.js";
import type { Policy } from "../../rules/policy.js";
import { policyNamed } from "../../rules/policy.js";
import { allCases } from "../../store/queries/cases.js";
import { Docket } from "../../wiring.js";
import { openLog } from "../output/log.js";
import { print, printTable, timeIn } from "../output/print.js";
import { listCases } from "../records/cases.js";
import { setUpSample } from "./sample.js";

interface Story {
  title: string;
  policy?: string;
  steps: Step[];
}

/** A fresh mail `from` an address, a reply `as` a role, or else time passing. */
interface Step {
  at: string;
  tell: string;
  from?: string;
  to?: string;
  subject?: string;
  as?: string;
  text?: string;
  /** The lines of a PDF to attach. */
  paper?: string;
}

export async function demo(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "docket-demo-"));
  const settings = loadSettings(setUpSample(folder));
  const docket = await Docket.open(settings, openLog("warn", true));
  try {
    for (const { title, policy, steps } of readYaml(
      shipped("config/sample/demo.yaml"),
    ) as Story[]) {
      print(`\n${title}\n${"=".repeat(title.length)}`);
      for (const step of steps) await play(docket, policyNamed(docket.desk, policy), step);
    }
    print();
    await listCases([await allCases(docket.db)], settings);
    print(`\nEvery mail that the desk sent is in ${join(folder, "sent")}.`);
  } finally {
    await docket.close();
    rmSync(settings.data, { recursive: true, force: true });
  }
}

async function play(docket: Docket, policy: Policy, step: Step): Promise<void> {
  const { at, tell, from, to = policy.addresses.complaints, subject, as, text = "" } = step;
  const attachments = step.paper ? [await paperOf(step.paper)] : [];
  const sent = await sentBy(docket, async () => {
    await docket.rehearse(new Date(at));
    const newest = (await allCases(docket.db)).at(-1);
    if (from) await deliver(docket, { from, to, subject, text });
    if (as) await replyAs(docket, as, newest?.ref ?? "", text, { attachments });
  });
  print(`\n${timeIn(policy.timeZone, at)}  ${tell}`);
  for (const line of text.split("\n").filter(Boolean)) print(`    > ${line}`);
  const rows = sent.map(({ recipient, role, subject }) => [
    `to ${recipient}`,
    role === "staff" ? withoutCase(subject) : inEnglish(subject),
  ]);
  printTable(rows, "    ");
}

async function paperOf(paragraph: string) {
  const page = { language: "en", subject: "", blocks: [{ paragraph }] };
  return { filename: "response.pdf", content: await toPdf("Response", [page], new Date()) };
}

function inEnglish(subject: string): string {
  return subject.replace(/^[^:]*: /, "").replace(/.* \/ /, "");
}

function withoutCase(subject: string): string {
  return subject.replace(/ \[.*/, "").replace(/, [^:]*(: |$)/, (_, more) => (more ? ". " : ""));
}
