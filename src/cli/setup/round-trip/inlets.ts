import type { ImapFlow } from "imapflow";
import { connectTo, reasonFor } from "../../../intake/imap/connection.js";
import { Folder } from "../../../intake/imap/folder.js";
import { nameOf, type Mailbox } from "../../../intake/imap/mailbox.js";
import { arrivalOf } from "../../../intake/imap/receipt.js";
import { listenForLmtp } from "../../../jobs/roles.js";
import { lastMailId, mailIdsAfter, mailById, rawOf } from "../../../store/queries/mails.js";
import type { Arrival } from "../../../store/queries/mails.js";
import type { Docket } from "../../../wiring.js";

/** A way by which mail reaches the desk, watched from the time when it was opened. */
export interface Inlet {
  /** The mail that has come since the last look. */
  look(): AsyncIterable<Arrival>;
  close(): unknown;
}

export async function openInlets(docket: Docket): Promise<Inlet[]> {
  const inlets = [await storedMail(docket)];
  for (const mailbox of docket.settings.mailboxes) inlets.push(await mailboxInlet(docket, mailbox));
  return inlets;
}

/** What a pipe or a running desk stores. If no desk listens for LMTP, this does in its place. */
async function storedMail(docket: Docket): Promise<Inlet> {
  const { db, log } = docket;
  const before = await lastMailId(db);
  const seen = new Set<string>();
  const stop = await listenForLmtp(docket, () => undefined).catch((error: Error) => {
    if ((error.cause as NodeJS.ErrnoException).code !== "EADDRINUSE") log.warn(error.message);
  });
  async function* look() {
    // A lower id may be committed after a higher one.
    for (const id of (await mailIdsAfter(db, before)).filter((each) => !seen.has(each))) {
      seen.add(id);
      const mail = await mailById(db, id);
      if (mail) yield { ...mail, raw: await rawOf(db, id) };
    }
  }
  return { look, close: () => stop?.() };
}

/** It stores nothing and moves no cursor, so a desk that has yet to start finds all as it was. */
async function mailboxInlet({ tokens, log }: Docket, mailbox: Mailbox): Promise<Inlet> {
  let client: ImapFlow | undefined;
  let folder: Folder | undefined;
  let lastUid: number | undefined;
  let lastProblem = "";

  async function connect(): Promise<ImapFlow> {
    client = (await connectTo(mailbox, tokens(mailbox.oauth))).on("error", () => undefined);
    await client.connect();
    return client;
  }
  async function newMail(): Promise<Arrival[]> {
    folder ??= new Folder(mailbox.folder, connect);
    const last = await folder.open();
    const from = (lastUid ??= last);
    const uids = (await folder.search({ uid: `${from + 1}:*` })).filter((uid) => uid > from);
    const arrivals: Arrival[] = [];
    for (const uid of uids) {
      const { answers } = await folder.fetch([uid], { internalDate: true, source: true });
      arrivals.push(...[arrivalOf(mailbox, answers.get(uid)) ?? []].flat());
    }
    lastUid = uids.at(-1) ?? from;
    return arrivals;
  }
  function startAfresh(error: unknown): Arrival[] {
    const problem = `Cannot read ${nameOf(mailbox)}: ${reasonFor(error)}.`;
    if (problem !== lastProblem) log.warn(problem);
    lastProblem = problem;
    client?.close();
    folder = undefined;
    return [];
  }
  // One that cannot be opened is left alone, since failed sign-ins can lock an account.
  await newMail().catch(startAfresh);
  async function* look() {
    if (lastUid !== undefined) yield* await newMail().catch(startAfresh);
  }
  return { look, close: () => client?.close() };
}
