import type { Part } from "../mime/mime.js";

/** What a structured report states in its fields. */
export interface Report {
  /** Its words for the abuse, the most exact first. */
  types: string[];
  /** The links and names that it reports. */
  offenders: string[];
  /** Names that it gives beside those, such as a mail's origin or a step in a redirection. */
  hints: string[];
  /** The brands and the sites that it says are imitated or copied. */
  imitated: string[];
  /** The parts it was read from. */
  parts: Part[];
}

export const EMPTY_REPORT: Report = {
  types: [],
  offenders: [],
  hints: [],
  imitated: [],
  parts: [],
};
