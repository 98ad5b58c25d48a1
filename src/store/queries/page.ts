/** One page of a list: how many rows, after how many. */
export interface Page {
  take: number;
  skip: number;
}
