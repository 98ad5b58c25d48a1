import { Redis } from "ioredis";
import { DateTime } from "luxon";
import { randomUUID } from "node:crypto";
import type { Settings } from "../../config/settings.js";
import { connectTo, reasonFor } from "../../intake/imap/connection.js";
import { nameOf } from "../../intake/imap/mailbox.js";
import type { TokenSource } from "../../oauth/access-tokens.js";
import { reasonOf } from "../../registry/directory.js";
import { callHook } from "../../registry/hook.js";
import { ask } from "../../registry/sources.js";
import type { Policy } from "../../rules/policy.js";
import type { Db } from "../../store/database.js";
import { loadTemplates } from "../../wiring.js";
import { counted } from "../output/print.js";
import { CheckWarning, type Check } from "./check.js";
import { keyChecks } from "./key-checks.js";
import { checkList } from "./list-check.js";
import { ocrCheck } from "./ocr-check.js";
import { protectedListChecks, zoneServerChecks } from "./protection-checks.js";
import { sendingCheck } from "./sending-checks.js";

/** The longest period of the shipped policies is 60 days, so a calendar should reach well past that. */
const CALENDAR_MARGIN = 90;

export function checksOf(
  settings: Settings,
  tokens: (account?: string) => TokenSource | undefined,
  db: () => Db | undefined,
): Check[] {
  return [
    ...settings.policies.map(addressCheck),
    ...redisChecks(settings),
    ...mailboxChecks(settings, tokens),
    sendingCheck(settings, () => tokens(settings.send.oauth)),
    ...directoryChecks(settings, db),
    ...protectedListChecks(settings),
    ...zoneServerChecks(settings),
    enforcementCheck(settings),
    ...keyChecks(settings),
    ocrCheck,
    {
      name: "templates",
      run: async () => `${(await loadTemplates(settings, true)).names().length} notices render`,
      remedy:
        "Correct that file, or remove it to use the shipped one. `docket preview` shows the result.",
    },
    ...settings.policies.map(calendarCheck),
  ];
}

/** An address that was not overridden is the shipped one, and notices tell people to write to it. */
function addressCheck({ name, addresses, arbitrator }: Policy): Check {
  function run() {
    const listed = Object.entries(addresses)
      .map(([purpose, address]) => `${purpose} to ${address}`)
      .join(", ");
    if (addresses.appeals && !arbitrator?.email)
      throw new CheckWarning(`${listed}, and no arbitrator to file with`);
    return listed;
  }
  return {
    name: `addresses of ${name}`,
    run,
    remedy: `Set policies.${name}.arbitrator.email before the first appeal.`,
  };
}

function redisChecks({ redis }: Settings): Check[] {
  if (!redis) return [];
  async function run(url: string) {
    const client = new Redis(url, {
      lazyConnect: true,
      retryStrategy: () => null,
      connectTimeout: 5000,
    });
    const failed = new Promise<never>((_, reject) => client.once("error", reject));
    await Promise.race([failed, client.connect().then(() => client.ping())]).finally(() =>
      client.disconnect(),
    );
    return "it answers";
  }
  return [
    {
      name: "redis",
      run: () => run(redis),
      remedy: "Start Redis, correct `redis`, or remove it to run the jobs in process.",
    },
  ];
}

function mailboxChecks(
  { mailboxes, lmtp }: Settings,
  tokens: Parameters<typeof checksOf>[1],
): Check[] {
  if (mailboxes.length === 0 && !lmtp) {
    const run = () =>
      Promise.reject(new CheckWarning("none is set, so mail comes only by `docket ingest`"));
    return [{ name: "mailboxes", run, remedy: "Add `mailboxes`, or `lmtp`." }];
  }
  return mailboxes.map((mailbox) => ({
    name: `mailbox ${nameOf(mailbox)}`,
    async run() {
      try {
        const client = await connectTo(mailbox, tokens(mailbox.oauth));
        client.on("error", () => undefined);
        const opening = client
          .connect()
          .then(() => client.mailboxOpen(mailbox.folder, { readOnly: true }));
        return `it holds ${counted((await opening.finally(() => client.close())).exists, "mail")}`;
      } catch (error) {
        throw new Error(reasonFor(error), { cause: error });
      }
    },
    remedy:
      "Check its url: the host and port, imaps:// for port 993, the password or oauth account, and the folder's name.",
  }));
}

function directoryChecks({ directory, policies }: Settings, db: () => Db | undefined): Check[] {
  return directory.sources.map((source): Check => {
    const name = `directory.${source.name}`;
    if (source.name === "csv") {
      return {
        name,
        run: () => checkList(source, policies, db()),
        remedy: `Mend the export at ${source.csv}, or make one. docs/domain-list.md gives the columns.`,
      };
    }
    const probe = `docket-doctor.${policies[0]?.zones[0]}`;
    const run = () =>
      ask(source, probe, directory).then(
        (holder) => `it answers that ${probe} is ${holder ? "" : "not "}registered`,
        (error) => Promise.reject(new Error(reasonOf(error))),
      );
    return {
      name,
      run,
      remedy: "Check its url and token. It must answer 404 for a name that is not registered.",
    };
  });
}

function enforcementCheck({ enforce }: Settings): Check {
  async function run() {
    if (!enforce) return "manual: staff apply each change in the registry";
    await callHook(enforce, {
      key: randomUUID(),
      action: "test",
      domain: "",
      case: "",
      set: [],
      remove: [],
    });
    return "the hook answers a test, which changes nothing";
  }
  return {
    name: "enforcement",
    run,
    remedy: 'The hook must succeed, and do nothing, for the action "test". See docs/operations.md.',
  };
}

function calendarCheck({ name, calendar }: Policy): Check {
  function run() {
    if (calendar.complete) return "it follows from rules, for any year";
    let year = DateTime.now().year;
    while (year in calendar.years) year += 1;
    const days = Math.floor(DateTime.fromObject({ year }).diffNow("days").days);
    if (days <= 0) throw new Error(`it does not list ${year}, so every date is provisional`);
    if (days < CALENDAR_MARGIN)
      throw new CheckWarning(`it ends with ${year - 1}, in ${counted(days, "day")}`);
    return `it runs to the end of ${year - 1}`;
  }
  return {
    name: `calendar of ${name}`,
    run,
    remedy: "Upgrade Docket, or add the year to a copy of the calendar. See docs/settings.md.",
  };
}
