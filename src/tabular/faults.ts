import { StartupError } from "../model/errors";
import { quote } from "../model/text/names";

/** The file cannot be used. The message names the cause and the way out. */
export class FileError extends StartupError {}

/** Thrown by a cell's parser. The reader adds the row, the column and the value. */
export class CellError extends Error {}

/** One thing that is wrong in one row. */
export interface Fault {
  /** As a spreadsheet numbers it. In JSON, the record's place in the list, from 1. */
  readonly row: number;
  /** The header as the file spells it. A fault of the whole row has none. */
  readonly column?: string;
  readonly value?: string;
  readonly message: string;
}

const FAULTS_SHOWN = 100;
const CHARACTERS_SHOWN = 60;

/** One error for all of a file's faults, a line each in the order of the rows. */
export function faultsError(faults: readonly Fault[], consequence: string): FileError {
  const shown = faults.toSorted((a, b) => a.row - b.row).slice(0, FAULTS_SHOWN);
  const lines = shown.map(({ row, column, value, message }) => {
    const place = [`Row ${row}`];
    if (column !== undefined) place.push(`column ${excerpt(column)}`);
    if (value !== undefined) place.push(`value ${excerpt(value)}`);
    return `${place.join(", ")}: ${message}`;
  });
  if (faults.length > shown.length) lines.push(`And ${count(faults.length - shown.length)} more.`);
  const total = `The file has ${count(faults.length, "fault")}. ${consequence}`;
  return new FileError([...lines, total].join("\n"));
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
