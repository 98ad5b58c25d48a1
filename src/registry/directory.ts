import type { Holder } from "../rules/case/case.js";
import type { Listing } from "../rules/input.js";
import type { Db } from "../store/database.js";
import { domainsNamed } from "../store/queries/domains.js";
import { importedList } from "./list/import-list.js";
import { holderOf } from "./list/stored-holder.js";
import { ask, BadName, Busy, type Asking, type Source } from "./sources.js";

const KEEP_HOLDER = 10 * 60_000;
const KEEP_ABSENCE = 60_000;
const REST_AFTER_FAILURE = 30_000;
const MOST_KEPT = 20_000;
const AT_ONCE = 6;

export interface DirectorySettings extends Asking {
  /** In the operator's order. */
  sources: (Source | { name: "csv" })[];
}

/** Undefined when the source could not be asked. */
type Answer = { holder: Holder | null; asOf: string | null } | undefined;

/** Who holds a domain: the first source that knows it, with later ones filling in what it lacks. */
export class Directory {
  private readonly kept = new Map<string, { answer: Answer; until: number }>();
  private readonly restingUntil = new Map<Source, number>();

  constructor(
    private readonly settings: DirectorySettings,
    private readonly warn: (message: string) => void,
  ) {}

  get isLive(): boolean {
    return this.settings.sources.some(({ name }) => name !== "csv");
  }

  /** The answer is a look-up, good for these names alone. */
  async lookUp(db: Db, names: string[]): Promise<(name: string | null) => Listing> {
    const answers = new Map<string, Answer[]>(names.map((name) => [name, []]));
    for (const source of this.settings.sources) {
      const wanted = [...answers]
        .filter(([, given]) => canAdd(source, merged(given).holder))
        .map(([name]) => name);
      const found =
        source.name === "csv" ? await fromList(db, wanted) : await this.fromServer(source, wanted);
      for (const name of wanted) answers.get(name)?.push(found.get(name));
    }
    return (name) => merged(answers.get(name ?? "") ?? []);
  }

  /** Cases wait while this runs, so it gives up on whatever is left after two time-outs. */
  private async fromServer(source: Source, names: string[]): Promise<Map<string, Answer>> {
    const found = new Map<string, Answer>();
    const giveUpAt = Date.now() + 2 * this.settings.timeoutSeconds * 1000;
    const left = [...names];
    const work = async () => {
      for (let name; (name = left.shift());)
        found.set(name, await this.answerOf(source, name, giveUpAt));
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return found;
  }

  private async answerOf(source: Source, name: string, giveUpAt: number): Promise<Answer> {
    const key = `${source.name} ${name}`;
    const known = this.kept.get(key);
    const now = Date.now();
    if (known && known.until > now) return known.answer;
    if (now > giveUpAt || now < (this.restingUntil.get(source) ?? 0)) return undefined;
    try {
      const answer = {
        holder: await ask(source, name, this.settings),
        asOf: new Date().toISOString(),
      };
      this.keep(key, answer);
      return answer;
    } catch (error) {
      const rest = error instanceof Busy ? error.milliseconds : REST_AFTER_FAILURE;
      if (error instanceof BadName) this.keep(key, undefined);
      else this.restingUntil.set(source, Date.now() + rest);
      this.warn(`directory.${source.name} could not be asked: ${reasonOf(error)}`);
      return undefined;
    }
  }

  private keep(key: string, answer: Answer): void {
    if (this.kept.size >= MOST_KEPT) this.kept.clear();
    const until = Date.now() + (answer?.holder ? KEEP_HOLDER : KEEP_ABSENCE);
    this.kept.set(key, { answer, until });
  }
}

/** fetch hides the cause of a failure one level down. */
export function reasonOf(error: unknown): string {
  const { name, message, cause } = error as Error;
  if (name === "TimeoutError") return "it did not answer in time";
  return cause instanceof Error
    ? cause.message || String((cause as NodeJS.ErrnoException).code)
    : message;
}

async function fromList(db: Db, names: string[]): Promise<Map<string, Answer>> {
  const rows = await domainsNamed(db, names);
  const holders = new Map(rows.map((row) => [row.name, holderOf(row)]));
  const list = rows.length < names.length ? await importedList(db) : undefined;
  const asOf = list && !list.doubtful ? list.modified : null;
  return new Map(names.map((name) => [name, { holder: holders.get(name) ?? null, asOf }]));
}

function merged(answers: Answer[]): Listing {
  const partial = answers.includes(undefined);
  const holders = answers.flatMap((answer) => answer?.holder ?? []);
  const dates = answers.flatMap((answer) => answer?.asOf ?? []).sort();
  const holder = holders.length > 0 ? holders.reduce(filledIn) : null;
  return { holder, asOf: partial ? null : (dates.at(-1) ?? null), partial };
}

/** A party's addresses all come from one source, and media status from the first that knows it. */
function filledIn(first: Holder, later: Holder): Holder {
  const registrant = first.registrantEmail ? first : later;
  const registrar = first.registrarEmail ? first : later;
  const media = first.media ?? later.media;
  const holder: Holder = {
    ...later,
    ...first,
    registrantEmail: registrant.registrantEmail,
    registrarEmail: registrar.registrarEmail,
    media,
  };
  if (!registrant.otherRegistrantEmails) delete holder.otherRegistrantEmails;
  if (!registrar.otherRegistrarEmails) delete holder.otherRegistrarEmails;
  if (media !== null) delete holder.mediaDoubt;
  return holder;
}

function canAdd({ name }: { name: string }, holder: Holder | null): boolean {
  if (!holder?.registrantEmail || !holder.registrarEmail) return true;
  return holder.media === null && name !== "rdap";
}
