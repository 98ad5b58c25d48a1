import { In } from "typeorm";
import type { Reading } from "../reading/reading.js";
import { readStatements } from "../reading/statements/statements.js";
import type { Statements } from "../rules/input.js";
import { isAmong, isArbitrator } from "../rules/parties/roles.js";
import { serves, type Policy } from "../rules/policy.js";
import type { Instant } from "../rules/time/time.js";
import type { Db } from "../store/database.js";
import { Notices, type Mail, type Notice } from "../store/entities.js";
import { passesDmarc } from "./authentication.js";
import { isOwnAddress, policyNamed, receivesAt, type Desk } from "./desk.js";
import { asSubmitted, type Form } from "./outsiders/form-mail.js";
import { isGenuine, tokensIn } from "./token.js";

const MOST_TOKENS = 50;

/** A mail that has been read and placed. */
export interface Incoming extends Reading {
  id: string;
  receivedAt: Instant;
  policy: Policy;
  /** The address of its mailbox, and its own recipients. */
  addressedTo: (string | null)[];
  says: Statements;
  sha256: string;
  /** Whether it passed DMARC at our own mail server. Null where the settings name none. */
  authenticated: boolean | null;
  /** It is authenticated, and from a listed notifier. */
  trusted: boolean;
  /** The notice whose token it carries. */
  answered: Notice | null;
  /** The web form that wrote it, if one did. */
  form: Form | null;
}

/** What a mail was taken for, and the cases that it touched. */
export interface Outcome {
  outcome: string;
  refs: string[];
}

export async function place(db: Db, desk: Desk, mail: Mail, read: Reading): Promise<Incoming> {
  const { form, reading } = await asSubmitted(db, desk, mail, read);
  const answered = form ? null : await answeredNotice(db, desk, reading);
  const { authservId, notifiers } = desk.trust;
  const authenticated = authservId ? passesDmarc(reading, authservId) : null;
  const addressedTo = [mail.address, ...reading.recipients];
  const policy = policyFor(desk, addressedTo, reading, answered);
  return {
    ...reading,
    returnAddress: isOwnAddress(desk, reading.returnAddress) ? null : reading.returnAddress,
    id: mail.id,
    receivedAt: mail.receivedAt.toISOString(),
    policy,
    addressedTo,
    sha256: mail.sha256,
    authenticated,
    trusted: authenticated === true && isAmong(notifiers, reading.from),
    says: readStatements(reading, isArbitrator(policy, reading.from)),
    answered,
    form,
  };
}

/** Providers rewrite Message-IDs, so the token also stands in the subject or the text. */
export function tokensOf(reading: Reading): string[] {
  const { messageId, inReplyTo, delivery, subject, body, references } = reading;
  const places = [messageId, delivery?.originalMessageId, inReplyTo, subject, body, ...references];
  return [...new Set(tokensIn(places.join("\n")))].slice(0, MOST_TOKENS);
}

async function answeredNotice(db: Db, desk: Desk, reading: Reading): Promise<Notice | null> {
  const tokens = tokensOf(reading);
  if (tokens.length === 0) return null;

  const found = await db.findBy(Notices, { token: In(tokens) });
  const notices = tokens
    .flatMap((token) => found.filter((notice) => notice.token === token))
    .filter((notice) => isGenuine(desk.trust.key, notice.token, notice));
  return notices.find((notice) => notice.recipient === reading.from) ?? notices[0] ?? null;
}

/** The address selects the policy. Where it allows several or none, the domain settles it. */
function policyFor(desk: Desk, to: (string | null)[], reading: Reading, answered: Notice | null) {
  // A mailbox may collect several policies' mail, so the headers speak before its own address.
  const addressed = [...to.slice(1), to[0] ?? null].flatMap((address) =>
    desk.policies.filter((policy) => receivesAt(policy, address)),
  );
  const possible = addressed.length > 0 ? addressed : desk.policies;
  return (
    possible.find((policy) => reading.domains.some(({ name }) => serves(policy, name))) ??
    possible.find((policy) => policy.name === answered?.policy) ??
    policyNamed({ policies: possible })
  );
}
