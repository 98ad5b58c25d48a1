import { findCase } from "../records/find-case.js";
import type { Flags } from "../flags.js";
import { print, printTable } from "../output/print.js";
import { replyAs, sentBy } from "../../rehearsal/rehearsal.js";
import { checkRehearsal, withDocket } from "../with-docket.js";

export function answer([typed = "", ...lines]: string[], flags: Flags): Promise<void> {
  return withDocket(flags, async (docket) => {
    checkRehearsal("docket answer", docket.settings);
    const who = flags.as?.toLowerCase() ?? "staff";
    const { ref } = await findCase(docket.db, docket.settings, typed);
    const sent = await sentBy(docket, () => replyAs(docket, who, ref, lines.join("\n")));

    const theirs = sent.findLast(({ role, recipient }) => role === who || recipient === who);
    if (theirs) print(theirs.text);
    print(sent.length > 0 ? "The desk sent:" : "The desk sent nothing.");
    printTable(
      sent.map(({ recipient, subject }) => [recipient, subject]),
      "  ",
    );
  });
}
