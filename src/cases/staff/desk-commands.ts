import { isLive } from "../../rules/case/case.js";
import { countingOf } from "../../rules/case/counted-days.js";
import { Mistake } from "../../rules/commands/mistake.js";
import { commandsOf } from "../../rules/commands/orders.js";
import type { Policy } from "../../rules/policy.js";
import { policyNamed } from "../../rules/policy.js";
import { procedureOf } from "../../rules/procedures/procedures.js";
import { soonestOpenCases } from "../../store/queries/case-rows.js";
import { randomDomains } from "../../store/queries/domains.js";
import { retryMails } from "../../store/queries/quarantine.js";
import { worksUnder } from "../rota.js";
import { summaryOf } from "../summary.js";
import { domain, merge } from "./case-commands.js";
import type { CommandContext, DeskCommand } from "./command-context.js";
import { move, take } from "./mail-commands.js";
import { open, related } from "./open-commands.js";
import { protect, unprotect } from "./protect-commands.js";
import { abandon, applied, changeWaiting } from "./registry-commands.js";
import { noMoreWords, someCases } from "./selection.js";
import { aside, show } from "./show-commands.js";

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
    const { work, desk } = handling;
    noMoreWords("status", words);
    if (!state) {
      const { total, cases } = await work.withStore((db) =>
        soonestOpenCases(db, member.policies ?? null, MOST_LISTED),
      );
      extras.open = { total, cases: cases.map((each) => summaryOf(desk, each)) };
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
    const retried = await handling.work.withStore((db) => retryMails(db, id));
    if (retried === 0) throw new Mistake("not-quarantined");
  },
};

/** A random inspection (RU.NET 3.1) starts from names that nobody chose. It opens no case. */
const sample: DeskCommand = {
  usage: ["#sample COUNT"],
  async run({ handling, policy, member, extras }, [typed = "10", ...extra]) {
    noMoreWords("sample", /^[1-9]\d*$/.test(typed) ? extra : [typed]);
    if (!worksUnder(member, policy.name)) throw new Mistake("not-your-policy");
    const count = Math.min(Number(typed), MOST_LISTED);
    const names = await handling.work.withStore((db) => randomDomains(db, policy.zones, count));
    extras.sample = { names };
  },
};

export const DESK_COMMANDS = new Map(
  Object.entries({
    ...{ help, status, assign, retry, sample },
    ...{ open, related, domain, merge },
    ...{ protect, unprotect },
    ...{ aside, show, take, move },
    ...{ applied, abandon },
  }),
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
