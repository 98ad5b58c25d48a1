// What the sample hooks share: the desk's side of the contract, as docs/operations.md gives it.
import process from "node:process";
import { parseArgs } from "node:util";

const FIELDS = ["key", "action", "domain", "case", "set", "remove"];
const ACTION = /^(block|lock|lift|cancel)$/;
const HOST = /^([a-z\d_-]{1,63}\.)+[a-z\d-]{2,63}$/;
const STATUS = /^(server|client)(Hold|(Delete|Renew|Transfer|Update)Prohibited)$/;
const DS = /^\d{1,5} \d{1,3} \d{1,3} [\dA-F]+$/i;

/** Prints the answer of `hook(instruction, options)`. A failure is one line, which staff will see. */
export async function runHook(optionNames, hook) {
  try {
    const options = [...FIELDS, ...optionNames].map((name) => [name, { type: "string" }]);
    const { values } = parseArgs({ options: Object.fromEntries(options) });
    const instruction = values.action === "test" ? { action: "test" } : instructionIn(values);
    process.stdout.write(`${JSON.stringify(await hook(instruction, values))}\n`);
  } catch (error) {
    process.stderr.write(`${error.message || error.code}\n`);
    process.exitCode = 1;
  }
}

function instructionIn(values) {
  const { DOCKET_NAMESERVERS: nameservers, DOCKET_DS: ds } = process.env;
  return {
    key: checked("--key", values.key, /./),
    action: checked("--action", values.action, ACTION),
    domain: checked("--domain", values.domain, HOST),
    case: values.case ?? "",
    set: listOf("--set", values.set, STATUS),
    remove: listOf("--remove", values.remove, STATUS),
    delegation: nameservers && {
      nameservers: listOf("DOCKET_NAMESERVERS", nameservers.toLowerCase(), HOST),
      ds: listOf("DOCKET_DS", ds, DS),
    },
  };
}

function listOf(name, text = "", pattern) {
  const items = text.split(",").filter(Boolean);
  return [...new Set(items.map((item) => checked(name, item, pattern)))];
}

function checked(name, value = "", pattern) {
  if (!pattern.test(value)) throw new Error(`${name} cannot be "${value}"`);
  return value;
}

/** A transfer would take the domain out from under the measure, so it is stopped first. */
export function stopsTransfer({ action, set }) {
  return action === "cancel" || set.includes("serverTransferProhibited");
}

/** What to add to these statuses and take from them. */
export function statusChange({ action, set, remove, delegation }, statuses) {
  // RFC 5731 section 2.3: no prohibition stands beside the pending status of its own action.
  const isBarred = (status) => {
    const [, step] = /^(?:server|client)(\w+)Prohibited$/.exec(status) ?? [];
    return statuses.includes(`pending${step}`);
  };
  // A name that the URS has suspended must resolve, to the provider's notice.
  const unwanted = action === "block" && delegation ? [...remove, "clientHold"] : remove;
  return {
    add: set.filter((status) => !statuses.includes(status) && !isBarred(status)),
    drop: statuses.filter((status) => unwanted.includes(status) && !set.includes(status)),
  };
}
