import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { deliver } from "../../rehearsal/rehearsal.js";
import { plainAddress } from "../../rules/parties/address.js";
import { policyNamed } from "../../rules/policy.js";
import { readDate } from "../../rules/time/typed-date.js";
import { outcomesOf } from "../../store/queries/mails.js";
import type { Flags } from "../flags.js";
import { print } from "../output/print.js";
import { checkAllSent, withDocket } from "../with-docket.js";

/** A complaint by post or telephone is written up as a mail, and then goes the way of any other. */
export function enter(lines: string[], flags: Flags): Promise<void> {
  return withDocket(flags, async (docket) => {
    const { desk, db } = docket;
    const { by = "post", from: name = "", email, attach = [] } = flags;
    if (!["post", "phone"].includes(by)) throw new Error("--by must be post or phone.");
    const address = email && plainAddress(email);
    if (email && !address) throw new Error(`--email: "${email}" is not an email address.`);
    const policy = policyNamed(desk, flags.policy);
    const receivedAt = receiptTime(flags.received ?? "", policy.timeZone, docket.now());

    const named = flags.policy ?? desk.policies.length === 1;
    const mail = {
      from: address ? { name, address } : undefined,
      to: named ? policy.addresses.complaints : undefined,
      subject: `Complaint by ${by}${name ? ` from ${name}` : ""}`,
      text: lines.join("\n"),
      attachments: attach.map((path) => ({
        filename: basename(path),
        content: readFileSync(path),
      })),
    };
    const ids = await deliver(docket, mail, { receivedAt, source: by });
    for (const { id, outcome, refs } of await outcomesOf(db, ids)) {
      print(`Entered as mail ${id}: ${outcome} ${refs.join(", ")}`);
    }
    await checkAllSent(docket);
  });
}

/** A day with no time means its start, which gives the earlier deadline. */
function receiptTime(typed: string, zone: string, now: Date): Date {
  let time: Date;
  try {
    time = new Date(readDate(typed, zone).first);
  } catch (error) {
    throw new Error(`--received: "${typed}" is not a time like "2027-01-31 14:30".`, {
      cause: error,
    });
  }
  if (time > now) throw new Error(`--received: ${typed} is in the future.`);
  return time;
}
