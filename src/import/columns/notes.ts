// What a user is told about how the columns of a file were read.
import { excerpt, option, some } from "../../tabular/faults";
import { isBlank, type Table, textOf } from "../../tabular/table";
import type { ColumnReader } from "./column-reader";
import { headerKey } from "./headers";
import type { Layout } from "./layout";
import { pick } from "./sources";

const MOST_IGNORED_SHOWN = 50;
const MOST_REMARKS_SHOWN = 10;

export function notesOnColumns(table: Table, layout: Layout): string[] {
  const read = layout.readers.flatMap((reader) => howRead(reader, table));
  const ignored = ignoredColumns(table, layout);
  return [
    ...(read.length > 0 ? [`Columns read: ${read.join("; ")}.`] : []),
    ...layout.misfits.map(
      ({ source, fault: { column = "", row, value = "", message } }) =>
        `The column ${excerpt(column)} was left out, because none of its cells fits ${source.field.name}. Row ${row} has ${excerpt(value)}: ${message}`,
    ),
    ...(ignored.length > 0
      ? [`Columns ignored: ${some(ignored, String, MOST_IGNORED_SHOWN)}.`]
      : []),
  ];
}

/** "billing, sales" may be one department's name, but more often two were meant. */
export function notesOnLists({ rows }: Table, { readers }: Layout): string[] {
  const isSuspect = (cell: unknown): cell is string =>
    typeof cell === "string" && /[,;]/.test(cell) && !/["|\n]/.test(cell);
  return readers.flatMap(({ source }) => {
    if (source.field.list !== "open" || source.item !== undefined) return [];
    const row = rows.find(({ cells }) => pick(cells, source).some(isSuspect));
    if (!row) return [];
    const cell = textOf(pick(row.cells, source).find(isSuspect));
    const flag = cell.includes(";") ? option("list-separator", ";") : "--list-separator ,";
    return `Row ${row.number} has ${excerpt(cell)} as one item of ${source.field.name}. If it is several, add ${flag} or separate them with a bar: a|b.`;
  });
}

/** Nothing for a column that has the field's own name, and was read without any choice. */
function howRead({ source, header, remarks }: ColumnReader, table: Table): string[] {
  const target = source.field.name + (source.item === undefined ? "" : `.${source.item}`);
  if (headerKey(header) === headerKey(target) && remarks.size === 0) return [];
  const names = pick(table.header, source).map((it = "") => excerpt(it));
  const isRepeated = names.length > 1 && new Set(names).size === 1;
  const columns = isRepeated ? `${names[0]} (${names.length} columns)` : names.join(" + ");
  const how =
    remarks.size > 0 ? ` (${some([...remarks.values()], String, MOST_REMARKS_SHOWN)})` : "";
  return [`${columns} as ${target}${how}`];
}

function ignoredColumns({ header, rows, format, parents }: Table, layout: Layout): string[] {
  const used = new Set([...layout.readers, ...layout.misfits].flatMap((it) => it.source.columns));
  const isUsed = (column: number | undefined): boolean =>
    column !== undefined && (used.has(column) || isUsed(parents?.get(column)));
  // An object in JSON is listed by the keys in it.
  const objects = new Set(parents?.values());
  const unused = [...header.keys()].filter((column) => !isUsed(column) && !objects.has(column));

  const nameless = new Set(unused.filter((column) => header[column] === ""));
  const filled = new Set<number>();
  if (format === "xlsx" || nameless.size > 0) {
    for (const { cells } of rows) {
      cells.forEach((cell, column) => {
        if ((nameless.has(column) || column >= header.length) && !isBlank(cell)) filled.add(column);
      });
    }
  }
  const named = unused.filter((it) => !nameless.has(it)).map((it) => excerpt(header[it] ?? ""));
  return [...new Set(named), ...Array.from(filled, (column) => `#${column + 1} (no header)`)];
}
