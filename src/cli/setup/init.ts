import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { loadPolicy } from "../../config/policies.js";
import { shipped } from "../../config/values.js";
import type { Flags } from "../flags.js";
import { print } from "../output/print.js";

const COLUMNS = "domain,registrant_name,registrant_email,registrar,registrar_email,media\n";

export function init(_: string[], { config = "docket.yaml", policy: name = "gtld" }: Flags): void {
  if (existsSync(config)) throw new Error(`${config} exists already, and was left as it is.`);
  const { addresses } = loadPolicy(name);
  const keys = new Set(["complaints", ...Object.keys(addresses)]);
  const own = [...keys].map(
    (key) => `${key}: ${key === "complaints" ? "abuse" : key}@registry.example`,
  );
  const overrides = [`addresses: { ${own.join(", ")} }`];
  if (name === "gtld")
    overrides.push("registry: { en: Your Registry }", "zones: [test] # the zones that you operate");
  if (addresses.appeals) overrides.push("# arbitrator: { email: cases@arbitrator.example }");

  const policy = [`  ${name}:`, ...overrides.map((line) => `    ${line}`)].join("\n");
  const template = readFileSync(shipped("config/init.yaml"), "utf8");
  writeFileSync(config, template.replace(/^ {2}POLICY: \{\}$/m, policy), { mode: 0o600 });
  const list = join(dirname(config), "domains.csv");
  if (!existsSync(list)) writeFileSync(list, COLUMNS);
  print(`Wrote ${config} for the policy ${name}. \`docket policy\` lists the others.`);
  print(`Put your own addresses in it, fill ${list} with your domains, and run \`docket doctor\`.`);
  print("The desk starts in shadow mode, which writes to nobody but staff.");
}
