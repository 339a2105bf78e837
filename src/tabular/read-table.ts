import { FileError } from "./faults";
import { readCsv } from "./formats/csv";
import { decode } from "./formats/decode";
import { looksLikeJson, readJson } from "./formats/json";
import { readSource } from "./source";
import type { Table, TableOptions } from "./table";

/** What the user can say about a file that does not say it itself. */
export interface FileOptions {
  /** For text without a byte-order mark that is neither UTF-8 nor Windows-1252. */
  readonly encoding?: string;
  /** For a workbook in which several sheets fit. */
  readonly sheet?: string;
}

const ZIP = "504b0304";
const OLD_OFFICE = "d0cf11e0";

/** Tells the format by the content: standard input has no name, and names often lie. */
export async function readTable(
  file: string,
  listName: string,
  options: FileOptions & TableOptions,
): Promise<Table & { guessedEncoding?: boolean }> {
  const bytes = await readSource(file);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === ZIP) {
    // Loaded late, as its libraries take longer to load than most text files do to read.
    const { readXlsx } = await import("./formats/xlsx.js");
    return readXlsx(bytes, options.sheet, options);
  }
  if (signature === OLD_OFFICE) {
    throw new FileError(
      "The file is an xls workbook, or has a password. Save it as xlsx or CSV, without a password.",
    );
  }
  const { text, guessed } = decode(bytes, options.encoding);
  const isJson = looksLikeJson(text) || (/\.jsonl?$/i.test(file) && text.trim() !== "");
  const table = isJson ? readJson(text, listName, options) : readCsv(text, options);
  return { ...table, guessedEncoding: guessed };
}
