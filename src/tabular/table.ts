/** Text, unless it comes from JSON: a list or an object there, or a hole for a missing key. */
export type Cell = string | object | undefined;

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** What every format is read into. It holds no empty row. */
export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly Row[];
  readonly format: "csv" | "xlsx" | "json";
  /** For a column such as `profile.email` in JSON, the column of the object that holds it. */
  readonly parents?: ReadonlyMap<number, number>;
}

/** What a format needs from the one who reads it. */
export interface TableOptions {
  /** How well these cells would do as a header: 1 or more, or 0 without the required fields. */
  readonly score: (cells: readonly string[]) => number;
  /** Whether these cells name the main fields outright, so that no guess is needed. */
  readonly isPlainHeader: (cells: readonly string[]) => boolean;
  /** Called for each row that is read. */
  readonly onRow: () => void;
}

export interface TextRow extends Row {
  readonly cells: readonly string[];
}

/** How many rows of titles and notes may stand above the header. */
export const HEADER_WITHIN = 50;

export function isBlank(cell: Cell): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** A cell as a message shows it. */
export function textOf(cell: Cell): string {
  return typeof cell === "object" ? JSON.stringify(cell) : (cell ?? "").trim();
}

/** The first of the items with the highest rank. */
export function best<T>(items: readonly T[], rankOf: (item: T) => number): T | undefined {
  const ranks = items.map(rankOf);
  return items[ranks.indexOf(Math.max(...ranks))];
}

/** How much cells look like the header: by the fields that they name, then by their number. */
export function headerRank(cells: readonly string[], { score }: TableOptions): number {
  return score(cells) || 1 - 1 / (1 + cells.filter((cell) => !isBlank(cell)).length);
}

/** Finds the header, and drops the titles above it. */
export function tableOf(rows: TextRow[], format: Table["format"], options: TableOptions): Table {
  const top = best(rows.slice(0, HEADER_WITHIN), ({ cells }) => headerRank(cells, options));
  const header = Array.from(top?.cells ?? [], textOf);
  return {
    header: header.slice(0, header.findLastIndex(Boolean) + 1),
    rows: top ? rows.slice(rows.indexOf(top) + 1) : [],
    format,
  };
}
