import type { Issue, Kit } from "../../kit";
import { groupBy } from "../../model/group-by";
import { type Fault, faultLines, FileError } from "../../tabular/faults";
import { readTable } from "../../tabular/read-table";
import { type Row, type Table, textOf } from "../../tabular/table";
import { attempt } from "../columns/column-reader";
import { Columns } from "../columns/columns";
import { type Layout, layoutOf } from "../columns/layout";
import { notesOnColumns, notesOnLists } from "../columns/notes";
import { checkDraft } from "./check-draft";
import type { Assembler, DraftRow, RecordKind } from "./kind";
import type { ReadOptions } from "./options";
import { itemAt, RowReader } from "./row-reader";

/** What a file holds. */
export interface Reading<T> {
  /** Of use only if there are no faults: until then, a faulty row is here in part or not at all. */
  readonly records: readonly T[];
  /** `faultsError` makes one error of them. */
  readonly faults: readonly Fault[];
  /** The cells of rows that do not fit the header. Any of them may be an id that another row names. */
  readonly strayCells: ReadonlySet<string>;
  /** What the user should know though nothing is wrong. */
  readonly notes: readonly string[];
  /** The items of a list that the row of `records[index]` sets or clears one by one. */
  editedItems(index: number, field: string): string[];
  /** Finds the row and column of a later fault in `records[index]`. The issue's path starts at a field. */
  locate(index: number, issue: Issue): Fault;
}

/** What is kept of a record's row. */
interface Origin {
  readonly row: number;
  readonly editedItems: readonly [field: string, item: string][];
}

/**
 * Reads a CSV, TSV, xlsx or JSON file (`-` for standard input), and checks each record as the API
 * would. Throws a {@link FileError} if the file as a whole cannot be read.
 */
export async function readRecords<T extends object>(
  file: string,
  kind: RecordKind<T>,
  kit: Kit,
  options: ReadOptions = {},
): Promise<Reading<T>> {
  const columns = new Columns(kind.fields, options.map ?? []);
  let rowsRead = 0;
  const read = await readTable(file, `${kind.noun}s`, {
    ...options,
    score: (cells) => columns.score(cells),
    isPlainHeader: (cells) => columns.isPlainHeader(cells),
    onRow: () => options.onProgress?.(++rowsRead),
  });
  if (read.header.length === 0) throw new FileError("The file is empty.");
  const table = { ...read, rows: read.rows.filter((row) => !repeatsHeader(row, read)) };
  const layout = layoutOf(table, kind, columns, options);
  const { records, origins, notes, ...rest } = recordsOf(table, layout, kind, kit, options);
  if (!options.listSeparator) notes.push(...notesOnLists(table, layout));
  if (table.guessedEncoding) {
    notes.push("The file was read as Windows-1252. If it is in another encoding, add --encoding.");
  }
  return {
    ...rest,
    records,
    notes: [...notesOnColumns(table, layout), ...notes],
    ...traceBack(records, origins, headersOf(layout)),
  };
}

function recordsOf<T extends object>(
  table: Table,
  { readers }: Layout,
  kind: RecordKind<T>,
  kit: Kit,
  { onProgress }: ReadOptions,
): { records: T[]; origins: Origin[]; faults: Fault[]; strayCells: Set<string>; notes: string[] } {
  const reader = new RowReader(table, readers, kind.empty);
  const [records, origins, notes]: [T[], Origin[], string[]] = [[], [], []];
  const strayCells = new Set<string>();
  const assembler = kind.assembler({
    header: (field) => reader.readerOf(field)?.header,
    isGuessed: (field) => reader.readerOf(field)?.source.by === "guess",
    addNote: (note) => notes.push(note),
    addFault: (message) => reader.faults.push({ row: 0, message }),
  });
  let done = 0;
  for (const group of groupsOf(table, reader, assembler)) {
    const rows = new Map<DraftRow, Row>();
    for (const row of group) {
      onProgress?.(++done, table.rows.length);
      const drafted = reader.read(row);
      if (drafted) rows.set(drafted, row);
      else for (const cell of row.cells) strayCells.add(textOf(cell));
    }
    const [first, ...others] = rows.keys();
    const assembled = first && assembler.assemble([first, ...others]);
    if (!assembled) continue;
    const main = rows.get(assembled.row) ?? group[0];
    const { record, issues } = checkDraft(assembled.draft, kind, kit);
    for (const issue of issues) {
      // An item of a list may come from any of the rows.
      const [field, index] = issue.path;
      const item = itemAt(assembled.draft, field, index);
      const [, row = main] =
        [...rows].find(([{ draft }]) => item && [draft[String(field)]].flat().includes(item)) ?? [];
      reader.addFault(row, assembled.draft, issue);
    }
    if (!record) continue;
    records.push(record);
    origins.push({ row: main.number, editedItems: reader.editedItems(main) });
  }
  assembler.finish();
  notes.push(...faultLines(reader.passedOver).map((line) => `Passed over: ${line}`));
  return { records, origins, faults: reader.faults, strayCells, notes };
}

/** The rows of each record. A row whose id cannot be read stands alone. */
function groupsOf(
  { rows }: Table,
  reader: RowReader,
  { joinsRows }: Assembler,
): Iterable<[Row, ...Row[]]> {
  const ids = joinsRows ? reader.readerOf("id") : undefined;
  return groupBy(rows, (row) => attempt(() => ids?.read(row)) ?? row).values();
}

function headersOf({ readers }: Layout): Map<unknown, string> {
  const own = readers.filter(({ source }) => source.item === undefined);
  return new Map(own.map(({ source, header }) => [source.field.name, header]));
}

/** Holds on to no cell, so that a large file is out of memory by the time its records are used. */
function traceBack<T extends object>(
  records: readonly T[],
  origins: readonly Origin[],
  headers: ReadonlyMap<unknown, string>,
): Pick<Reading<T>, "editedItems" | "locate"> {
  return {
    editedItems: (index, field) =>
      origins[index]?.editedItems.flatMap(([list, item]) => (list === field ? item : [])) ?? [],
    locate(index, { path: [name = ""], message }) {
      const [row, column] = [origins[index]?.row ?? 0, headers.get(name)];
      if (column === undefined) return { row, message };
      const value: unknown = Reflect.get(records[index] ?? {}, name);
      const text = typeof value === "string" ? value : JSON.stringify(value);
      return { row, column, value: text, message };
    },
  };
}

/** As on each page of a report, or where two files were joined. */
function repeatsHeader({ cells }: Row, { header }: Table): boolean {
  return header.length > 1 && header.every((name, column) => textOf(cells[column]) === name);
}
