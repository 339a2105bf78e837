/** The order of day, month and year in a date such as `03/04/26`. */
export type DateOrder = "dmy" | "mdy" | "ymd";

export type DecimalMark = "." | ",";

/** What settles a cell that could mean two things: the user's options, or the cells around it. */
export interface CellHints {
  /** In Luxon's tokens, or `excel` for a spreadsheet's count of days. */
  readonly dateFormat?: string;
  dateOrder(): DateOrder | undefined;
  decimalMark(): DecimalMark | undefined;
  /** Tells the user how the column was read. Only the first remark on a topic is kept. */
  remark(topic: string, text: string): void;
}

/** For a value that has no column around it. */
export function fixedHints(order?: DateOrder): CellHints {
  return { dateOrder: () => order, decimalMark: () => undefined, remark: () => undefined };
}
