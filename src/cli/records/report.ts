import { rowsOf, toCsv } from "../../reports/csv.js";
import { makeReport } from "../../reports/report.js";
import { readSpan } from "../../reports/span.js";
import type { Flags } from "../flags.js";
import { printTable } from "../output/print.js";
import { withStore } from "../with-store.js";

export function report(_: string[], flags: Flags): Promise<void> {
  const { policy, json, csv } = flags;
  if (json && csv) throw new Error("Give --json or --csv, and not both.");
  const span = readSpan(flags, new Date());
  return withStore(flags, async (db, { policies }) => {
    const served = policies.map(({ name }) => name);
    if (policy && !served.includes(policy)) {
      throw new Error(`--policy must be one of: ${served.join(", ")}.`);
    }
    const made = await makeReport(db, span, policy ? [policy] : null);
    if (json) console.log(JSON.stringify(made));
    else if (csv) process.stdout.write(toCsv(made));
    else printTable(rowsOf(made).filter((row) => row[3] !== "0"));
  });
}
