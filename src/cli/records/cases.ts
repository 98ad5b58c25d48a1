import { domainToUnicode } from "node:url";
import { summaryOf } from "../../cases/summary.js";
import type { Settings } from "../../config/settings.js";
import { isOpen, type Case } from "../../rules/case/case.js";
import type { Policy } from "../../rules/policy.js";
import { policyNamed } from "../../rules/policy.js";
import { pagesOfCases } from "../../store/queries/cases.js";
import type { Flags } from "../flags.js";
import { isoIn, print, printTable, timeIn } from "../output/print.js";
import { withStore } from "../with-store.js";

type Pages = AsyncIterable<Case[]> | Case[][];

export function cases(_: string[], flags: Flags): Promise<void> {
  return withStore(flags, (db, settings) =>
    listCases(pagesOfCases(db, flags.all ? "all" : "open"), settings, flags),
  );
}

export function listCases(pages: Pages, settings: Settings, { json }: Flags = {}): Promise<void> {
  return json ? printJson(pages, settings) : printRows(pages, settings);
}

async function printJson(pages: Pages, settings: Settings): Promise<void> {
  let before = "[";
  for await (const page of pages) {
    const served = policiesOf(page, settings);
    if (page.length === 0) continue;
    process.stdout.write(
      before + page.map((state) => JSON.stringify(caseJson(state, served))).join(),
    );
    before = ",";
  }
  console.log(before === "[" ? "[]" : "]");
}

async function printRows(pages: Pages, settings: Settings): Promise<void> {
  const rows = [["CASE", "DOMAIN", "KIND", "STAGE", "NEXT DEADLINE"]];
  for await (const page of pages) {
    const served = policiesOf(page, settings);
    rows.push(...page.map((state) => rowOf(state, served)));
  }
  if (rows.length > 1) printTable(rows);
  else print("There are no open cases.");
}

function rowOf(found: Case, served: Pick<Settings, "policies">): string[] {
  const { ref, domain, abuse, stage, clocks } = summaryOf(served, found);
  const zone = policyNamed(served, found.policy).timeZone;
  const next = clocks.map(
    ({ id, due, state }) => `${id} by ${timeIn(zone, due)}${state === "missed" ? " MISSED" : ""}`,
  );
  return [ref, domain ? domainToUnicode(domain) : "-", abuse ?? "-", stage, ...next];
}

export function caseJson(state: Case, served: Pick<Settings, "policies">) {
  const zone = policyNamed(served, state.policy).timeZone;
  return {
    ref: state.ref,
    policy: state.policy,
    state: summaryOf(served, state).stage,
    open: isOpen(state),
    abuse: state.abuse,
    domains: state.domain ? [{ name: state.domain, restriction: state.restriction }] : [],
    clocks: state.clocks.map(({ id, clause, due, state, start, owedBy, provisional }) => {
      return {
        id,
        clause,
        due: isoIn(zone, due),
        state,
        start: isoIn(zone, start),
        owedBy,
        provisional,
      };
    }),
    received: isoIn(zone, state.receivedAt),
    complaints: state.complaints,
    assignee: state.assignee,
    appeal: state.appeal && {
      number: state.appeal.number,
      standing: state.appeal.standing,
      ending: state.appeal.ending,
      consolidated: state.appeal.consolidated,
    },
    ledger: state.ledger.map(({ paidAt, ...entry }) => ({
      ...entry,
      paid: paidAt && isoIn(zone, paidAt),
    })),
  };
}

/** Closed cases may be under a policy that the desk no longer serves. */
export function policiesOf(found: Case[], { policies }: Settings): { policies: Policy[] } {
  const former = new Set(found.map((state) => state.policy));
  for (const { name } of policies) former.delete(name);
  return {
    policies: [...policies, ...[...former].map((name) => ({ ...policyNamed({ policies }), name }))],
  };
}
