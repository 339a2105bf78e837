import { StartupError } from "../model/errors";
import { groupBy } from "../model/group-by";
import { quote } from "../model/text/names";

/** The file cannot be used. The message names the cause and the way out. */
export class FileError extends StartupError {}

/** Thrown by a cell's parser. The reader adds the row, the column and the value. */
export class CellError extends Error {}

/** The cell is the right sort of thing for its column, but needs a correction or an option. */
export class UnclearCell extends CellError {}

/** One thing that is wrong in one row. */
export interface Fault {
  /** As a spreadsheet numbers it. In JSON, the record's place in the list, from 1. 0 for the file. */
  readonly row: number;
  /** The header as the file spells it. A fault of the whole row has none. */
  readonly column?: string;
  readonly value?: string;
  readonly message: string;
}

const LINES_SHOWN = 100;
const EXAMPLES_SHOWN = 5;
const CHARACTERS_SHOWN = 60;
/** What differs between the messages of like faults. */
const PARTICULARS = /"(?:[^"\\]|\\.)*"|\d+| Did you mean .*| Give an .*/g;

/** One error for all of a file's faults. */
export function faultsError(faults: readonly Fault[], consequence: string): FileError {
  const total = `The file has ${count(faults.length, "fault")}. ${consequence}`;
  return new FileError([...faultLines(faults), total].join("\n"));
}

/** A line for each kind of fault in each column, in the order of the rows. */
export function faultLines(faults: readonly Fault[]): string[] {
  const kinds = groupBy(
    faults.toSorted((a, b) => a.row - b.row),
    ({ column, message }) => `${column}\n${message.replace(PARTICULARS, "")}`,
  );
  const lines = [...kinds.values()].slice(0, LINES_SHOWN).map(([first, ...others]) => {
    if (others.length === 0) return describe(first);
    const rows = some(others, ({ row, value }) =>
      value === undefined || value === first.value ? `${row}` : `${row} (${excerpt(value)})`,
    );
    return `${describe(first)} ${count(others.length + 1, "row")} are like this: ${first.row}, ${rows}.`;
  });
  const hidden = kinds.size - lines.length;
  return hidden > 0 ? [...lines, `And ${count(hidden, "other kind")} of fault.`] : lines;
}

function describe({ row, column, value, message }: Fault): string {
  if (row === 0) return message;
  const place = [`Row ${row}`];
  if (column !== undefined) place.push(`column ${excerpt(column)}`);
  if (value !== undefined) place.push(`value ${excerpt(value)}`);
  return `${place.join(", ")}: ${message}`;
}

/** The first few items, and how many more there are. */
export function some<T>(
  items: readonly T[],
  show: (item: T) => string,
  most: number = EXAMPLES_SHOWN,
): string {
  const shown = items.slice(0, most).map(show).join(", ");
  return items.length > most ? `${shown} and ${count(items.length - most)} more` : shown;
}

/** An option as a user would type it. Bash would act on some characters even in double quotes. */
export function option(name: string, value: string): string {
  if (!/[$`!\\"\p{Cc}]/u.test(value)) return `--${name} "${value}"`;
  return `--${name} '${value.replace(/\p{Cc}/gu, " ").replaceAll("'", "'\\''")}'`;
}

/** Quotes the start of a user's text. */
export function excerpt(text: string): string {
  return quote(text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text);
}

/** `1,686 clerks`, or the number alone. */
export function count(amount: number, noun?: string): string {
  const digits = amount.toLocaleString("en");
  return noun === undefined ? digits : `${digits} ${noun}${amount === 1 ? "" : "s"}`;
}
