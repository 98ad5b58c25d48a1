const MOST_NAMED = 20;

/** What counts as unknown in a list. A million rows may have the same fault, so few are named. */
export class ListWarnings {
  private readonly named: string[] = [];
  private count = 0;

  readonly add = (warning: string): void => {
    if (++this.count <= MOST_NAMED) this.named.push(warning);
  };

  get lines(): string[] {
    const more = this.count - this.named.length;
    return more > 0 ? [...this.named, `${more} more like these`] : this.named;
  }
}
