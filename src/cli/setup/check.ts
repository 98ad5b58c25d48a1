/** Something works, but deserves attention. */
export class CheckWarning extends Error {}

export interface Check {
  name: string;
  /** Says what it found, or throws. */
  run(): Promise<string> | string;
  remedy: string;
  /** These are worth trying only if it passes. */
  next?: Check[];
}
