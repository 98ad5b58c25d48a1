export interface Row {
  /** Where it begins, from 1. */
  line: number;
  cells: string[];
  /** The file ends in it, with no line break. */
  isUnended?: boolean;
}

/** A text file, or one sheet of a workbook. */
export interface Table {
  /** Given where the workbook has several. */
  sheet?: string;
  /** Absent in a workbook, whose cells cannot slip into the wrong column. */
  delimiter?: string;
  /** A few at a time, since a promise for each of a million rows is slow. */
  rows: AsyncIterable<Row[]>;
}

export interface ListFile {
  tables: Table[];
  /** Somewhere it has a date like 12.31.2020. */
  dotsInDoubt: boolean;
  countsFrom1904?: boolean;
  close?: () => void;
}

/** Each call reads from the start. */
export type Bytes = () => AsyncIterable<Buffer>;
