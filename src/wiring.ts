import { join } from "node:path";
import type { Logger } from "pino";
import { compareMeasures } from "./cases/comparison/compare-measures.js";
import type { Desk } from "./cases/desk.js";
import { followEnforcement } from "./cases/enforcement/confirmations.js";
import { enforceDue } from "./cases/enforcement/enforcer.js";
import { reportFailedNotices } from "./cases/mail/non-delivery.js";
import { sendDailyDigests } from "./cases/notices/digest.js";
import { releaseHeldNotices } from "./cases/notices/held.js";
import { workThroughQueue } from "./cases/queue/both-stages.js";
import { runDueClocks } from "./cases/scheduled/clocks.js";
import { recheckUnlisted, refreshDomainList } from "./cases/scheduled/domain-list.js";
import { takeLaterCopies } from "./cases/scheduled/later-copies.js";
import { refreshProtectedLists } from "./cases/scheduled/protected-lists.js";
import { enterMode } from "./cases/shadow.js";
import { withCasesLock } from "./cases/unit-of-work/unit-of-work.js";
import { sampleNoticesUnder } from "./config/sample-notices.js";
import type { Settings } from "./config/settings.js";
import { urlOf } from "./config/web.js";
import { storedUntil } from "./intake/imap/mailbox.js";
import { Worker } from "./jobs/queues/worker.js";
import { sendDue, type Mailer } from "./mailer/outbox.js";
import { Templates } from "./mailer/rendering/templates.js";
import { toFolder } from "./mailer/transports/folder.js";
import type { Sending, Transport } from "./mailer/transports/transport.js";
import { tokenSource, type TokenSource } from "./oauth/access-tokens.js";
import { BadList, importedList } from "./registry/list/import-list.js";
import type { Db } from "./store/database.js";
import { openCaseOutside } from "./store/queries/cases.js";
import { ENCODING_REMEDY, encodingProblem } from "./store/queries/encoding.js";
import { hasEnforcementNews } from "./store/queries/enforcements.js";
import { pendingSpan } from "./store/queries/mails.js";
import type { Notice } from "./store/rows.js";
import { signingKey } from "./store/signing-key.js";
import { openStore, type Store } from "./store/store.js";
import { linkIn } from "./views/signed-links.js";
import { deskOf } from "./wiring/desk.js";

/** The desk with all its parts joined up. The front doors drive it. */
export class Docket {
  readonly db: Db;
  /** The time being rehearsed, if any. */
  private rehearsed: Date | null = null;
  private closing = false;

  static async open(settings: Settings, log: Logger): Promise<Docket> {
    const store = await openStore(settings);
    try {
      const { db } = store;
      await checkPoliciesInUse(db, settings);
      const problem = await encodingProblem(db);
      if (problem) log.warn(`${problem} ${ENCODING_REMEDY}`);
      const key = await signingKey(db, settings.data);
      const tokens = tokenSources(db, key, settings);
      const desk = deskOf(settings, key, log);
      const mailer = await mailerOf(settings, key, log, tokens(settings.send.oauth));
      await withCasesLock(db, (db) => enterMode(db, desk, new Date().toISOString()));
      return new Docket(settings, store, desk, mailer, log, tokens);
    } catch (error) {
      await store.close();
      throw error;
    }
  }

  private constructor(
    readonly settings: Settings,
    readonly store: Store,
    readonly desk: Desk,
    readonly mailer: Mailer,
    readonly log: Logger,
    readonly tokens: ReturnType<typeof tokenSources>,
  ) {
    this.db = store.db;
  }

  now(): Date {
    return this.rehearsed ?? new Date();
  }

  /** Acts from here on as if it were that time, and first fires what fell due before it. */
  async rehearse(at: Date): Promise<void> {
    this.rehearsed = at;
    await this.catchUp();
  }

  /** Takes in the changed lists. A bad domain list is returned, unless there is none to fall back on. */
  async refreshDirectory(): Promise<BadList | null> {
    await refreshProtectedLists(
      this.db,
      this.desk,
      this.settings.protected,
      this.now().toISOString(),
    );
    if (this.desk.directory.isLive) await recheckUnlisted(this.db, this.now().toISOString());
    const list = this.settings.directory.sources.find((source) => source.name === "csv");
    if (!list) return null;
    const onProgress = (rows: number) =>
      this.log.warn(`Reading the domain list: ${rows} rows so far.`);
    const onWarning = (warning: string) =>
      this.log.warn(`Taken as unknown in the domain list: ${warning}.`);
    const source = { ...list, onProgress, onWarning };
    try {
      const taken = await refreshDomainList(this.db, this.desk, source, this.now().toISOString());
      if (taken) this.log.info(`Took in the domain list: ${taken.rows} domains.`);
      return null;
    } catch (error) {
      if (error instanceof BadList && (await importedList(this.db))) return error;
      throw error;
    }
  }

  /** Handles the waiting mail, and reports each few as soon as they have committed. */
  private async handleMail(onHandled?: (ids: string[]) => void): Promise<void> {
    await this.takeLaterCopies();
    for await (const ids of workThroughQueue(this.db, this.desk, () => this.now().toISOString())) {
      onHandled?.(ids);
      if (this.closing) return;
    }
  }

