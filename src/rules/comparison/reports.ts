import type { Case, Holder } from "../case/case.js";
import type { Decision } from "../decision.js";
import type { Comparison } from "../input.js";

/** Outsiders have been told of the measure, so a difference is reported until it ends. */
export function recordComparison(decision: Decision, comparison: Comparison): void {
  if (comparison.difference) {
    const { difference, chased, stale } = comparison;
    decision.record("registry-differs", { difference });
    if (chased) decision.report({ news: "registry-still-differs", stale }, "escalation");
    else decision.report({ news: "registry-differs" });
    return;
  }
  decision.record("difference-ended", { ending: comparison.ending });
  if (comparison.ending === "agrees") decision.report({ news: "registry-agrees" });
  if (comparison.ending === "unlisted") decision.report({ news: "restricted-unlisted" });
}

/** The site is down, and its holder has had no notice and no time to answer. */
export function reportUnrecordedHold(decision: Decision, before: Case, listed: Holder): void {
  const had = before.holder?.statuses;
  const isNew = had && !had.includes("serverHold") && listed.statuses?.includes("serverHold");
  // A list from before a lifting may show the case's own hold.
  if (isNew && !before.blockedAt && !before.awaited) decision.report({ news: "unrecorded-hold" });
}
