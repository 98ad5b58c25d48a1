import { Command } from "commander";
import { readFileSync } from "node:fs";
import type { Flags } from "./flags.js";

type Run<Given> = (words: string[], flags: Given) => Promise<void> | void;

const AT = ["--at <time>", "rehearse: act as if it were this time (ISO 8601 with offset)"] as const;
const JSON_OUTPUT = ["--json", "print JSON"] as const;
const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");

export const program = new Command("docket")
  .description("The abuse desk of a domain registry, which works by email.")
  .version((JSON.parse(manifest) as { version: string }).version)
  .option("-c, --config <file>", "the settings (default: $DOCKET_CONFIG, or ./docket.yaml)")
  .configureHelp({ showGlobalOptions: true });

/** Each command loads its own code, so that the light ones start fast. */
function command<Given extends object = Flags>(
  usage: string,
  purpose: string,
  load: () => Promise<Run<Given>>,
  parent = program,
) {
  const added = parent.command(usage).description(purpose);
  return added.action(async () => (await load())(added.args, added.optsWithGlobals<Given>()));
}

command("serve", "run the desk until stopped", async () => (await import("./desk/serve.js")).serve)
  .option("--roles <list>", "some of intake,cases,clocks,mailer,web (default: all)")
  .option("--or-sample", "with no settings, run the sample registry in ./sample-desk");

command(
  "ingest <path...>",
  "take in .eml files, folders, a Maildir, an mbox, or - for standard input",
  async () => (await import("./desk/ingest.js")).ingest,
)
  .option(
    "--to <address>",
    "with -, the one mail's recipient, as the mail server gives it. More may follow",
    (address, earlier: string[] = []) => [...earlier, address],
  )
  .option(...AT);

command(
  "tick",
  "fire what is due, and send",
  async () => (await import("./desk/ingest.js")).tick,
).option(...AT);

command("cases", "list the open cases", async () => (await import("./records/cases.js")).cases)
  .option("--all", "closed ones too")
  .option(...JSON_OUTPUT);

command(
  "case <ref>",
  "show one case's clocks and timeline, by its reference, complaint number or domain",
  async () => (await import("./records/timeline.js")).showCase,
).option(...JSON_OUTPUT);

command(
  "report",
  "count complaints, measures, deadlines and appeals",
  async () => (await import("./records/report.js")).report,
)
  .option("--from <day>", "the first day of receipt (default: the last twelve months)")
  .option("--to <day>", "the last day of receipt (default: today)")
  .option("--by <period>", "day, week, month, quarter or year", "month")
  .option("--policy <name>", "that policy's cases alone")
  .option("--csv", "print CSV")
  .option(...JSON_OUTPUT);

command(
  "read <file...>",
  "show how the desk reads a mail",
  async () => (await import("./offline/read-files.js")).readFiles,
).option(...JSON_OUTPUT);

command(
  "deadline <policy> <clock> <start...>",
  "count a deadline, day by day",
  async () => (await import("./offline/deadline.js")).deadline,
).option(...JSON_OUTPUT);

command(
  "policy [name]",
  "print a policy's clocks and notices, or list the policies",
  async () => (await import("./offline/policy.js")).policy,
);

command(
  "preview [notice]",
  "render a notice with invented facts, or list the notices",
  async () => (await import("./offline/preview.js")).preview,
)
  .option("--policy <name>", "as that policy words it")
  .option("--html", "print the HTML part")
  .option("--language <code>", "ru or en alone")
  .option("--as <role>", "as registrant, registrar or complainant would get it")
  .option("--out <folder>", "write it, or all of them, as .html and .txt files");

command(
  "answer <ref> <line...>",
  "rehearse a reply to the last mail about a case",
  async () => (await import("./trying/answer.js")).answer,
)
  .option("--as <who>", "staff, complainant, registrant, registrar, expert, or an address", "staff")
  .option(...AT);

command(
  "demo",
  "play whole cases in rehearsed time",
  async () => (await import("./trying/demo.js")).demo,
);

command(
  "mail <id>",
  "print a stored mail as it came",
  async () => (await import("./desk/held.js")).mail,
);

const quarantine = command(
  "quarantine",
  "list the mail that could not be handled",
  async () => (await import("./desk/held.js")).listQuarantine,
).option(...JSON_OUTPUT);
command(
  "retry <id...>",
  "handle these mails again, or all",
  async () => (await import("./desk/held.js")).retryQuarantine,
  quarantine,
);

const aside = command(
  "aside",
  "list the mail that was set aside, with the reason",
  async () => (await import("./desk/held.js")).listAside,
).option(...JSON_OUTPUT);
command(
  "take <id...>",
  "handle these mails as a person's, as of their receipt",
  async () => (await import("./desk/held.js")).takeAside,
  aside,
).option(...AT);

const outbox = command(
  "outbox",
  "list the notices that are waiting, failed or returned",
  async () => (await import("./desk/held.js")).listOutbox,
).option(...JSON_OUTPUT);
command(
  "retry <id...>",
  "send these notices now, or all",
  async () => (await import("./desk/held.js")).retryOutbox,
  outbox,
);

command(
  "init",
  "write a docket.yaml to start from",
  async () => (await import("./setup/init.js")).init,
).option("--policy <name>", "the policy to serve (default: gtld)");

command(
  "doctor",
  "try every connection, and say how to mend it",
  async () => (await import("./setup/doctor.js")).doctor,
)
  .option("--round-trip", "also mail each address and officer, and report what arrives")
  .option("--wait <seconds>", "how long the round trip waits (default: 300)");

command(
  "enter <line...>",
  "enter a complaint that came by post or telephone",
  async () => (await import("./desk/enter.js")).enter,
)
  .requiredOption("--received <time>", "when it really came, in the policy's zone")
  .option("--by <way>", "post or phone", "post")
  .option("--from <name>", "who complained")
  .option("--email <address>", "where to send their notices")
  .option("--attach <file...>", "scans")
  .option("--policy <name>", "the policy, if the domain does not settle it");

const records = () => import("./records/records.js");
command(
  "search <word...>",
  "find cases by domain, address or text",
  async () => (await records()).search,
).option(...JSON_OUTPUT);
command(
  "export <ref>",
  "write a case's whole record as a zip file",
  async () => (await records()).exportCase,
)
  .option("--out <file>", "where to write it (default: REF.zip)")
  .option("--release", "include what is withheld as possible child abuse material");
command(
  "hold <ref> [reason...]",
  "keep a case from being purged",
  async () => (await records()).hold,
).option("--off", "release it");
command("verify", "check that the records are unaltered", async () => (await records()).verify);
command("purge", "show, or remove, what is past its retention", async () => (await records()).purge)
  .option("--yes", "remove it")
  .option("--all", "list every case");

command(
  "backup <file>",
  "save the database and signing key",
  async () => (await import("./records/backup.js")).backup,
);
command(
  "restore <file>",
  "fill a new desk from a backup",
  async () => (await import("./records/backup.js")).restore,
);
