import { setTimeout as sleep } from "node:timers/promises";
import type { ImapFlow } from "imapflow";
import type { Logger } from "pino";
import type { TokenSource } from "../../oauth/access-tokens.js";
import { withLockIfFree, type Db } from "../../store/database.js";
import { connectTo, isRefusedSignIn, reasonFor } from "./connection.js";
import { fetchMail, placeCursor } from "./fetch-mail.js";
import { Folder } from "./folder.js";
import { nameOf, recordFailure, type Mailbox } from "./mailbox.js";

const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 60_000;
const STANDBY_PAUSE = 1000;

/**
 * Keeps one mailbox read, or stands by while another process does. It opens the folder read-only,
 * so that it changes nothing there.
 */
export class Poller {
  private readonly stopping = new AbortController();
  private nudge = new AbortController();
  private client: ImapFlow | null = null;
  private pause = FIRST_PAUSE;
  private refused = false;
  private running: Promise<void> | null = null;

  constructor(
    private readonly db: Db,
    private readonly mailbox: Mailbox,
    private readonly log: Logger,
    private readonly onMail: () => void,
    private readonly tokens?: TokenSource,
  ) {}

  start(): void {
    this.running = this.keepConnected();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.nudge.abort();
    this.client?.close();
    await this.running;
  }

  private async keepConnected(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      let pause = STANDBY_PAUSE;
      try {
        await withLockIfFree(this.db, `mailbox ${nameOf(this.mailbox)}`, (db) => this.read(db));
      } catch (error) {
        pause = this.pause;
        this.pause = Math.min(pause * 2, LONGEST_PAUSE);
        if (!signal.aborted) await this.report(error, pause);
      }
      await sleep(pause, null, { signal }).catch(() => undefined);
    }
  }

  private async report(error: unknown, pause: number): Promise<void> {
    const { db, mailbox, log } = this;
    const reason = reasonFor(error);
    this.refused = isRefusedSignIn(error);
    log.warn(`Cannot read ${nameOf(mailbox)}: ${reason}. Trying again in ${pause / 1000} s.`);
    // The database may be the very thing that failed, and then the mailbox is not to blame.
    await recordFailure(db, mailbox, reason).catch(() => (this.pause = FIRST_PAUSE));
  }

  private async read(db: Db): Promise<void> {
    try {
      await this.watch(db, new Folder(this.mailbox.folder, () => this.connect()));
    } finally {
      this.client?.close();
    }
  }

  private async connect(): Promise<ImapFlow> {
    const client = await connectTo(this.mailbox, this.tokens, this.refused);
    this.stopping.signal.throwIfAborted();
    this.client = client;
    // An error also closes the connection, and the next command then reports it.
    for (const event of ["exists", "close", "error"] as const) {
      client.on(event as "close", () => this.nudge.abort());
    }
    await client.connect();
    return client;
  }

  private async watch(db: Db, folder: Folder): Promise<void> {
    const { mailbox, log, onMail } = this;
    let cursor = await placeCursor(db, mailbox, folder);
    log.info(`Reading ${nameOf(mailbox)}, for mail since ${cursor.since.toISOString()}.`);

    while (!this.stopping.signal.aborted) {
      this.nudge = new AbortController();
      const { drops } = folder;
      await fetchMail({ db, log, mailbox, folder, cursor, onMail });
      if (folder.drops > drops)
        log.warn(`Cannot read ${nameOf(mailbox)} without connecting again.`);
      this.refused = false;
      this.pause = FIRST_PAUSE;
      // IDLE cuts the wait short. The poll covers servers that lack it or let it lapse.
      const { signal } = this.nudge;
      const quiet = await sleep(mailbox.pollSeconds * 1000, true, { signal }).catch(() => false);
      // RFC 2180 section 3.4: a renamed folder may stay selected, while mail goes to its successor.
      if (quiet) cursor = await placeCursor(db, mailbox, folder);
    }
  }
}
