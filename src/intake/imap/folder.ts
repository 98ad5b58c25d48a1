import type { FetchMessageObject, FetchQueryObject, ImapFlow, SearchObject } from "imapflow";
import { reasonFor } from "./connection.js";

export interface Fetched {
  /** What the server said of each mail before it finished or failed. */
  answers: Map<number, FetchMessageObject>;
  problem: string | null;
}

/** One folder, opened read-only. It connects again where a single mail has cost the connection. */
export class Folder {
  uidValidity = "";
  /** How many connections a fetch has ended. */
  drops = 0;
  private client: ImapFlow | null = null;

  constructor(
    private readonly path: string,
    private readonly connect: () => Promise<ImapFlow>,
  ) {}

  /** Opens it by its name, and returns the highest UID that it has given out. */
  async open(): Promise<number> {
    const client = (this.client ??= await this.connect());
    const opened = await client.mailboxOpen(this.path, { readOnly: true });
    this.uidValidity = String(opened.uidValidity);
    if (opened.uidNext) return opened.uidNext - 1;
    const [last] = opened.exists > 0 ? await client.fetchAll("*", { uid: true }) : [];
    return last?.uid ?? 0;
  }

  /** Some servers show new and deleted mail only after they have announced it. */
  async refresh(): Promise<void> {
    await this.connected().noop();
  }

  /** In ascending order. */
  async search(query: SearchObject): Promise<number[]> {
    const client = this.connected();
    if (client.mailbox && client.mailbox.exists === 0) return [];
    const uids = await client.search(query, { uid: true });
    if (!uids) throw new Error("the server refused a search");
    return uids.sort((a, b) => a - b);
  }

  /** It throws only when the server cannot be reached again afterwards. */
  async fetch(uids: number[], query: FetchQueryObject): Promise<Fetched> {
    const client = this.connected();
    const fetched: Fetched = { answers: new Map(), problem: null };
    const asked = query.source === true ? { ...query, size: true } : query;
    try {
      for await (const answer of client.fetch(uids.join(), asked, { uid: true })) {
        // RFC 9051 section 7.5.2: among its answers a server may tell of any change of flags.
        fetched.answers.set(answer.uid, { ...fetched.answers.get(answer.uid), ...answer });
      }
    } catch (error) {
      fetched.problem = reasonFor(error);
      fetched.answers.forEach(dropIfCutShort);
    }
    if (client.usable) return fetched;
    await this.reconnect();
    return { ...fetched, problem: "the server hung up, or fell silent" };
  }

  /** On a closed connection imapflow answers some commands with nothing rather than an error. */
  connected(): ImapFlow {
    if (!this.client?.usable) throw new Error("the connection was closed");
    return this.client;
  }

  private async reconnect(): Promise<void> {
    const { uidValidity } = this;
    this.drops += 1;
    this.client?.close();
    this.client = null;
    await this.open();
    if (this.uidValidity !== uidValidity) throw new Error("the folder was rebuilt");
  }
}

/** Exchange only estimates sizes, so a short body is doubted only where the fetch also failed. */
function dropIfCutShort(mail: FetchMessageObject): void {
  if (mail.source && mail.source.length < (mail.size ?? 0)) delete mail.source;
}
