import { domainToUnicode } from "node:url";
import { loadOfflineSettings, policyOf } from "../../config/offline.js";
import { shippedPolicyNames } from "../../config/policies.js";
import { Templates } from "../../mailer/rendering/templates.js";
import type { ClockRule, Policy } from "../../rules/policy.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { ANY_CASE_NOTICES } from "../../rules/steps/any-case.js";
import { namedSettings, type Flags } from "../flags.js";
import { counted, print, printTable } from "../output/print.js";

const ROLLS = { never: "", "non-working": "off a non-working day", holiday: "off a holiday" };

/** Prints a policy as the desk will run it, overrides included, for a lawyer to check. */
export async function policy([name]: string[], flags: Flags): Promise<void> {
  const settings = loadOfflineSettings(namedSettings(flags));
  if (!name) {
    const names = new Set([...shippedPolicyNames(), ...settings.policies.map((each) => each.name)]);
    return printTable([...names].map((each) => [each, titleOf(policyOf(settings, each))]));
  }
  const chosen = policyOf(settings, name);
  const { phrases } = await Templates.load(settings.templates);
  const say = (group: string, key: string) => phrases.find("en", group, key)({}, {});

  print(titleOf(chosen));
  printTable(factsOf(chosen));
  print("\nClocks. The day of the event never counts, and a period of days ends at 23:59:59.");
  const clocks = Object.entries(chosen.clocks).map(([id, rule]) =>
    clockRow(id, rule, say("clock", id)),
  );
  printTable([["ID", "CLAUSE", "PERIOD", "ROLLS", "OWED BY", "FOR"], ...clocks], "  ");
  print("\nKinds of abuse");
  const kinds = Object.entries(chosen.kinds).map(([kind, { clause, category }]) => [
    kind,
    clause ?? "",
    typeof category === "number" ? `category ${category}` : (category ?? ""),
  ]);
  printTable(kinds, "  ");
  print("\nGrounds for refusal");
  printTable(
    Object.entries(chosen.grounds).map(([ground, clause]) => [ground, clause ?? ""]),
    "  ",
  );
  print(`\nNotices. \`docket preview NOTICE --policy ${name}\` shows the words of each.`);
  printTable(Object.entries({ ...ANY_CASE_NOTICES, ...procedureOf(chosen).notices }), "  ");
}

function titleOf({ registry, title }: Policy): string {
  return [registry, title].map((words) => words.en ?? words.ru).join(": ");
}

function factsOf(policy: Policy): string[][] {
  const { zones, timeZone, languages, addresses, fees, pages, strikes, extensions } = policy;
  const pairs = (values?: object) => Object.entries(values ?? {}).map((pair) => pair.join(" "));
  const facts = {
    Procedure: [policy.procedure],
    Zones: zones.map((zone) => domainToUnicode(zone)),
    "Time zone": [timeZone],
    Languages: languages,
    Addresses: pairs(addresses),
    Fees: pairs(fees),
    Pages: pairs(pages),
    Strikes: pairs(strikes),
    Extensions: pairs(extensions),
  };
  return Object.entries(facts).flatMap(([label, list]) =>
    list.length ? [[label, list.join(", ")]] : [],
  );
}

function clockRow(id: string, rule: ClockRule, purpose: string): string[] {
  const period = `${counted(rule.period.length, rule.period.unit.slice(0, -1))}${rule.provisional ? " (provisional)" : ""}`;
  return [id, rule.clause ?? "own target", period, ROLLS[rule.roll], rule.owedBy, purpose];
}
