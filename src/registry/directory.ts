import type { Holder } from "../rules/case/case.js";
import type { Listing } from "../rules/input.js";
import type { Db } from "../store/database.js";
import { domainsNamed, listsAnyStatus } from "../store/queries/domains.js";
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

/** `holder` is null for a name that the source lacks, and undefined where it could not be asked. */
export interface SourcesWord {
  source: DirectorySettings["sources"][number]["name"];
  holder: Holder | null | undefined;
}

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
  lookUp(db: Db, names: string[]): Promise<(name: string | null) => Listing> {
    return this.inTurn(db, names, canAdd);
  }

  /** The same for showing to staff, where a later source is also asked for dates, statuses and servers. */
  lookUpInFull(db: Db, names: string[]): Promise<(name: string | null) => Listing> {
    return this.inTurn(
      db,
      names,
      (_, had) => !(had?.created && had.statuses?.length && had.nameservers),
    );
  }

  /** What each server says of these names at this moment, and what the list says, in that order. */
  async askAll(db: Db, names: string[]): Promise<Map<string, SourcesWord[]>> {
    const words = new Map<string, SourcesWord[]>(names.map((name) => [name, []]));
    const isList = ({ name }: { name: string }) => Number(name === "csv");
    for (const source of this.settings.sources.toSorted((a, b) => isList(a) - isList(b))) {
      for (const name of names) this.kept.delete(`${source.name} ${name}`);
      const found = await this.from(source, db, names);
      if (source.name === "csv") await forgetUnfilledStatuses(db, found);
      for (const [name, own] of words)
        own.push({ source: source.name, holder: found.get(name)?.holder });
    }
    return words;
  }

  private async inTurn(db: Db, names: string[], isWanted: typeof canAdd) {
    const answers = new Map<string, Answer[]>(names.map((name) => [name, []]));
    for (const source of this.settings.sources) {
      const wanted = [...answers]
        .filter(([, given]) => isWanted(source, merged(given).holder))
        .map(([name]) => name);
      const found = await this.from(source, db, wanted);
      for (const name of wanted) answers.get(name)?.push(found.get(name));
    }
    return (name: string | null) => merged(answers.get(name ?? "") ?? []);
  }

  private from(source: DirectorySettings["sources"][number], db: Db, names: string[]) {
    return source.name === "csv" ? fromList(db, names) : this.fromServer(source, names);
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

/** A column that is empty in every row says nothing of any name's statuses. */
async function forgetUnfilledStatuses(db: Db, found: Map<string, Answer>): Promise<void> {
  const empty = [...found.values()].flatMap((answer) =>
    answer?.holder?.statuses?.length === 0 ? answer.holder : [],
  );
  if (empty.length > 0 && !(await listsAnyStatus(db)))
    for (const holder of empty) delete holder.statuses;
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
  if (!first.statuses?.length && later.statuses) holder.statuses = later.statuses;
  if (media !== null) delete holder.mediaDoubt;
  return holder;
}

function canAdd({ name }: { name: string }, holder: Holder | null): boolean {
  if (!holder?.registrantEmail || !holder.registrarEmail) return true;
  return holder.media === null && name !== "rdap";
}
