import type { Reading } from "../reading/reading.js";
import { serves } from "../rules/policy.js";
import type { Db } from "../store/database.js";
import { Mails, type Mail } from "../store/entities.js";
import { allOf } from "../store/together.js";
import { updating } from "../store/writes.js";
import { isOwnAddress, type Desk } from "./desk.js";
import { place, tokensOf, type Incoming, type Outcome } from "./incoming.js";
import { handleBounce } from "./non-delivery.js";
import { handleOutsider } from "./outsiders/outsider-mail.js";
import { Handling } from "./handling.js";
import { handleStaffMail } from "./staff/staff-mail.js";
import { withoutTokens } from "./token.js";
import { Wave } from "./line/waves.js";

const SEARCHED = 20_000;

export interface ReadMail {
  row: Mail;
  reading: Reading;
}

const saveOutcomes = updating(Mails, [
  "state",
  "outcome",
  "refs",
  "sender",
  "subject",
  "text",
  "topics",
]);

/** Does all that follows from each mail, in their order, and as of the time it was received. */
export async function handleMails(db: Db, desk: Desk, mails: ReadMail[]): Promise<void> {
  let wave = new Wave(desk);
  const finishWave = async () => {
    await handleWave(db, desk, wave);
    wave = new Wave(desk);
  };
  for (const { row, reading } of mails) {
    // The notice that it answers must be read as the mails before it leave it.
    if (tokensOf(reading).length > 0) await finishWave();
    const mail = await place(db, desk, row, reading);
    while (!wave.admit(mail)) await finishWave();
  }
  await finishWave();
}

async function handleWave(db: Db, desk: Desk, wave: Wave): Promise<void> {
  const { mails } = wave;
  // A server is asked about them all at once, and the directory keeps its answers.
  if (desk.directory.isLive) await desk.directory.lookUp(db, mails.flatMap(servedNames));
  const handle = (mail: Incoming) =>
    handleMail(new Handling(db, desk, mail.receivedAt, mail, wave), mail).finally(() =>
      wave.leave(mail),
    );
  await allOf(mails.map(handle));
}

function servedNames({ domains, policy }: Incoming): string[] {
  return domains.map(({ name }) => name).filter((name) => serves(policy, name));
}

async function handleMail(handling: Handling, mail: Incoming): Promise<void> {
  const outcome = await sort(handling, mail);
  const subject = withoutTokens(mail.subject).slice(0, 300).toWellFormed();
  const text = withoutTokens(mail.text.slice(0, SEARCHED)).toWellFormed();
  const { id, from: sender } = mail;
  await saveOutcomes(handling.db, [
    { id, ...outcome, state: "handled", sender, subject, text, topics: null },
  ]);
}

async function sort(handling: Handling, mail: Incoming): Promise<Outcome> {
  const { desk } = handling;
  const { answered, kind } = mail;
  const refs = answered?.refs ?? [];
  if (answered && mail.messageId?.includes(answered.token)) return { outcome: "own mail", refs };
  if (kind === "bounce" && !complainsAnyway(mail)) return handleBounce(handling, mail);
  if (kind === "auto-reply" && !complainsAnyway(mail) && !mattersAnyway(mail))
    return { outcome: "automatic reply", refs };
  if (answered && mail.automatic && isOwnAddress(desk, mail.from))
    return { outcome: "own mail", refs };

  const member = desk.staff.find(({ email }) => email === mail.from);
  const { commands, misplaced } = mail.instructions;
  const instructs = answered?.role === "staff" || commands.length + misplaced.length > 0;
  if (!member || !instructs) return handleOutsider(handling, mail);
  if (mail.automatic) return { outcome: "automatic reply", refs };
  return handleStaffMail(handling, mail, member);
}

/** It looks like a robot's answer, but answers nothing of ours and accuses a served domain. */
function complainsAnyway({ answered, abuse, domains, policy }: Incoming): boolean {
  return !answered && abuse.kind !== null && domains.some(({ name }) => serves(policy, name));
}

/** Some ticket systems mark all their mail so, a registrant's answer or an arbitrator's notice too. */
function mattersAnyway({ answered, says }: Incoming): boolean {
  return answered
    ? answered.role === "registrant" && says.pleads
    : says.announcement.steps.length > 0;
}
