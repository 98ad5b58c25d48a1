export interface Created {
  name: string;
  created: string;
}

/** A registrar's names around one of them, the nearest first. `after` begins with its own moment. */
export interface Neighbours {
  before: Created[];
  after: Created[];
}

/** Names are one burst while each follows the last this closely. A busy registrar needs the shorter gaps. */
const GAPS = [600_000, 60_000, 10_000];
const FEWEST_OTHERS = 2;

/**
 * The other names of the burst in which this one was created. Each side was cut at `most` names,
 * and a run that goes on past that is the registrar's usual trade, unless its gaps are the shortest.
 */
export function burstOf(name: string, { before, after }: Neighbours, most: number) {
  const own = after[0]?.created ?? "";
  const runs = GAPS.map((gap) => [runIn(before, own, gap), runIn(after, own, gap)]);
  const ending = runs.find((sides) => sides.every((run) => run.length < most));
  const [earlier = [], later = []] = ending ?? runs.at(-1) ?? [];
  const others = [...earlier.reverse(), ...later].filter((each) => each !== name);
  return { names: others.length >= FEWEST_OTHERS ? others : [], more: !ending };
}

function runIn(side: Created[], start: string, gap: number): string[] {
  const isApart = ({ created }: Created, n: number) =>
    Math.abs(Date.parse(created) - Date.parse(side[n - 1]?.created ?? start)) > gap;
  const end = side.findIndex(isApart);
  return side.slice(0, end < 0 ? undefined : end).map(({ name }) => name);
}
