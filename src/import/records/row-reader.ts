import type { Issue } from "../../kit";
import { CellError, count, type Fault } from "../../tabular/faults";
import { isRecord } from "../../tabular/formats/json";
import { isBlank, type Row, type Table } from "../../tabular/table";
import { attempt, type ColumnReader } from "../columns/column-reader";
import type { Draft, DraftRow } from "./kind";

/** An id that marks the sums under a table, and no record. */
export const TOTALS = /^(grand |sub)?totals?:?$/i;

/** Turns the rows of one table into drafts, and finds the cell behind a field's fault. */
export class RowReader {
  readonly faults: Fault[] = [];
  /** The cells of lenient fields that could not be read. */
  readonly passedOver: Fault[] = [];
  private readonly itemReaders: readonly ColumnReader[];

  constructor(
    private readonly table: Table,
    private readonly readers: readonly ColumnReader[],
    private readonly empty: null | undefined,
  ) {
    this.itemReaders = readers.filter(({ source }) => source.item !== undefined);
  }

  /** The reader of a field's own column, or of the column for one of its items. */
  readerOf(field: unknown, item?: unknown): ColumnReader | undefined {
    return this.readers.find(({ source }) => source.field.name === field && source.item === item);
  }

  /** Nothing if the row's cells cannot be trusted to stand under their headers. */
  read(row: Row): DraftRow | undefined {
    const misfit = this.misfit(row);
    if (misfit) return void this.faults.push({ row: row.number, message: misfit });
    const draft: Draft = {};
    const known = this.faults.length;
    for (const reader of this.readers) {
      const { field, item } = reader.source;
      const value = attempt(() => this.value(row, reader));
      if (value instanceof CellError) {
        const list = field.isLenient && !reader.isMapped ? this.passedOver : this.faults;
        list.push(reader.faultAt(row, value.message));
      } else if (item === undefined) {
        draft[field.name] = value;
      } else if (value) {
        draft[field.name] = [draft[field.name] ?? [], value].flat();
      }
    }
    return {
      number: row.number,
      draft,
      hasFaults: this.faults.length > known,
      text: (field) => this.readerOf(field)?.written(row) ?? "",
      addFault: (field, message) => this.addFault(row, draft, { path: [field], message }),
    };
  }

  /** `issue.path` starts at a field of `draft`. */
  addFault(row: Row, draft: Draft, { path: [name, index], message }: Issue): void {
    const item = itemAt(draft, name, index);
    const own = isRecord(item) ? this.readerOf(name, item.name) : undefined;
    const reader = own ?? this.readerOf(name);
    this.faults.push(reader?.faultAt(row, message) ?? { row: row.number, message });
  }

  /** The items that have a cell of their own in `row`, unless it also has one for their whole list. */
  editedItems(row: Row): [field: string, item: string][] {
    return this.itemReaders.flatMap((reader): [string, string][] => {
      const { field, item } = reader.source;
      if (item === undefined || !reader.hasCell(row)) return [];
      return this.readerOf(field.name)?.hasCell(row) ? [] : [[field.name, item]];
    });
  }

  private value(row: Row, reader: ColumnReader): unknown {
    const { field } = reader.source;
    const value = reader.read(row);
    if (field.name === "id" && row === this.table.rows.at(-1) && TOTALS.test(reader.written(row))) {
      throw new CellError(
        "This looks like a row of totals. Remove it, or move it up if it is a record.",
      );
    }
    if (value !== undefined) return value;
    if (field.required) throw new CellError(`Every row needs its ${field.name}.`);
    return reader.hasCell(row) ? this.empty : undefined;
  }

  private misfit({ cells }: Row): string | undefined {
    const { format, header } = this.table;
    if (format !== "csv") return undefined;
    const width = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    if (width > header.length) {
      return `It has ${width} cells, but the header has ${count(header.length, "column")}. Put a cell that holds the separator in double quotes.`;
    }
    if (cells.length === 1 && header.length > 1) {
      return `It has 1 cell, but the header has ${header.length} columns. Remove the row if it is a note, or add its separators.`;
    }
    return undefined;
  }
}

/** The item of a list that the first two steps of an issue's path lead to. */
export function itemAt(draft: Draft, field: unknown, index: unknown): unknown {
  const items: unknown[] = [draft[String(field)]].flat();
  return items[Number(index)];
}
