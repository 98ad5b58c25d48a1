import { loadSettings, type Settings } from "../../config/settings.js";
import { ENCODING_REMEDY, encodingProblem } from "../../store/queries/encoding.js";
import { signingKey } from "../../store/signing-key.js";
import { openStore, type Store } from "../../store/store.js";
import { tokenSources } from "../../wiring.js";
import { settingsFile, type Flags } from "../flags.js";
import { counted, print } from "../output/print.js";
import { CheckWarning, type Check } from "./check.js";
import { checksOf } from "./checks.js";

const USUAL_WAIT = 300;
const CERTIFICATE = /certificate|self.signed|issuer/i;
/** OpenSSL's words for a server that answered in plain text. */
const NOT_TLS = /wrong version number|packet length too long/;

/** Tries each part, whatever became of the others. It changes no domain, and sends mail only for a round trip. */
export async function doctor(_: string[], flags: Flags): Promise<void> {
  const seconds = secondsToWait(flags);
  const settings = loadSettings(settingsFile(flags));
  print(
    `ok    settings: they are valid${settings.shadow ? ", and the desk is in shadow mode" : ""}`,
  );
  const opened: { store?: Store; tokens?: ReturnType<typeof tokenSources> } = {};
  const database: Check = {
    name: "database",
    async run() {
      const { db } = (opened.store = await openStore(settings));
      opened.tokens = tokenSources(db, await signingKey(db, settings.data), settings);
      const problem = await encodingProblem(db);
      if (problem) throw new Error(`${problem} ${ENCODING_REMEDY}`);
      return `${settings.database ? "the named" : "the embedded"} PostgreSQL answers`;
    },
    remedy: databaseRemedy(settings),
  };
  const checks = [
    database,
    ...checksOf(
      settings,
      (account) => opened.tokens?.(account),
      () => opened.store?.db,
    ),
  ];
  let failures = 0;
  try {
    failures += await countFailures(checks);
    if (flags.roundTrip && opened.store) {
      const { roundTrip } = await import("./round-trip/round-trip.js");
      failures += await roundTrip(settings, seconds);
    }
  } finally {
    await opened.store?.close();
  }
  if (failures > 0) throw new Error(`${counted(failures, "check")} failed.`);
}

function secondsToWait({ roundTrip, wait }: Flags): number {
  if (wait === undefined) return USUAL_WAIT;
  if (!roundTrip) throw new Error("--wait goes only with --round-trip.");
  if (!/^\d+(\.\d+)?$/.test(wait)) throw new Error(`--wait: "${wait}" is not a number of seconds.`);
  return Number(wait);
}

async function countFailures(checks: Check[]): Promise<number> {
  let failures = 0;
  for (const check of checks) {
    failures += (await report(check)) ? await countFailures(check.next ?? []) : 1;
  }
  return failures;
}

async function report(check: Check): Promise<boolean> {
  try {
    print(`ok    ${check.name}: ${await check.run()}`);
    return true;
  } catch (error) {
    const [problem, remedy] = explain((error as Error).message, check);
    print(`${error instanceof CheckWarning ? "note" : "FAIL"}  ${check.name}: ${problem}`);
    print(`      ${remedy}`);
    return error instanceof CheckWarning;
  }
}

function explain(message: string, { remedy }: Check): [problem: string, remedy: string] {
  if (message.endsWith(ENCODING_REMEDY))
    return [message.replace(ENCODING_REMEDY, "").trim(), ENCODING_REMEDY];
  if (NOT_TLS.test(message))
    return [
      "that port does not start with TLS",
      "Name the server's TLS port, or drop the scheme's last s, as in smtp:// for port 587.",
    ];
  if (CERTIFICATE.test(message))
    return [
      message,
      "If its certificate comes from your own authority, name that in NODE_EXTRA_CA_CERTS.",
    ];
  return [message, remedy];
}

function databaseRemedy({ database, data }: Settings): string {
  if (database)
    return "Check `database`. The database must exist, and its user must be able to create tables.";
  return `Check that this user can write to ${data}, and that its disk has room.`;
}
