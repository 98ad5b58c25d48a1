import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { shipped } from "../../config/values.js";
import { urlOf } from "../../config/web.js";
import { listMailFiles, takeInFiles } from "../../intake/files.js";
import { openCases } from "../../store/queries/cases.js";
import { countNotices } from "../../store/queries/notices.js";
import type { Docket } from "../../wiring.js";
import { listCases } from "../records/cases.js";
import { SAMPLE_FOLDER } from "../flags.js";
import { counted, print, printTable } from "../output/print.js";

/** Copies the sample registry's settings there, unless they are, and returns their path. */
export function setUpSample(folder = SAMPLE_FOLDER): string {
  for (const name of ["docket.yaml", "domains.csv"]) {
    const copy = join(folder, name);
    if (!existsSync(copy)) cpSync(shipped(`config/sample/${name}`), copy);
  }
  return join(folder, "docket.yaml");
}

export async function introduceSample(docket: Docket): Promise<void> {
  const { db, settings } = docket;
  const files = await listMailFiles([shipped("config/sample/mail")]);
  await takeInFiles(db, files, docket.now());
  await docket.settle();
  const open = await openCases(db);
  const sent = counted(await countNotices(db, "sent"), "mail");

  print(`There is no docket.yaml here, so this is a sample registry, kept in ./${SAMPLE_FOLDER}.`);
  print(
    `It has taken in ${files.length} sample mails, and written ${sent} to ${SAMPLE_FOLDER}/sent.\n`,
  );
  await listCases([open], settings);

  if (settings.web?.sample) {
    print(`\nOpen ${urlOf(settings.web)}/sample to read that mail, answer it, and see the board.`);
  }

  const ref = open[0]?.ref ?? "REF";
  print("\nThe desk keeps running until you press Ctrl-C. In another terminal, try:\n");
  printTable(
    [
      [`npx docket answer ${ref} "#block"`, "reply to the brief, as the duty officer would"],
      [`npx docket case ${ref}`, "see the case's clocks and timeline"],
      ["npm run demo", "watch whole cases played to their end"],
    ],
    "  ",
  );
  print("\nAny mail client opens the .eml files. docs/settings.md connects a real mailbox.");
}
