import type { Db } from "../../store/database.js";
import * as store from "../../store/queries/complaints.js";
import type { Complaint } from "../../store/rows.js";
import { LoadedKeys } from "./loaded-keys.js";

/** Who has complained on which case, and the complaints that have yet to be written. */
export class ComplaintSet {
  private added: Complaint[] = [];
  private readonly pairs = new Set<string>();
  private readonly loadedPairs = new LoadedKeys();
  private readonly refsByNumber = new Map<string, string[]>();
  private readonly loadedNumbers = new LoadedKeys();

  constructor(private readonly db: Db) {}

  add(complaints: Complaint[]): void {
    for (const complaint of complaints) {
      this.added.push(complaint);
      this.pairs.add(pairOf(complaint.returnAddress ?? "", complaint.ref));
      this.noteNumber(complaint);
    }
  }

  /** Those of these cases on which one of these addresses has complained. */
  async casesComplainedOn(addresses: string[], refs: string[]): Promise<string[]> {
    const pairsOn = (ref: string) => addresses.map((address) => pairOf(address, ref));
    await this.loadedPairs.ensure(refs.flatMap(pairsOn), async (fresh) => {
      const asked = fresh.map((pair) => JSON.parse(pair) as { address: string; ref: string });
      const found = await store.complaintsByAddress(this.db, asked);
      for (const { address, ref } of found) this.pairs.add(pairOf(address, ref));
    });
    return refs.filter((ref) => pairsOn(ref).some((pair) => this.pairs.has(pair)));
  }

  /** The references of the cases that these numbers stand for: their own, or a complaint's. */
  async refsOf(numbers: string[]): Promise<string[]> {
    await this.loadedNumbers.ensure(numbers, async (fresh) => {
      for (const found of await store.complaintsNumbered(this.db, fresh)) this.noteNumber(found);
    });
    return numbers.flatMap((number) => this.refsByNumber.get(number) ?? number);
  }

  /** Every complaint on these cases, in the order of their numbers. */
  async on(refs: string[]): Promise<Complaint[]> {
    if (refs.length === 0) return [];
    const wanted = new Set(refs);
    const stored = await store.complaintsOn(this.db, refs);
    return [...stored, ...this.added.filter(({ ref }) => wanted.has(ref))];
  }

  async save(): Promise<void> {
    await store.addComplaints(this.db, this.added);
    this.added = [];
  }

  private noteNumber({ number, ref }: Complaint): void {
    const refs = this.refsByNumber.get(number) ?? [];
    refs.push(ref);
    this.refsByNumber.set(number, refs);
  }
}

function pairOf(address: string, ref: string): string {
  return JSON.stringify({ address, ref });
}
