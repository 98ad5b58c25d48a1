/** Something in the domain list that could not be read. */
export interface ListFault {
  line: number;
  sheet?: string;
  domain?: string;
  column?: string;
  cell?: string;
  /** The earlier line that this one contradicts. */
  otherLine?: number;
}

/** Each kind is worded in templates/phrases under `list-fault`. */
export interface ListFaultGroup {
  kind:
    | ("address" | "date" | "media" | "damaged")
    | ("domain" | "short-row" | "disputed-party" | "disputed-detail")
    | ("media-column" | "media-gone" | "column-twice" | "sheet");
  count: number;
  examples: ListFault[];
}

export interface ListSummary {
  domains: number;
  faults: ListFaultGroup[];
}
