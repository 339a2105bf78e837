import type { DateOrder } from "../../tabular/cells/dates";

/** What a column can be called. Case, spacing, punctuation and a plural's `s` do not count. */
export interface Heading {
  /** The name in `--map`. */
  readonly name: string;
  readonly synonyms?: readonly string[];
}

/** What a parser may ask about the rest of its column. */
export interface CellContext {
  readonly dateOrder: () => DateOrder | undefined;
}

/** One field of an input class, as a file gives it. */
export interface Field extends Heading {
  /** The file must have its column, and every row a value. */
  readonly required?: boolean;
  /** No two rows may have the same value. */
  readonly unique?: boolean;
  /** A list whose items may be any text, so that a wrong separator is no fault. */
  readonly isOpenList?: boolean;
  /** Reads a cell that is not empty, or throws a `CellError`. */
  readonly parse: (text: string, context: CellContext) => unknown;
  /** Adapts a JSON list or object. Without it, the input class gets it as it is. */
  readonly fromJson?: (value: object) => unknown;
  /** Columns that may stand in for the field's own. `join` makes one cell of theirs. */
  readonly parts?: {
    readonly headings: readonly Heading[];
    readonly join: (cells: readonly string[]) => string;
  };
}

/** A kind of record that a file can hold, one to a row. */
export interface RecordKind<T extends object> {
  /** In the singular, such as "clerk". */
  readonly noun: string;
  /** The `@InputType` class that checks each row. */
  readonly Input: new () => T;
  /** A field named `attributes` can also be given as columns named `attributes.NAME`. */
  readonly fields: readonly Field[];
  /** What an empty cell gives: null clears a stored value, undefined leaves the field out. */
  readonly empty: null | undefined;
}
