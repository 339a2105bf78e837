import type { Issue, Kit } from "../../kit";
import type { DateOrder } from "../../tabular/cells/dates";
import { checkDraft } from "./check-draft";
import { Columns, type Layout, type Mapping } from "../columns/columns";
import { excerpt, type Fault, FileError } from "../../tabular/faults";
import { type FileOptions, readTable } from "../../tabular/read-table";
import { isBlank, type Row, type Table, textOf } from "../../tabular/table";
import type { RecordKind } from "./kind";
import { type Draft, pick, RowReader } from "./row-reader";

export interface ReadOptions extends FileOptions {
  readonly map?: readonly Mapping[];
  /** For dates such as `03/04/2026`, where no other date in the column settles it. */
  readonly dateOrder?: DateOrder;
  /** Called for every row: first as it is read, when the total is unknown, then as it is checked. */
  readonly onProgress?: (done: number, total?: number) => void;
}

/** What a file holds. */
export interface Reading<T> {
  /** Of use only if there are no faults: until then, a faulty row is here in part or not at all. */
  readonly records: readonly T[];
  /** `faultsError` makes one error of them. */
  readonly faults: readonly Fault[];
  /** The cells of rows that do not fit the header. Any of them may be an id that another row names. */
  readonly strayCells: ReadonlySet<string>;
  /** What the user should know though nothing is wrong, a sentence each. */
  readonly notes: readonly string[];
  /** The attributes that the row of `records[index]` sets or clears, unless it gives a whole list. */
  editedAttributes(index: number): string[];
  /** Finds the row and column of a later fault in `records[index]`. The issue's path starts at a field. */
  locate(index: number, issue: Issue): Fault;
}

/** What is kept of a record's row. */
interface Origin {
  readonly row: number;
  readonly editedAttributes: string[];
}

/**
 * Reads a CSV, TSV, xlsx or JSON file (`-` for standard input), and checks each row as the API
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
  const table = await readTable(file, `${kind.noun}s`, {
    ...options,
    score: (cells) => columns.score(cells),
    onRow: () => options.onProgress?.(++rowsRead),
  });
  if (table.header.length === 0) throw new FileError("The file is empty.");
  const layout = columns.layout(table.header);
  const reader = new RowReader(table, layout, kind.empty, options.dateOrder);
  const findRepeats = repeatFinder(kind);

  const [records, origins, faults]: [T[], Origin[], Fault[]] = [[], [], []];
  const strayCells = new Set<string>();
  for (const [index, row] of table.rows.entries()) {
    options.onProgress?.(index + 1, table.rows.length);
    if (repeatsHeader(row, table)) continue;
    const draft = reader.read(row, faults);
    if (!draft) {
      for (const cell of row.cells) strayCells.add(textOf(cell).trim());
      continue;
    }
    const repeats = findRepeats(draft, row);
    const { record, issues } = checkDraft(draft, kind, kit);
    for (const issue of [...repeats, ...issues]) faults.push(reader.locate(row, draft, issue));
    if (!record) continue;
    records.push(record);
    origins.push({ row: row.number, editedAttributes: reader.editedAttributes(row) });
  }
  const notes = [...notesOn(table, layout), ...notesOnLists(table, layout)];
  return {
    records,
    faults,
    strayCells,
    notes,
    ...traceBack(records, origins, table.header, layout),
  };
}

/** Holds on to no cell, so that a large file is out of memory by the time its records are used. */
function traceBack<T extends object>(
  records: readonly T[],
  origins: readonly Origin[],
  header: readonly string[],
  { sources }: Layout,
): Pick<Reading<T>, "editedAttributes" | "locate"> {
  return {
    editedAttributes: (index) => origins[index]?.editedAttributes ?? [],
    locate(index, { path: [name = ""], message }) {
      const row = origins[index]?.row ?? 0;
      const source = sources.find(({ field }) => field.name === name);
      if (!source) return { row, message };
      const value: unknown = Reflect.get(records[index] ?? {}, name);
      const text = typeof value === "string" ? value : JSON.stringify(value);
      return { row, column: pick(header, source.columns).join(" + "), value: text, message };
    },
  };
}

/** Remembers the values of unique fields, and objects to one that comes again. */
function repeatFinder({ fields }: RecordKind<object>): (draft: Draft, row: Row) => Issue[] {
  const seen = fields
    .filter((it) => it.unique)
    .map(({ name }) => [name, new Map<unknown, number>()] as const);
  return (draft, { number }) =>
    seen.flatMap(([name, rows]) => {
      const earlier = rows.get(draft[name]);
      if (earlier) return [{ path: [name], message: `Row ${earlier} has the same ${name}.` }];
      if (draft[name]) rows.set(draft[name], number);
      return [];
    });
}

/** As on each page of a report, or where two files were joined. */
function repeatsHeader({ cells }: Row, { header }: Table): boolean {
  return header.length > 1 && header.every((name, column) => textOf(cells[column]) === name);
}

function notesOn(table: Table & { guessedEncoding?: boolean }, { unused }: Layout): string[] {
  const { header, rows } = table;
  const nameless = new Set(unused.filter((column) => header[column] === ""));
  const filled = new Set<number>();
  if (table.format === "xlsx" || nameless.size > 0) {
    for (const { cells } of rows) {
      cells.forEach((cell, column) => {
        if ((nameless.has(column) || column >= header.length) && !isBlank(cell)) filled.add(column);
      });
    }
  }
  const names = [
    ...unused
      .filter((column) => !nameless.has(column))
      .map((column) => excerpt(header[column] ?? "")),
    ...Array.from(filled, (column) => `#${column + 1} (no header)`),
  ];
  const notes = names.length > 0 ? [`Columns ignored: ${names.join(", ")}.`] : [];
  if (table.guessedEncoding) {
    notes.push("The file was read as Windows-1252. If it is in another encoding, add --encoding.");
  }
  return notes;
}

/** "billing, sales" may be one department's name, but more often two were meant. */
function notesOnLists({ rows }: Table, { sources }: Layout): string[] {
  return sources.flatMap(({ field, columns: [column] }) => {
    if (!field.isOpenList || column === undefined) return [];
    const row = rows.find(({ cells }) => {
      const cell = cells[column];
      return typeof cell === "string" && /[,;]/.test(cell) && !/["|\n]/.test(cell);
    });
    if (!row) return [];
    const cell = excerpt(textOf(row.cells[column]));
    return `Row ${row.number} has ${cell} as one item of ${field.name}. To give several, separate them with a bar: a|b.`;
  });
}
