import { IANAZone } from "luxon";

/** No zone now changes its offset between two quarter hours. */
const QUARTER_HOUR = 15 * 60_000;
const MOST_KEPT = 10_000;

/** Luxon asks Intl for every offset, which costs more than the rest of counting a deadline. */
class Zone extends IANAZone {
  private readonly offsets = new Map<number, number>();

  override offset(time: number): number {
    const quarter = Math.floor(time / QUARTER_HOUR);
    const offset = this.offsets.get(quarter) ?? super.offset(time);
    if (this.offsets.size >= MOST_KEPT) this.offsets.clear();
    this.offsets.set(quarter, offset);
    return offset;
  }
}

const zones = new Map<string, Zone>();

export function zoneNamed(name: string): IANAZone {
  const zone = zones.get(name) ?? new Zone(name);
  zones.set(name, zone);
  return zone;
}
