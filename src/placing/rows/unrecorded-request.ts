import { allAddressesOf } from "../../rules/case/case.js";
import { serves, type Policy } from "../../rules/policy.js";
import { appealedUnder, channelUnder, isSentTo } from "../addresses.js";
import { activeOn, concernsOn } from "../concerns.js";
import { isJunk } from "../marks.js";
import { namesWritten } from "../names.js";
import type { Concern, OnCases } from "../placement.js";
import type { Row, Situation } from "../situation.js";

/** The registry may have suspended the name before it had a desk, or outside it. */
export const unrecordedRequest: Row = (situation) => {
  const { mail, known } = situation;
  const policies = appealedUnder(known.policies, mail);
  const policy = policies.find((each) => namesWritten([each], mail).length > 0) ?? policies[0];
  if (!policy || !isRequest(situation, policy)) return null;
  const plea = { plea: "counts", channel: channelUnder(policy, mail) } as const;
  const letters = requestedFor(situation, policy).map((concern) => ({ ...concern, ...plea }));
  return { to: "cases", letters, complaints: [] };
};

/** Mail to that address is a request, unless it plainly only strayed there. */
function isRequest({ mail, known, thread, named, own }: Situation, policy: Policy): boolean {
  const { says, abuse, domains } = mail;
  if (isJunk(mail) && (!says.asksToLift || namesWritten([policy], mail).length === 0)) return false;
  if (says.pleads || mail.form === "review") return true;
  const concerns = thread?.concerns ?? [...named, ...own];
  const fromHolder =
    known.sendersDomains.length > 0 || concerns.some(({ role }) => role === "registrant");
  const accuses = abuse.kind !== null && domains.length > 0;
  if (says.asksToLift) return fromHolder || !(accuses && abuse.sure);
  if (thread) return false;
  // Complainants write to every address that they find.
  return fromHolder || !(accuses || isSentTo(mail, policy.addresses.complaints));
}

function requestedFor(situation: Situation, policy: Policy): OnCases["letters"] {
  const { mail, known, thread, own } = situation;
  const isOurs = (name: string) =>
    Object.values(policy.addresses).some((a) => a.endsWith(`@${name}`));
  const names = namesWritten([policy], mail).filter((name) => !isOurs(name));
  const under = (concerns: Concern[]) =>
    concerns.filter(({ state }) => state.policy === policy.name);
  const asRegistrant = (concern: Concern): Concern =>
    mail.from !== null && allAddressesOf(concern.state, "registrant").includes(mail.from)
      ? { ...concern, role: "registrant" }
      : concern;

  const repeated = concernsOn(mail, known, known.exhausted?.cases ?? []);
  const earlier = under(thread?.concerns ?? (names.length > 0 ? [] : [...own, ...repeated]));
  if (earlier.length > 0) return earlier.map(asRegistrant);

  // A letter also mentions other sites, which need no case.
  const held = known.sendersDomains.filter((name) => serves(policy, name));
  const meant = held.length > 0 ? held : names.slice(0, 1);
  const existing = under(concernsOn(mail, known, activeOn(known, meant))).map(asRegistrant);
  const fresh = meant.filter((name) => existing.every(({ state }) => state.domain !== name));
  const role = held.length > 0 ? "registrant" : "stranger";
  const opened = (meant.length > 0 ? fresh : [null]).map((domain): OnCases["letters"][number] => {
    const state = { policy: policy.name, domain };
    return { state, role, verified: false, plea: null, channel: null };
  });
  return [...existing, ...opened];
}
