import { CsvError, type Options, parse } from "csv-parse/sync";
import { FileError } from "../faults";
import {
  best,
  HEADER_WITHIN,
  headerRank,
  isBlank,
  type Table,
  tableOf,
  type TableOptions,
  type TextRow,
} from "../table";

const SEPARATORS = [",", ";", "\t"];
/** Excel's way to name the separator. Saving such a file again pads the line. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
const SAMPLE_LENGTH = 64 * 1024;
const LAYOUT: Options = { record_delimiter: "\n", relax_column_count: true, trim: true };
/** Typed by hand, a quote inside a cell is often left as it is: Robert "Bob" Ek. */
const LENIENT: Options = { relax_quotes: true, trim: false, ltrim: true };

/** Reads text whose cells are separated by commas, semicolons or tabs. */
export function readCsv(text: string, options: TableOptions): Table {
  const body = text.replace(SEPARATOR_LINE, "");
  const delimiter = SEPARATOR_LINE.exec(text)?.[1] ?? findSeparator(body, options) ?? ",";
  return tableOf(readRows(body, delimiter, LAYOUT, options), "csv", options);
}

/** The separator that gives the best header. Counting them would trip over titles and lists. */
function findSeparator(text: string, options: TableOptions): string | undefined {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split("\n")
    .filter((line) => /[^\s,;"]/.test(line))
    .slice(0, HEADER_WITHIN);
  return best(SEPARATORS, (separator) =>
    Math.max(0, ...lines.map((line) => headerRank(line.split(separator), options))),
  );
}

function readRows(
  text: string,
  delimiter: string,
  layout: Options,
  options: TableOptions,
): TextRow[] {
  const rows: TextRow[] = [];
  let number = 0;
  const keep = (cells: string[]): null => {
    // Lenient parsing lets a quote that is never closed swallow rows up to the next one.
    if (layout.relax_quotes && cells.some((cell) => /^".*\n/.test(cell))) {
      throw brokenQuotes(number + 1);
    }
    number += 1;
    if (!cells.every(isBlank)) rows.push({ number, cells });
    options.onRow();
    return null;
  };
  // Without quotes there is nothing to parse, and splitting is several times faster.
  if (!text.includes('"')) {
    for (const line of text.replace(/\n$/, "").split("\n")) keep(line.split(delimiter));
    return rows;
  }
  try {
    parse(text, { ...layout, delimiter, on_record: keep });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (layout.relax_quotes) throw brokenQuotes(number + 1);
    return readRows(text, delimiter, { ...layout, ...LENIENT }, options);
  }
}

function brokenQuotes(row: number): FileError {
  return new FileError(
    `Row ${row} has a cell that starts with a quote and does not end with one. Close the quote, and double each quote inside the cell.`,
  );
}
