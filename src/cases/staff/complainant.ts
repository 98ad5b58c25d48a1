import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import type { Decision } from "../../rules/decision.js";
import { setReturnAddress } from "../../store/queries/complaints.js";
import type { Complaint } from "../../store/rows.js";
import { queueNotices, type Draft } from "../notices/draft.js";
import type { CommandContext } from "./command-context.js";
import { mailsSeenOn } from "./mail-seen.js";

/** After `#contact complainant`, that address has the complaint's number, and later its outcome. */
export async function correctComplainant(context: CommandContext, decisions: Decision[]) {
  const { handling } = context;
  const events = decisions.flatMap((decision) => decision.events);
  const recipient = events.find((event) => event.type === "complainant-set")?.address;
  if (!recipient) return;

  const complaints: Complaint[] = [];
  const cases: Draft["cases"] = [];
  for (const { state } of decisions) {
    const meant = await complaintsMeant(context, state);
    complaints.push(...meant);
    cases.push({
      ref: state.ref,
      domain: state.domain,
      numbers: meant.map(({ number }) => number),
    });
  }
  await handling.work.withStore((db) => setReturnAddress(db, complaints, recipient));
  const facts = {
    receivedAt: complaints[0]?.receivedAt.toISOString() ?? handling.now,
    outside: [],
    asks: {},
  };
  const to = { policy: context.policy.name, role: "complainant", recipient } as const;
  const receipt: Draft = { ...to, template: "acknowledged", facts, cases };
  await queueNotices(handling, [receipt]);
  context.told.push(receipt);
}

/** The complaint that staff were shown, or else the only one. */
async function complaintsMeant({ handling, answered }: CommandContext, { ref }: Case) {
  const all = await handling.work.complaints.on([ref]);
  if (all.length === 0) throw new Mistake("no-complaint");
  const seen = mailsSeenOn(answered, ref);
  const meant = all.length > 1 ? all.filter(({ mailId }) => seen.includes(mailId)) : all;
  if (meant.length !== 1) throw new Mistake("which-mail");
  return meant;
}
