import type { Db } from "../../store/database.js";
import { saveOutcomes } from "../../store/queries/mail-queue.js";
import { mailsByMessageId } from "../../store/queries/threads.js";
import { LoadedKeys } from "./loaded-keys.js";

/** What a mail was taken for, and the cases that it is on. */
export interface Outcome {
  outcome: string;
  refs: string[];
  /** It is an officer's command, which needs no case. */
  isCommand?: boolean;
}

/** Where each mail went, and so which cases each thread is on. */
export class MailSet {
  private readonly outcomes = new Map<string, Parameters<typeof saveOutcomes>[1][number]>();
  private readonly threads = new Map<string, string[]>();
  private readonly loaded = new LoadedKeys();

  constructor(private readonly db: Db) {}

  /** A mail that ends on no case is set aside, so that none is ever nowhere. */
  place(mail: { id: string; messageId: string | null }, reason: string, placed: Outcome): void {
    const { id, messageId } = mail;
    const { outcome, refs, isCommand } = placed;
    const state = refs.length > 0 || isCommand ? "handled" : "aside";
    this.outcomes.set(id, { id, state, outcome, reason, refs, topics: null });
    if (messageId && refs.length > 0) this.threads.set(messageId, refs);
  }

  /** The cases of the first of these mails that is on any. */
  async refsOfThread(messageIds: string[]): Promise<string[]> {
    await this.loaded.ensure(messageIds, async (fresh) => {
      for (const { messageId, refs } of await mailsByMessageId(this.db, fresh)) {
        if (messageId && !this.threads.has(messageId)) this.threads.set(messageId, refs);
      }
    });
    return messageIds.map((id) => this.threads.get(id)).find((refs) => refs) ?? [];
  }

  async save(): Promise<void> {
    await saveOutcomes(this.db, [...this.outcomes.values()]);
    this.outcomes.clear();
  }
}
