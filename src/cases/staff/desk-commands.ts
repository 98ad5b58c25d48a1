import { In } from "typeorm";
import { isLive } from "../../rules/case/case.js";
import { countingOf } from "../../rules/case/counted-days.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { commandsOf } from "../../rules/commands/orders.js";
import type { Policy } from "../../rules/policy.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { Cases } from "../../store/entities.js";
import { randomDomains } from "../../store/queries/domains.js";
import { retryMails } from "../../store/queries/quarantine.js";
import { policyNamed } from "../desk.js";
import { abandon, applied, changeWaiting } from "../enforcement/requests.js";
import { worksUnder } from "../rota.js";
import { summaryOf } from "../summary.js";
import type { DeskCommand, CommandContext } from "./command-context.js";
import { domain, merge, open } from "./move-commands.js";
import { noMoreWords, someCases } from "./selection.js";

const MOST_LISTED = 100;

const help: DeskCommand = {
  usage: ["#help"],
  run({ extras, policy }) {
    const { kinds, grounds } = policy;
    extras.help = {
      commands: usagesUnder(policy),
      kinds: Object.keys(kinds),
      grounds: Object.keys(grounds),
    };
  },
};

const status: DeskCommand = {
  usage: ["#status"],
  async run({ extras, handling, member }, words, [state, ...others]) {
    const { db, desk } = handling;
    noMoreWords("status", words);
    if (!state) {
      const where = { open: true, ...(member.policies && { policy: In(member.policies) }) };
      const query = { where, order: { wakeAt: "ASC" as const }, take: MOST_LISTED };
      const [rows, total] = await db.findAndCount(Cases, query);
      extras.open = { total, cases: rows.map((row) => summaryOf(desk, row.state)) };
    } else if (others.length === 0) {
      const policy = policyNamed(desk, state.policy);
      const live = state.clocks.filter(isLive);
      extras.countings = live.map((clock) => ({ ...clock, days: countingOf(clock, policy) }));
    }
  },
};

const assign: DeskCommand = {
  usage: ["#assign WHO"],
  async run(context, words, cases) {
    const to = staffNamed(context, words.join(" "));
    const by = to === context.member.email ? null : context.member.name;
    await context.handling.apply(someCases(cases), { type: "assignment", to, by });
  },
};

const retry: DeskCommand = {
  usage: ["#retry"],
  async run({ handling, answered }, words, cases) {
    noMoreWords("retry", words);
    if (cases.length > 0)
      return changeWaiting(handling, cases, { nextTryAt: null, problem: null, reported: false });
    const id = answered?.template === "quarantined" ? [answered.facts.mailId as string] : [];
    if ((await retryMails(handling.db, id)) === 0) throw new Mistake("not-quarantined");
  },
};

/** A random inspection (RU.NET 3.1) starts from names that nobody chose. It opens no case. */
const sample: DeskCommand = {
  usage: ["#sample COUNT"],
  async run({ handling, policy, member, extras }, [typed = "10", ...extra]) {
    noMoreWords("sample", /^[1-9]\d*$/.test(typed) ? extra : [typed]);
    if (!worksUnder(member, policy.name)) throw new Mistake("not-your-policy");
    const names = await randomDomains(
      handling.db,
      policy.zones,
      Math.min(Number(typed), MOST_LISTED),
    );
    extras.sample = { names };
  },
};

export const DESK_COMMANDS = new Map(
  Object.entries({ help, status, open, domain, merge, assign, retry, sample, applied, abandon }),
);

/** Every form of every command that staff have under a policy. */
export function usagesUnder(policy: Policy): string[] {
  const commands = [...commandsOf(procedureOf(policy)).values(), ...DESK_COMMANDS.values()];
  return [...commands.flatMap((command) => command.usage), "#confirm"];
}

function staffNamed({ handling, member, policy }: CommandContext, typed: string): string | null {
  const wanted = typed.toLowerCase().replace(/\s*<mailto:.*|^<|>$/g, "");
  if (wanted === "me") return member.email;
  if (wanted === "nobody") return null;

  const staff = handling.desk.staff.filter((each) => worksUnder(each, policy.name));
  const exact = staff.filter(({ name, email }) => [name.toLowerCase(), email].includes(wanted));
  const partly = staff.filter(({ name, email }) =>
    [...name.toLowerCase().split(" "), email.split("@")[0]].includes(wanted),
  );
  const [found, another] = exact.length > 0 ? exact : partly;
  if (found && !another) return found.email;
  throw new Mistake("unknown-person", { word: typed, choices: staff.map(({ email }) => email) });
}
