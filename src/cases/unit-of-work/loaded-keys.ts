/** Remembers what has been asked of the database, so that nothing is asked twice. */
export class LoadedKeys {
  private readonly keys = new Set<string>();

  /** Calls `load` with those of the keys that are new, if any are. */
  async ensure(keys: string[], load: (fresh: string[]) => Promise<void>): Promise<void> {
    const fresh = [...new Set(keys)].filter((key) => !this.keys.has(key));
    if (fresh.length === 0) return;
    await load(fresh);
    for (const key of fresh) this.keys.add(key);
  }
}
