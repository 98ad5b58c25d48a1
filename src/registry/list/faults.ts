import { domainToUnicode } from "node:url";
import type { ListFault, ListFaultGroup } from "../../rules/notices/list-facts.js";
import { sha256 } from "../../store/chain.js";

const MOST_NAMED = 10;
/** Past this, the faults of a kind are a habit of the export, and one more of them is no news. */
const MOST_TOLD_APART = 300;

export type Place = Pick<ListFault, "line" | "sheet">;

/** `problem` words it for the log and `docket doctor`. */
export type Fault = ListFault & { kind: ListFaultGroup["kind"]; problem: string };

type Group = Omit<ListFaultGroup, "examples"> & { examples: Fault[]; marks: string[] };

/** What could not be read in a list that is good otherwise. A million rows may have the same fault. */
export class ListFaults {
  private readonly groups = new Map<Fault["kind"], Group>();

  readonly add = (fault: Fault): void => {
    const { kind, domain, column, cell, sheet } = fault;
    const group = this.groups.get(kind) ?? { kind, count: 0, examples: [], marks: [] };
    this.groups.set(kind, group);
    if (++group.count <= MOST_NAMED) group.examples.push(fault);
    if (group.count > MOST_TOLD_APART) return;
    group.marks.push(sha256(JSON.stringify([kind, domain, column, cell, sheet])).slice(0, 12));
  };

  of(kind: Fault["kind"]): { count: number; examples: Fault[] } | undefined {
    return this.groups.get(kind);
  }

  /** Some registered names may be missing from what was read. */
  get hasLostRows(): boolean {
    return this.groups.has("domain") || this.groups.has("sheet");
  }

  /** They know a fault again in a later export, on whatever line. */
  get marks(): string[] {
    return [...this.groups.values()].flatMap(({ kind, count, marks }) =>
      count > MOST_TOLD_APART ? [kind] : marks,
    );
  }

  get summary(): ListFaultGroup[] {
    return [...this.groups.values()].map(({ kind, count, examples }) => ({
      kind,
      count,
      examples,
    }));
  }

  get lines(): string[] {
    return [...this.groups.values()].flatMap(({ count, examples }) => [
      ...examples.map(describeFault),
      ...(count > examples.length ? [`${count - examples.length} more like these`] : []),
    ]);
  }
}

export function describeFault(fault: Place & Pick<Fault, "problem" | "domain">): string {
  const { sheet, line, domain, problem } = fault;
  const where = sheet ? `sheet "${sheet}", line ${line}` : `line ${line}`;
  return domain ? `${where}: ${problem} (${domainToUnicode(domain)})` : `${where}: ${problem}`;
}
