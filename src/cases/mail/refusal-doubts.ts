import type { Incoming } from "../../placing/incoming.js";
import { isServed } from "../../placing/names.js";
import type { Doubt } from "../../rules/case/case.js";
import { serves, type Policy } from "../../rules/policy.js";
import type { UnitOfWork } from "../unit-of-work/unit-of-work.js";

/**
 * A refusal goes out by itself only on a fact: the plain scan has seen all of the mail, and each
 * served name that it found has a case here with a ground of its own. The reader has no say in that.
 */
export async function doubtsAbout(
  work: UnitOfWork,
  mail: Incoming,
  policy: Policy,
  withCases: string[],
): Promise<Doubt[]> {
  const { scan, doubtful, unread, takenUp } = mail;
  const own = new Set(withCases.filter((name) => serves(policy, name)));
  const listingOf = await work.lookUp([...own]);
  const isMalformed = (name: string) =>
    "www" in policy.grounds && scan.onlyWithWww.includes(name) && mail.onlyWithWww.includes(name);
  const hasGround = (name: string) =>
    own.has(name) && (!listingOf(name).holder || isMalformed(name));
  const found = [...scan.names, ...doubtful.map(({ name }) => name)];

  const doubts: Doubt[] = [];
  if (scan.opaque || unread.length > 0) doubts.push("unread-attachment");
  if (found.some((name) => isServed(work.desk.policies, name) && !hasGround(name))) {
    doubts.push("doubtful-name");
  }
  // Its time to be refused may have run while it lay aside.
  return takenUp ? [...doubts, "held"] : doubts;
}
