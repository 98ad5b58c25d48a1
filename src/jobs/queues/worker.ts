/** Runs one job, never twice at once. Being woken while it runs makes it run once more. */
export class Worker {
  private current: Promise<void> | null = null;
  private woken = false;
  private stopped = false;

  constructor(
    private readonly job: () => Promise<unknown>,
    private readonly onFailure: (error: Error) => void,
  ) {}

  /** Resolves when the job has run to its end at least once since the call. Never rejects. */
  run(): Promise<void> {
    this.woken = true;
    this.current ??= this.work();
    return this.current;
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.current;
  }

  private async work(): Promise<void> {
    while (this.woken && !this.stopped) {
      this.woken = false;
      await this.job().catch(this.onFailure);
    }
    this.current = null;
  }
}

export interface Jobs<Name extends string> {
  wake(name: Name): void;
  /** Waits for the work in hand. */
  stop(): Promise<void>;
}
