import { createHash } from "node:crypto";
import type { Key, SignaturePacket } from "openpgp";
import type { Signature } from "../../rules/parties/signature.js";
import { faultOf, userIdsOf } from "./keys.js";
import type { SignedPart } from "./signed-part.js";

/** The operator's keys, and the time at which they are judged. */
export interface Keyring {
  keys: Key[];
  at: Date;
}

const MOST_SIGNATURES = 5;
const LONGEST_USER_ID = 200;

/** Of several signatures, a good one counts, and failing that one by a key that is known. */
export async function verify(part: SignedPart, keyring: Keyring): Promise<Signature> {
  const { readSignature } = await import("openpgp");
  const read = await readSignature({ armoredSignature: part.signature }).catch(() => null);
  const found: Signature[] = [];
  for (const packet of [...(read?.packets ?? [])].slice(0, MOST_SIGNATURES))
    found.push(await check(packet, part, keyring));
  return (
    found.find(({ verdict }) => verdict === "good") ??
    found.find(({ verdict }) => verdict !== "unknown-key") ??
    found[0] ?? { verdict: "bad" }
  );
}

async function check(
  packet: SignaturePacket,
  part: SignedPart,
  { keys, at }: Keyring,
): Promise<Signature> {
  const id = packet.issuerKeyID;
  const key = keys.find((each) => each.getKeys(id).length > 0);
  if (!key || !packet.created) return { verdict: "unknown-key", key: id.toHex().toUpperCase() };

  // The signer's clock may be ahead of ours.
  const now = packet.created > at ? packet.created : at;
  const users = await userIdsOf(key, now);
  const about = {
    key: key.getFingerprint().toUpperCase(),
    signer: (users[0]?.userID ?? key.getUserIDs()[0])?.slice(0, LONGEST_USER_ID),
    addresses: users.map(({ email, userID }) => (email || userID).toLowerCase()),
    signedAt: packet.created.toISOString(),
  };
  const fault = await faultOf(key, now, id);
  if (fault) return { ...about, verdict: fault };
  for (const bytes of part.forms) {
    if (await holds(packet, bytes, key, now))
      return { ...about, verdict: "good", digest: digestOf(about.key + about.signedAt, bytes) };
  }
  return { ...about, verdict: "bad" };
}

async function holds(packet: SignaturePacket, binary: Buffer, key: Key, date: Date) {
  const openpgp = await import("openpgp");
  const packets = new openpgp.PacketList<SignaturePacket>();
  packets.push(packet);
  try {
    const message = await openpgp.createMessage({ binary });
    const signature = new openpgp.Signature(packets);
    await openpgp.verify({ message, signature, verificationKeys: key, date, expectSigned: true });
    return true;
  } catch {
    return false;
  }
}

/** Of the content, since the packet has parts that anyone can change (RFC 9580 section 5.2.3). */
function digestOf(signing: string, bytes: Buffer): string {
  return createHash("sha256").update(signing).update(bytes).digest("hex");
}
