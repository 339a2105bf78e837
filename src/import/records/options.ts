import type { DateOrder, DecimalMark } from "../../tabular/cells/hints";
import type { FileOptions } from "../../tabular/read-table";

/** An option of the form `FIELD=TEXT`. */
export type Mapping = readonly [field: string, text: string];

/** What the user can say about a file's columns and cells. */
export interface ReadOptions extends FileOptions {
  /** A field's column: a header, `#3` for the third, `#3-#5` for several, or empty for none. */
  readonly map?: readonly Mapping[];
  /** What a field's words stand for, as `high:2,low:0`. */
  readonly values?: readonly Mapping[];
  /** For dates such as `03/04/2026`, where no other date in the file settles it. */
  readonly dateOrder?: DateOrder;
  readonly dateFormat?: string;
  /** For numbers such as `1.200`, where no other number in the column settles it. */
  readonly decimalMark?: DecimalMark;
  /** For a column of durations whose header names no unit. */
  readonly durationUnit?: string;
  /** Separates the items of a list, as a bar does. */
  readonly listSeparator?: string;
  /** Called for every row: first as it is read, when the total is unknown, then as it is checked. */
  readonly onProgress?: (done: number, total?: number) => void;
}
