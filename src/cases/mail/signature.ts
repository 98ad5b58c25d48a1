import type { Summary } from "../../reading/summary.js";
import type { Statements } from "../../rules/input.js";
import { isAmong, isArbitrator } from "../../rules/parties/roles.js";
import type { Signature } from "../../rules/parties/signature.js";
import { isUrs } from "../../rules/policy.js";
import { after, DAY } from "../../rules/time/time.js";
import type { QueuedMail } from "../../store/queries/mail-queue.js";
import { wasSignedBefore } from "../../store/queries/signatures.js";
import type { Desk } from "../desk.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";

/** A signed mail stays genuine for ever, and anyone who has a copy can send it again. */
export async function withReplayChecked<Mail extends Summary>(
  work: UnitOfWork,
  { id, receivedAt }: QueuedMail,
  mail: Mail,
): Promise<Mail> {
  const { signature } = mail;
  if (signature?.verdict !== "good") return mail;
  const { digest = "", signedAt = "" } = signature;
  const isRepeated = await work.withStore((db) => wasSignedBefore(db, digest, id));
  const isOld = signedAt < after(receivedAt.toISOString(), -DAY);
  const verdict = isRepeated ? "repeated" : isOld ? "old" : "good";
  return { ...mail, signature: { ...signature, verdict } };
}

export function isSignedByNotifier({ trust }: Desk, { signature }: Summary): boolean {
  return signersOf(signature).some((address) => isAmong(trust.notifiers, address));
}

/** With a keyring, only a provider's signature proves its mail. Without one, DMARC is all there is. */
export function withUrsProof(desk: Desk, mail: Summary, authenticated: boolean | null): Statements {
  const { says, signature, from } = mail;
  if (!says.urs) return says;
  const isProvider = (address: string | null) =>
    desk.policies.some((policy) => isUrs(policy) && isArbitrator(policy, address));
  const passes =
    desk.trust.keyring.length > 0 ? signersOf(signature).some(isProvider) : authenticated !== false;
  return { ...says, urs: { ...says.urs, proven: passes && isProvider(from) } };
}

function signersOf(signature?: Signature): string[] {
  return signature?.verdict === "good" ? (signature.addresses ?? []) : [];
}