  /** Weighs the addresses at which known mail has come again. Returns whether there were any. */
  takeLaterCopies(): Promise<boolean> {
    return takeLaterCopies(this.db, this.desk, this.now().toISOString());
  }

  /** Sends on what the limits have held back, where its turn has come. Returns whether any went. */
  async releaseHeld(): Promise<boolean> {
    const idle = (await pendingSpan(this.db)).lastId === null;
    return releaseHeldNotices(this.db, this.desk, this.now().toISOString(), idle);
  }

  async runClocks(): Promise<void> {
    const now = this.now();
    const stored = this.rehearsed ?? (await storedUntil(this.db, this.settings.mailboxes)) ?? now;
    await runDueClocks(this.db, this.desk, now.toISOString(), stored.toISOString()).finally(() =>
      this.releaseHeld(),
    );
  }

  /** Compares the measures whose turn has come with the registry's data. Returns whether there were any. */
  async compareMeasures(): Promise<boolean> {
    const warn = (message: string) => this.log.warn(message);
    let batches = 0;
    while (
      !this.closing &&
      (await compareMeasures(this.db, this.desk, this.now().toISOString(), warn))
    )
      batches++;
    return batches > 0;
  }

  /** Writes the morning's digests, if their hour has come. A rehearsal has none. */
  async writeDigests(): Promise<void> {
    if (this.rehearsed) return;
    const { digest, web } = this.settings;
    const terms = { ...digest, publishes: web !== undefined };
    await sendDailyDigests(this.db, this.desk, terms, this.now().toISOString());
  }

  /** Takes the waiting changes to the registry, and records its answers. Returns whether any came. */
  async enforce(): Promise<boolean> {
    const { db, desk, settings } = this;
    const hook = desk.enforced ? settings.enforce : undefined;
    while (hook && !this.closing) {
      if ((await enforceDue(db, desk, hook, this.now().toISOString())) === 0) break;
    }
    if (!(await hasEnforcementNews(db))) return false;
    await withCasesLock(db, (db) => followEnforcement(db, desk, this.now().toISOString()));
    if (hook) await this.enforce();
    return true;
  }

  /** Sends what is due, and with it the word to staff of anything that failed for good. */
  async send(): Promise<void> {
    while (!this.closing && (await sendDue(this.db, this.mailer, this.now())));
    if (await reportFailedNotices(this.db, this.desk, this.now().toISOString())) await this.send();
  }

  /** Handles the waiting mail, sending as it goes, and returns when both are done. */
  async settle(): Promise<void> {
    const sender = new Worker(
      () => this.send(),
      (error) => this.log.warn(error.message),
    );
    await this.handleMail(() => void sender.run()).finally(() => sender.stop());
    await this.enforce();
    await this.releaseHeld();
    await this.send();
  }

  /** One whole round, mail before clocks. */
  async catchUp(): Promise<void> {
    const problem = await this.refreshDirectory();
    if (problem) this.log.warn(problem.message);
    await this.handleMail();
    await this.enforce();
    await this.compareMeasures();
    await this.runClocks().finally(() => this.send());
  }

  /** Long work ends at their next commit. */
  windDown(): void {
    this.closing = true;
  }

  async close(): Promise<void> {
    this.mailer.transport.close();
    await this.mailer.thread?.stop();
    await this.store.close();
  }
}

async function mailerOf(settings: Settings, key: Buffer, log: Logger, tokens?: TokenSource) {
  const { policies, send, web } = settings;
  return {
    policies,
    log,
    templates: await loadTemplates(settings),
    transport: await openTransport(send, tokens),
    dkim: send.dkim,
    openpgp: send.openpgp,
    perMinute: send.perMinute,
    pageFor: (notice: Notice) => linkIn(notice, key, web && urlOf(web)),
  };
}

export async function openTransport(sending: Sending, tokens?: TokenSource): Promise<Transport> {
  if ("folder" in sending) return toFolder(sending.folder);
  return (await import("./mailer/transports/smtp.js")).toSmtp(sending, tokens);
}

/** Each account has one source, which its mailboxes and the mailer share. */
export function tokenSources(db: Db, key: Buffer, { oauth }: Settings) {
  const sources = new Map(oauth.map((account) => [account.name, tokenSource(db, key, account)]));
  return (name?: string) => sources.get(name ?? "");
}

/** A fault in an operator's template should stop the desk at its start, rather than a notice. */
export async function loadTemplates(
  { templates: own, data, policies }: Settings,
  tryAll = Boolean(own),
) {
  const templates = await Templates.load(own, join(data, "cache"));
  for (const policy of tryAll ? policies : []) {
    for (const notice of sampleNoticesUnder(policy)) {
      for (const language of ["ru", "en"]) templates.render({ ...notice, language }, policy);
    }
  }
  return templates;
}

async function checkPoliciesInUse(db: Db, { policies }: Settings): Promise<void> {
  const names = policies.map(({ name }) => name);
  const orphan = await openCaseOutside(db, names);
  if (orphan) throw new Error(`policies: ${orphan.policy} is missing, but ${orphan.ref} is open.`);
}
