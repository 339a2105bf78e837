import type { CellHints } from "../../tabular/cells/hints";
import type { Table } from "../../tabular/table";

/** What a column can be called. Case, accents, punctuation and a plural's `s` do not count. */
export interface Heading {
  /** The name in `--map`. */
  readonly name: string;
  /** Headers that mean just this. Two such columns in one file are ambiguous. */
  readonly synonyms?: readonly string[];
  /** Headers that may mean this, the likeliest first. They count only where nothing else does. */
  readonly guesses?: readonly string[];
}

/** What a parser may ask about the rest of its column. */
export interface CellContext extends CellHints {
  readonly header: string;
  /** Whether `--map` chose the column. */
  readonly isMapped: boolean;
  readonly durationUnit?: string;
  /** Each different text in the column. */
  texts(): readonly string[];
}

/** Columns that together stand in for a field's own. */
export interface Parts {
  readonly headings: readonly Heading[];
  /** How many of them a file must have. The default is 1. */
  readonly least?: number;
  /** Whether the field's own header, beside one guessed part, is the other: "Name" and "Vorname". */
  readonly includesOwn?: boolean;
  /** Makes one cell of theirs. */
  readonly join: (cells: readonly string[]) => string;
}

/** One field of a record, as a file gives it. */
export interface Field extends Heading {
  /** The file must have its column, and every row a value. */
  readonly required?: boolean;
  /** A list may take several columns. An open one takes any text, so a wrong separator is no fault. */
  readonly list?: "open" | "checked";
  /** Unless `--map` chose the column, a cell that cannot be read gets a note and is passed over. */
  readonly isLenient?: boolean;
  /** Its cells may prove the order of day and month for the whole file. */
  readonly hasDates?: boolean;
  /** HR files use the field's very name for a count. */
  readonly mayHoldCounts?: boolean;
  /** Reads a cell that is not empty, or throws a `CellError`. */
  readonly parse: (text: string, context: CellContext) => unknown;
  /** Adapts a JSON list or object. */
  readonly fromJson?: (value: object) => unknown;
  /** Reads a column for one item, named `FIELD.NAME`. Undefined means that the row lacks the item. */
  readonly parseItem?: (name: string, text: string) => object | undefined;
  /** Gives the item, as it is written in a list, for a cell under its name in a matrix. */
  readonly matrixItem?: (name: string, text: string) => string;
  readonly parts?: readonly Parts[];
  /** A field that is read in place of this one, and in preference to the headers `lastGuesses`. */
  readonly alternative?: { readonly name: string; readonly lastGuesses: readonly string[] };
}

/** A row's fields as plain data, not yet checked. A field whose cell has a fault is missing. */
export type Draft = Record<string, unknown>;

/** One row that has been read. */
export interface DraftRow {
  readonly number: number;
  readonly draft: Draft;
  readonly hasFaults: boolean;
  /** A field's cell as the file has it. */
  text(field: string): string;
  addFault(field: string, message: string): void;
}

/** What an {@link Assembler} knows of its file, and can say about it. */
export interface FileContext {
  /** The header of a field's column, if it has one. */
  header(field: string): string | undefined;
  isGuessed(field: string): boolean;
  addNote(note: string): void;
  addFault(message: string): void;
}

/** Turns the rows of one file into what the input class takes. */
export interface Assembler {
  /** Whether the rows with one id come together. If not, each comes alone. */
  readonly joinsRows: boolean;
  /** The record's draft with the row that it mainly comes from, or nothing to leave it out. */
  assemble(rows: readonly [DraftRow, ...DraftRow[]]): { draft: Draft; row: DraftRow } | undefined;
  /** Called after the last row. */
  finish(): void;
}

/** A kind of record that a file can hold. */
export interface RecordKind<T extends object> {
  /** In the singular, such as "clerk". */
  readonly noun: string;
  /** The `@InputType` class that checks each record. */
  readonly Input: new () => T;
  readonly fields: readonly Field[];
  /** What an empty cell gives: null clears a stored value, undefined leaves the field out. */
  readonly empty: null | undefined;
  assembler(file: FileContext): Assembler;
  /** What to try, by the look of the cells, when a required field has no column. */
  advice?(table: Table): string;
}
