import { registrableName } from "../../reading/links/domain-name.js";
import { isOpen, isWaitingMail, type Case } from "../../rules/case/case.js";
import { chooseWord } from "../../rules/commands/command.js";
import { Mistake } from "../../rules/commands/mistake.js";
import type { Role } from "../../rules/parties/roles.js";
import { outsidersMailOn } from "../../store/queries/threads.js";
import { moveMail, takeOff, takeUp } from "../mail/moving.js";
import type { CommandContext, DeskCommand } from "./command-context.js";
import { mailsSeenOn } from "./mail-seen.js";
import { noMoreWords } from "./selection.js";

import type { Draft } from "../notices/draft.js";
import { checkTheirs, mailOfTheirs, withoutFillers } from "./named-mail.js";

const PARTIES: Role[] = [
  "registrant",
  "complainant",
  "registrar",
  "arbitrator",
  "expert",
  "stranger",
];
const MAIL_NUMBER = /^\d+$/;

export const take: DeskCommand = {
  usage: ["#take", "#take MAIL"],
  async run(context, words, cases) {
    const ids = withoutFillers(words);
    const shown = context.answered?.correspondent?.mail?.mailId;
    if (ids.length === 0 && cases.some(isWaitingMail)) {
      return takeWaitingMail(context, cases.filter(isWaitingMail));
    }
    if (ids.length === 0 && !shown) throw new Mistake("needs-mail", { command: "take" });
    context.scope = [];
    for (const id of new Set(ids.length > 0 ? ids : [shown ?? ""])) await takeOne(context, id);
  },
};

export const move: DeskCommand = {
  usage: ["#move CASE", "#move CASE PARTY", "#move MAIL CASE PARTY"],
  async run(context, words, cases) {
    const given = withoutFillers(words);
    const id = MAIL_NUMBER.test(given[0] ?? "") ? given.shift() : undefined;
    const [typed = "", party, ...extra] = given;
    noMoreWords("move", extra);
    if (!typed) throw new Mistake("needs-case", { choices: PARTIES });
    const to = await caseNamed(context, typed);
    const role = party === undefined ? undefined : chooseWord("move CASE", party, PARTIES);
    const ids = id ? [id] : await mailsMeant(context, cases);
    await moveAll(context, ids, cases, to, role);
  },
};

/** Puts all the mail of these records on a case. */
export async function moveWaitingMail(context: CommandContext, records: Case[], to: Case) {
  if (records.length > 0) await moveAll(context, await mailOf(context, records), records, to);
}

export async function takeWaitingMail(context: CommandContext, records: Case[], domain?: string) {
  if (!records.every(isOpen)) throw new Mistake("closed");
  context.scope = [];
  for (const id of await mailOf(context, records)) await takeOne(context, id, domain);
}

async function takeOne(context: CommandContext, id: string, domain?: string): Promise<void> {
  const { handling } = context;
  const { stored, cases: from } = await mailOfTheirs(context, id);
  if (!stored.isAside && !from.every(isWaitingMail)) throw new Mistake("not-aside", { word: id });
  const { cases, told } = await takeUp(handling, stored, domain);
  checkTheirs(context, cases);
  await takeOff(handling, id, from, cases[0]?.ref ?? "");
  noteTold(context, told);
  context.scope = [
    ...new Map([...context.scope, ...cases].map((each) => [each.ref, each])).values(),
  ];
}

/** A mail on several cases leaves only those that the command is for. */
async function moveAll(
  context: CommandContext,
  ids: string[],
  scope: Case[],
  to: Case,
  role?: Role,
) {
  checkTheirs(context, [to]);
  for (const id of ids) {
    const { stored, cases } = await mailOfTheirs(context, id);
    const chosen = cases.filter(({ ref }) => scope.some((state) => state.ref === ref));
    const from = chosen.length > 0 ? chosen : cases;
    if (!role && from.length > 0 && from.every(({ ref }) => ref === to.ref))
      throw new Mistake("no-change");
    const { told } = await moveMail(context.handling, stored, from, to, role);
    noteTold(context, told);
  }
  context.scope = [to];
}

/** A reply is then for that mail's sender, unless several mails were placed. */
function noteTold(context: CommandContext, told: Draft[]): void {
  const correspondent = told.find((draft) => draft.correspondent)?.correspondent;
  context.showing = { correspondent: context.showing ? null : correspondent };
  context.told.push(...told);
}

/** What waits on these records, or else the one mail that staff are answering. */
async function mailsMeant(context: CommandContext, cases: Case[]): Promise<string[]> {
  const { answered } = context;
  if (cases.length > 0 && cases.every(isWaitingMail)) return mailOf(context, cases);
  const refs = cases.length > 0 ? cases.map(({ ref }) => ref) : [""];
  const seen = new Set(refs.flatMap((ref) => mailsSeenOn(answered, ref)));
  const meant = seen.size > 0 ? [...seen] : await mailOf(context, cases);
  if (meant.length !== 1) throw new Mistake("needs-mail", { command: "move" });
  return meant;
}

function mailOf({ handling }: CommandContext, cases: Case[]): Promise<string[]> {
  const refs = cases.map(({ ref }) => ref);
  return handling.work.withStore((db) => outsidersMailOn(db, refs));
}

/** By its reference, a complaint's number or its domain. */
async function caseNamed({ handling, policy }: CommandContext, typed: string): Promise<Case> {
  const { cases, complaints } = handling.work;
  const refs = await complaints.refsOf([typed.replace(/^\[|\]$/g, "").toUpperCase()]);
  const name = registrableName(typed, handling.desk.zones);
  const named = await cases.find("activeDomain", name ? [name] : []);
  const found = [
    ...(await cases.followMergers(await cases.byRef(refs))),
    ...named.filter((state) => named.length === 1 || state.policy === policy.name),
  ];
  const [state, another] = found.filter((each) => !isWaitingMail(each));
  if (!state || another) throw new Mistake("no-such-case", { word: typed });
  return state;
}
