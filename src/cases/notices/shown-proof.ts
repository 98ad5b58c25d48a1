import type { Incoming } from "../../placing/incoming.js";
import { isServed } from "../../placing/names.js";
import { isWaitingMail, type Case } from "../../rules/case/case.js";
import type { ShownMail } from "../../rules/notices/shown-mail.js";
import { isArbitrator } from "../../rules/parties/roles.js";
import { isUrs, policyNamed } from "../../rules/policy.js";
import type { Desk } from "../desk.js";

const MOST_NAMES = 20;

/** Who signed a mail, and what staff should know of one that is, or seems, a URS provider's. */
export function shownProof(desk: Desk, mail: Incoming, cases: Case[]) {
  const { urs } = mail.says;
  const under = cases.map(({ policy }) => policyNamed(desk, policy)).filter(isUrs);
  const isDispute = under.length > 0 && !cases.every(isWaitingMail);
  const isProviders = under.some((policy) => isArbitrator(policy, mail.from));
  const isUnsigned = desk.trust.keyring.length > 0 && (isProviders || urs?.isNotice === true);
  const signature = mail.signature ?? (isUnsigned ? { verdict: "missing" as const } : null);
  // Abuse that such a mail reports has a brief of its own, beside that of the dispute.
  const lacksCase = !desk.policies.some(isUrs) || cases.every(isWaitingMail);
  const names = isDispute
    ? urs?.others
    : urs?.isNotice && lacksCase
      ? [...urs.names, ...urs.attached]
      : undefined;
  const shown = isDispute
    ? [...mail.doubtful.map(({ name }) => name), ...cases.map(({ domain }) => domain)]
    : [];
  const served = (names ?? []).filter((it) => isServed(desk.policies, it) && !shown.includes(it));
  return {
    ...(signature && { signature }),
    ...(names && { urs: { isDispute, names: served.slice(0, MOST_NAMES) } }),
  } satisfies Partial<ShownMail>;
}
