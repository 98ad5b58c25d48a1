import { clocksByUrgency } from "../../rules/case/card.js";
import type { Case } from "../../rules/case/case.js";
import type { Content, Correspondent } from "../../rules/notices/notice.js";
import type { ShownMail } from "../../rules/notices/shown-mail.js";
import type { GatheredEntry } from "../../rules/notices/staff-facts.js";
import { policyNamed } from "../../rules/policy.js";
import type { Notice } from "../../store/rows.js";
import type { Handling } from "../handling.js";
import { staffToTell, type StaffMember } from "../rota.js";
import { staffDraft, type Draft } from "./draft.js";
import { isRoutine } from "./limits.js";
import { withheldFrom } from "./shown-mail.js";
import { refusalOffer } from "./staff-notices.js";

const LONGEST_EXCERPT = 300;

/** A case in a gathered mail, with the notices on it that the mail stands for. */
export interface GatheredCard {
  ref: string;
  entries?: GatheredEntry[];
  correspondents?: Correspondent[];
}

/** One mail in place of these notices, with their cases as they now stand, the soonest due first. */
export async function gatheredMail(handling: Handling, limit: string, held: Notice[]) {
  const [first, another] = held;
  if (!first) return [];
  const members = readersOf(handling, first);
  const cases = await handling.work.cases.byRef(held.flatMap(({ refs }) => refs));
  if (!another) return members.map((member) => originalNotice(handling, member, first));

  // Nobody knows yet who sent the commands, so a reply must not act on their cases.
  const isUnproved = limit.startsWith("unproved");
  const listed = isUnproved ? [] : cases.sort((a, b) => (dueOf(a) < dueOf(b) ? -1 : 1));
  const facts = {
    of: isUnproved
      ? "confirm"
      : first.template === "brief" || first.template === "letter"
        ? first.template
        : "unplaced",
    urgent: !isRoutine(limit) && !isUnproved,
    count: held.length,
    others: isUnproved ? held.map((notice) => entryOf(notice, false)) : [],
  } as const;
  return members.map((member): Draft => {
    const draft = staffDraft(handling, member, { template: "gathered", facts }, listed);
    const cards = draft.cases.map((card, n) => ({
      ...card,
      ...noticesOn(listed[n], held),
    }));
    return { ...draft, policy: first.policy, cases: cards, offer: refusalOffer(listed) };
  });
}

/** A held notice as it was drafted, on its cases as they now stand. They must be in hand. */
export function originalNotice(handling: Handling, member: StaffMember, notice: Notice): Draft {
  const cases = notice.refs.flatMap((ref) => handling.work.cases.inHand(ref) ?? []);
  const withheld = cases.some((state) => state.withheld);
  const mail = mailIn(notice);
  const facts = { ...notice.facts, ...(mail && withheld && { mail: withheldFrom(mail) }) };
  const { policy, offer, correspondent } = notice;
  const draft = staffDraft(handling, member, storedContent({ ...notice, facts }), cases);
  return { ...draft, policy, offer, correspondent, enclosures: withheld ? [] : notice.enclosures };
}

/** Its facts had their template's type when they were stored. */
export function storedContent({ template, facts }: Notice): Content {
  return { template, facts } as Content;
}

/** If its reader has left the settings since, those on duty take their place. */
function readersOf({ desk, now }: Handling, { recipient, policy }: Notice): StaffMember[] {
  const reader = desk.staff.filter(({ email }) => email === recipient);
  const { timeZone } = policyNamed(desk, policy);
  const call = { now, policy, timeZone, assignee: null, escalated: false };
  return reader.length > 0 ? reader : staffToTell(desk.staff, call);
}

function dueOf(state: Case): string {
  return `${clocksByUrgency(state)[0]?.due ?? "~"} ${state.ref}`;
}

/** A mail about several cases is quoted under the first of them alone. */
function noticesOn(state: Case | undefined, held: Notice[]): Omit<GatheredCard, "ref"> {
  const own = held.filter(({ refs }) => state && refs.includes(state.ref));
  return {
    entries: own.map((notice) =>
      entryOf(notice, Boolean(state?.withheld), notice.refs[0] === state?.ref),
    ),
    correspondents: own.flatMap(({ correspondent }) => correspondent ?? []),
  };
}

function entryOf(notice: Notice, withheld: boolean, quotes = true): GatheredEntry {
  const { id, facts, enclosures, offer } = notice;
  const shown = mailIn(notice);
  const mail = shown && (withheld ? withheldFrom(shown) : shown);
  const text = quotes ? (mail?.text ?? "") : "";
  const extras = [
    enclosures,
    mail?.passages,
    mail?.heldBack,
    mail?.doubtful,
    facts.warnings as unknown[] | undefined,
  ];
  return {
    id,
    mailId: mail?.id ?? (facts.mailId as string | undefined) ?? null,
    plea: facts.offered ? "offered" : (facts.plea as GatheredEntry["plea"]),
    mail: mail && {
      ...{ from: mail.from, receivedAt: mail.receivedAt, subject: mail.subject },
      ...{ withheld: mail.withheld, placed: mail.placed, replyTo: mail.replyTo },
      text:
        text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT).toWellFormed()}…` : text,
    },
    hasMore:
      text.length > LONGEST_EXCERPT ||
      extras.some((list) => list?.length) ||
      offer?.commands[0]?.name === "forum",
    asked: mail ? undefined : askedIn(notice),
  };
}

function askedIn({ createdAt, cases, offer }: Notice): GatheredEntry["asked"] {
  const commands = offer?.commands.map(({ name }) => name) ?? [];
  return { at: createdAt.toISOString(), domain: cases[0]?.domain ?? null, commands };
}

function mailIn({ facts }: Notice): ShownMail | undefined {
  return facts.mail as ShownMail | undefined;
}
