import { withHandling } from "../../../cases/handling.js";
import { queueNotices, staffDraft, type Draft } from "../../../cases/notices/draft.js";
import type { Policy } from "../../../rules/policy.js";
import { lastNoticeId, noticesAfter } from "../../../store/queries/notices.js";
import { withLock } from "../../../store/database.js";
import type { Notice } from "../../../store/rows.js";
import type { Docket } from "../../../wiring.js";

/** It leads nowhere (RFC 2606), and is there for a provider to rewrite. */
export const PROBE_LINK = "https://probe.example/docket";

/** Queues a probe for each of the policies' addresses and each officer, and returns them. */
export function queueProbes({ db, desk }: Docket): Promise<Notice[]> {
  return withLock(db, "probes", async (db) => {
    const lastId = await lastNoticeId(db);
    await withHandling(db, desk, new Date().toISOString(), (handling) => {
      const toOfficers = desk.staff.map((member) => {
        const draft = staffDraft(handling, member, contentFor(true));
        const policy = desk.policies.find(({ name }) => member.policies?.includes(name));
        return { ...draft, policy: policy?.name ?? draft.policy };
      });
      return queueNotices(handling, [...toAddresses(desk.policies), ...toOfficers]);
    });
    return noticesAfter(db, lastId, "probe");
  });
}

export function asksForReply({ facts }: Notice): boolean {
  return facts.asksForReply === true;
}

/** Each is marked as an automatic reply, which nothing may answer (RFC 3834 section 2). */
function toAddresses(policies: Policy[]): Draft[] {
  const owners = new Map<string, string>();
  for (const { name, addresses } of policies) {
    for (const address of Object.values(addresses))
      owners.set(address, owners.get(address) ?? name);
  }
  return [...owners].map(([recipient, policy]) => ({
    ...contentFor(false),
    policy,
    recipient,
    role: "staff",
    language: "en",
    cases: [],
    automatic: true,
    unlimited: true,
  }));
}

function contentFor(asksForReply: boolean) {
  return { template: "probe" as const, facts: { asksForReply, link: PROBE_LINK } };
}
