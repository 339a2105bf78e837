import type { Attribute } from "../../model/clerks/clerk";
import type { Issue } from "../../kit";
import { type DateOrder, provenOrder } from "../../tabular/cells/dates";
import { readCell, readText } from "../../tabular/cells/text";
import type { Layout, Source } from "../columns/columns";
import { CellError, count, type Fault } from "../../tabular/faults";
import { isRecord } from "../../tabular/formats/json";
import { type Cell, isBlank, type Row, type Table, textOf } from "../../tabular/table";
import type { CellContext } from "./kind";

/** An id that marks the sums under a table, and no record. */
export const TOTALS = /^(grand |sub)?totals?:?$/i;

/** A row's fields as plain data, not yet checked. */
export type Draft = Record<string, unknown>;

const TEXTS_REMEMBERED = 1000;

interface ColumnState extends Source, CellContext {
  readonly parsed: Map<string, unknown>;
}

/** Turns the rows of one table into drafts, and finds the cell behind a field's fault. */
export class RowReader {
  private readonly sources: readonly ColumnState[];

  constructor(
    private readonly table: Table,
    private readonly layout: Layout,
    private readonly empty: null | undefined,
    dateOrder: DateOrder | undefined,
  ) {
    this.sources = layout.sources.map((source) => {
      let known: { order?: DateOrder } | undefined = dateOrder && { order: dateOrder };
      const prove = (): DateOrder | undefined =>
        provenOrder(table.rows.map((row) => valueAt(row, source.columns)));
      return {
        ...source,
        parsed: new Map(),
        dateOrder: () => (known ??= { order: prove() }).order,
      };
    });
  }

  /** A field that cannot be read is left out, and added to `faults`. */
  read(row: Row, faults: Fault[]): Draft | undefined {
    const misfit = this.misfit(row);
    if (misfit) return void faults.push({ row: row.number, message: misfit });
    const draft: Draft = {};
    const attempt = (columns: Source["columns"], step: () => void): void => {
      try {
        step();
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        faults.push(this.faultIn(row, columns, error.message));
      }
    };
    for (const source of this.sources) {
      attempt(source.columns, () => (draft[source.field.name] = this.field(row, source)));
    }
    for (const [name, column] of this.layout.attributes) {
      attempt([column], () => addAttribute(draft, name, row.cells[column]));
    }
    return draft;
  }

  /** `issue.path` starts at a field of the draft that was read from `row`. */
  locate(row: Row, draft: Draft, { path: [name, item], message }: Issue): Fault {
    const items: unknown[] = name === "attributes" ? [draft.attributes].flat() : [];
    const attribute = items[Number(item)];
    const column = isRecord(attribute)
      ? this.layout.attributes.get(String(attribute.name))
      : undefined;
    const source = this.sources.find(({ field }) => field.name === name);
    const columns = column === undefined ? source?.columns : [column];
    return columns ? this.faultIn(row, columns, message) : { row: row.number, message };
  }

  /** The attributes that have a cell of their own in `row`, unless it also has one for them all. */
  editedAttributes(row: Row): string[] {
    const list = this.sources.find(({ field }) => field.name === "attributes");
    if (list && this.has(row, list.columns)) return [];
    return [...this.layout.attributes]
      .filter(([, it]) => this.has(row, [it]))
      .map(([name]) => name);
  }

  private field(row: Row, source: ColumnState): unknown {
    const { field, columns, inParts } = source;
    const cells = columns.map((column) => (column === undefined ? undefined : row.cells[column]));
    const [cell] = cells;
    if (typeof cell === "object" && !inParts) return field.fromJson?.(cell) ?? cell;
    const texts = cells.map((it) => readCell(textOf(it)));
    if (texts.some(Boolean)) {
      const text = inParts ? field.parts?.join(texts) : texts[0];
      if (field.unique && row === this.table.rows.at(-1) && TOTALS.test(text ?? "")) {
        throw new CellError(
          "This looks like a row of totals. Remove it, or move it up if it is a record.",
        );
      }
      return parseOnce(source, text ?? "");
    }
    if (field.required) throw new CellError(`Every row needs its ${field.name}.`);
    return this.has(row, columns) ? this.empty : undefined;
  }

  /** A workbook stores no empty cell. Elsewhere, a cell that is not there says nothing. */
  private has({ cells }: Row, columns: Source["columns"]): boolean {
    return this.table.format === "xlsx" || columns.some((it) => cells[it ?? -1] !== undefined);
  }

  /** Why a row's cells cannot be trusted to stand under their headers, if that is so. */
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

  private faultIn(row: Row, columns: Source["columns"], message: string): Fault {
    const column = pick(this.table.header, columns).join(" + ");
    return { row: row.number, column, value: valueAt(row, columns), message };
  }
}

/** Teams and shifts repeat down a column. Sharing their values saves a large file time and memory. */
function parseOnce(column: ColumnState, text: string): unknown {
  const value = column.parsed.get(text) ?? column.field.parse(text, column);
  if (column.parsed.size < TEXTS_REMEMBERED) column.parsed.set(text, value);
  return value;
}

/** The cells of a source, less those of the parts that the file lacks. */
export function pick<T>(cells: readonly T[], columns: Source["columns"]): (T | undefined)[] {
  return columns.filter((it) => it !== undefined).map((it) => cells[it]);
}

function valueAt({ cells }: Row, columns: Source["columns"]): string {
  return pick(cells, columns).map(textOf).join(" + ");
}

function addAttribute(draft: Draft, name: string, cell: Cell): void {
  const text = readCell(textOf(cell));
  if (text === "") return;
  const attribute: Attribute = { name, value: readText(text) };
  draft.attributes = [draft.attributes ?? [], attribute].flat();
}
