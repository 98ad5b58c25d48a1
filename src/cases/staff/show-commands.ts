import type { Case } from "../../rules/case/case.js";
import { Mistake } from "../../rules/commands/mistake.js";
import type { GatheredEntry } from "../../rules/notices/staff-facts.js";
import { countAside } from "../../store/queries/aside.js";
import { noticeById } from "../../store/queries/notices.js";
import type { Notice } from "../../store/rows.js";
import { asideLines } from "../mail/aside.js";
import type { StoredMail } from "../mail/moving.js";
import { queueNotices } from "../notices/draft.js";
import { originalNotice, type GatheredCard } from "../notices/gathered.js";
import { showMail } from "../notices/shown-mail.js";
import { correspondentOf } from "../notices/staff-notices.js";
import type { CommandContext, DeskCommand } from "./command-context.js";
import { noMoreWords } from "./selection.js";

import { concernsOn } from "../../placing/concerns.js";
import { knownAbout } from "../mail/known.js";
import { mailOfTheirs, withoutFillers } from "./named-mail.js";

const MOST_LISTED = 100;

export const aside: DeskCommand = {
  usage: ["#aside"],
  async run({ handling, extras }, words) {
    noMoreWords("aside", words);
    extras.aside = await handling.work.withStore(async (db) => ({
      total: await countAside(db),
      mails: await asideLines(db, MOST_LISTED),
    }));
  },
};

export const show: DeskCommand = {
  usage: ["#show MAIL"],
  async run(context, words) {
    const [id = "", ...extra] = withoutFillers(words);
    noMoreWords("show", extra);
    const entry = entriesIn(context.answered).find(({ mailId }) => mailId === id);
    await (entry ? sendWhole(context, entry) : showStored(context, id));
  },
};

async function sendWhole({ handling, member }: CommandContext, { id, mailId }: GatheredEntry) {
  const { work } = handling;
  const notice = await work.withStore((db) => noticeById(db, id));
  if (!notice) throw new Mistake("no-such-mail", { word: mailId });
  await work.cases.byRef(notice.refs);
  const draft = originalNotice(handling, member, notice);
  await queueNotices(handling, [{ ...draft, answers: true, unlimited: true }]);
}

async function showStored(context: CommandContext, id: string): Promise<void> {
  const { stored, cases } = await mailOfTheirs(context, id);
  const mail = { ...stored.mail, reason: stored.reason };
  const { shown, enclosures } = await showMail(context.handling.work, mail, cases, true);
  const role = await roleOfSender(context, stored, cases);
  context.scope = cases;
  context.extras.mail = shown;
  context.showing = { enclosures, correspondent: correspondentOf(mail, role) };
}

async function roleOfSender({ handling }: CommandContext, { mail }: StoredMail, cases: Case[]) {
  const [concern] = concernsOn(mail, await knownAbout(handling.work, mail), cases);
  return concern?.role ?? "stranger";
}

function entriesIn(answered: Notice | null): GatheredEntry[] {
  const cards: GatheredCard[] = answered?.cases ?? [];
  const others = (answered?.facts.others ?? []) as GatheredEntry[];
  return [...cards.flatMap(({ entries }) => entries ?? []), ...others];
}
