import { simpleParser } from "mailparser";
import type { SendMailOptions } from "nodemailer";
import MailComposer from "nodemailer/lib/mail-composer";
import { withoutTokens } from "../reading/codes.js";
import { policyNamed } from "../rules/policy.js";
import { storeMail } from "../store/queries/mails.js";
import { lastNoticeId, sentMessagesAfter, sentNoticesOnCase } from "../store/queries/notices.js";
import type { Notice } from "../store/rows.js";
import type { Docket } from "../wiring.js";

/** Hands the desk a mail written here, as if it had just arrived. */
export async function deliver(
  docket: Docket,
  mail: SendMailOptions,
  { receivedAt = docket.now(), source = "rehearsal" } = {},
) {
  const raw = await new MailComposer({ ...mail, date: receivedAt }).compile().build();
  const ids = await storeMail(docket.db, [{ raw, receivedAt, source, address: null }]);
  await docket.settle();
  return ids;
}

/** Replies to the last mail that a role or an address got about a case. */
export async function replyAs(
  docket: Docket,
  who: string,
  ref: string,
  text: string,
  more: SendMailOptions = {},
) {
  const got = await sentNoticesOnCase(docket.db, ref);
  const theirs = got.filter(({ role, recipient }) => role === who || recipient === who);
  // Of several staff, the one who was briefed first does the answering.
  const last = theirs.find(({ recipient }) => recipient === theirs.at(-1)?.recipient);
  if (!last)
    throw new Error(`No mail about ${ref} has gone to "${who}", so there is none to answer.`);

  const replyTo = last.facts.replyTo as string | undefined;
  const to = replyTo ?? policyNamed(docket.desk, last.policy).addresses.complaints;
  const subject = `Re: [${ref}] (${last.token})`;
  await deliver(docket, { from: last.recipient, to, subject, text, ...more });
}

export interface SentMail extends Pick<Notice, "id" | "role" | "recipient"> {
  subject: string;
  text: string;
}

/** Does something, and returns the mail that went out because of it. */
export async function sentBy({ db }: Docket, action: () => Promise<void>): Promise<SentMail[]> {
  const last = await lastNoticeId(db);
  await action();
  const notices = await sentMessagesAfter(db, last);
  return Promise.all(
    notices.map(async ({ raw, ...notice }) => {
      const { subject = "", text = "" } = await simpleParser(raw ?? "");
      return { ...notice, subject: withoutTokens(subject).replace(" (…)", ""), text };
    }),
  );
}
