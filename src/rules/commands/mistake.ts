import type { Facts } from "../notices/notice.js";

/** A command that cannot be carried out. The code is worded in templates/phrases, under `mistake`. */
export class Mistake extends Error {
  constructor(
    readonly code: string,
    readonly facts: Facts = {},
  ) {
    super(code);
  }
}
