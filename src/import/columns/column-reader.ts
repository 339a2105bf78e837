import { provenOrder } from "../../tabular/cells/dates";
import type { DateOrder, DecimalMark } from "../../tabular/cells/hints";
import { provenMark } from "../../tabular/cells/numbers";
import { readCell, withBars, wordKey } from "../../tabular/cells/text";
import { CellError, type Fault, UnclearCell } from "../../tabular/faults";
import { isRecord } from "../../tabular/formats/json";
import { type Cell, type Row, type Table, textOf } from "../../tabular/table";
import type { CellContext } from "../records/kind";
import type { ReadOptions } from "../records/options";
import { pick, type Source } from "./sources";

const TEXTS_REMEMBERED = 1000;
const COUNT = /^\d{1,3}([.,]\d+)?$/;

/** Reads one field, or one item of it, from the rows of a table. */
export class ColumnReader implements CellContext {
  readonly header: string;
  readonly isMapped: boolean;
  readonly dateFormat: string | undefined;
  readonly durationUnit: string | undefined;
  /** How the cells were read, by topic. */
  readonly remarks = new Map<string, string>();
  /** Teams and shifts repeat down a column. Sharing their values saves time and memory. */
  private readonly parsed = new Map<string, unknown>();

  /** `words` is what `--values` gives for the field. `fileOrder` is what other columns prove. */
  constructor(
    readonly source: Source,
    private readonly table: Table,
    private readonly options: ReadOptions,
    private readonly words: ReadonlyMap<string, string>,
    private readonly fileOrder: () => DateOrder | undefined,
  ) {
    this.header = [...new Set(pick(table.header, source))].join(" + ");
    this.isMapped = source.by === "map";
    this.dateFormat = options.dateFormat;
    this.durationUnit = options.durationUnit;
  }

  readonly texts = once(() => {
    const texts = new Set<string>();
    for (const row of this.table.rows) {
      const text = attempt(() => this.text(row));
      if (typeof text === "string" && text !== "") texts.add(text);
    }
    return [...texts];
  });

  readonly dateOrder = once(
    () => this.options.dateOrder ?? provenOrder(this.texts()) ?? this.fileOrder(),
  );

  /** Workbooks and JSON store numbers with a point, whatever a screen shows. */
  readonly decimalMark = once((): DecimalMark | undefined => {
    const given = this.options.decimalMark ?? provenMark(this.texts());
    if (given || this.table.format === "csv") return given;
    return this.texts().some((it) => /,|\.\d\d0$/.test(it)) ? undefined : ".";
  });

  remark(topic: string, text: string): void {
    if (!this.remarks.has(topic)) this.remarks.set(topic, text);
  }

  /** Undefined for an empty cell. Throws a {@link CellError}. */
  read(row: Row): unknown {
    const { field, item, columns, join } = this.source;
    const cell = row.cells[columns[0] ?? -1];
    if (typeof cell === "object" && !join && item === undefined) {
      if (field.fromJson) return field.fromJson(cell);
      if (labelOf(cell) === undefined) return cell;
    }
    const text = this.text(row);
    if (text === "") return undefined;
    const value = this.parsed.get(text) ?? this.parse(text);
    if (this.parsed.size < TEXTS_REMEMBERED) this.parsed.set(text, value);
    return value;
  }

  /** A workbook stores no empty cell. Elsewhere, a cell that is not there says nothing. */
  hasCell({ cells }: Row): boolean {
    return this.table.format === "xlsx" || pick(cells, this.source).some((it) => it !== undefined);
  }

  /** The cells as the file has them. */
  written({ cells }: Row): string {
    return pick(cells, this.source).map(textOf).join(" + ");
  }

  faultAt(row: Row, message: string): Fault {
    return { row: row.number, column: this.header, value: this.written(row), message };
  }

  /** Why the column cannot be what its header suggests, if that is so. */
  misfit(): Fault | "empty" | undefined {
    const { field, by } = this.source;
    if (by === "map" || field.required) return undefined;
    const isCounts = (): boolean => this.texts().every((it) => COUNT.test(it));
    if (by === "name" && this.header === field.name && !(field.mayHoldCounts && isCounts())) {
      return undefined;
    }
    let first: Fault | undefined;
    for (const row of this.table.rows) {
      const result = attempt(() => this.read(row));
      if (result instanceof UnclearCell) return undefined;
      if (result instanceof CellError) first ??= this.faultAt(row, result.message);
      else if (result !== undefined) return undefined;
    }
    // An empty cell clears a stored value, which a mere guess must not do for a whole column.
    return first ?? (by === "guess" ? "empty" : undefined);
  }

  private text({ cells }: Row): string {
    const { columns, join } = this.source;
    if (!join) return this.cellText(cells[columns[0] ?? -1]);
    const texts = columns.map((column) => this.cellText(cells[column ?? -1]));
    return texts.some(Boolean) ? join(texts) : "";
  }

  private cellText(cell: Cell): string {
    const text = readCell(labelOf(cell) ?? textOf(cell));
    return (this.words.size > 0 ? this.words.get(wordKey(text)) : undefined) ?? text;
  }

  private parse(text: string): unknown {
    const { field, item } = this.source;
    if (item !== undefined) return field.parseItem?.(item, text);
    const { listSeparator } = this.options;
    if (!field.list || !listSeparator) return field.parse(text, this);
    // A comma also belongs in "Korea, Republic of" and "Sat,Sun 10:00-14:00".
    const whole = field.list === "checked" ? attempt(() => field.parse(text, this)) : undefined;
    if (whole !== undefined && !(whole instanceof CellError)) return whole;
    return field.parse(withBars(text, listSeparator), this);
  }
}

/** APIs give a team or a priority as an object, of which the name is what people see. */
export function labelOf(value: unknown): string | undefined {
  if (!isRecord(value)) return undefined;
  const label = value.name ?? value.displayName ?? value.display_value ?? value.fullName;
  return typeof label === "string" ? label : undefined;
}

/** The result of `read`, or the {@link CellError} that it throws. */
export function attempt<T>(read: () => T): T | CellError {
  try {
    return read();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}

export function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => (known ??= { value: compute() }).value;
}
