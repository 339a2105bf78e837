import { messageOf } from "../../model/errors";
import { FileError } from "../faults";
import { type Cell, isBlank, type Row, type Table, type TableOptions, textOf } from "../table";

/** Keys that are data, such as ids, could otherwise make a column each without end. */
const MOST_NESTED_COLUMNS = 1000;

/** An object, or a list of objects or lists. A title such as `[Draft]` is neither. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\{\s*["}]|\[\s*[[{\]])/.test(text);
}

/** Reads a list of records, bare or wrapped in objects, or one record on each line. */
export function readJson(text: string, listName: string, options: TableOptions): Table {
  const document = parseJson(text);
  const records = findList(document, listName, options);
  if (!records) {
    throw new FileError(`The JSON must be a list of records, or have one under "${listName}".`);
  }
  const columns = new Map<string, number>();
  const parents = new Map<number, number>();
  /** An object has a column for itself, and one for each key in it, as `profile.email`. */
  function addCells(cells: Cell[], record: object, prefix: string = "", parent?: number): void {
    for (const [key, value] of Object.entries(record)) {
      const name = prefix + key;
      if (parent !== undefined && !columns.has(name)) {
        if (parents.size >= MOST_NESTED_COLUMNS) continue;
        parents.set(columns.size, parent);
      }
      const column = columns.get(name) ?? columns.size;
      columns.set(name, column);
      cells[column] = cellOf(value);
      if (isRecord(value)) addCells(cells, value, `${name}.`, column);
    }
  }
  const rows = records.map((record, index): Row => {
    const number = index + 1;
    if (!isRecord(record)) {
      throw new FileError(`Row ${number} of the JSON is not an object such as {"id": "ann"}.`);
    }
    const cells: Cell[] = [];
    addCells(cells, record);
    options.onRow();
    return { number, cells };
  });
  // An empty list names no keys, and is no fault.
  const header = records.length > 0 ? [...columns.keys()].map(textOf) : ["id"];
  const filled = rows.filter(({ cells }) => !cells.every(isBlank));
  return { header, rows: filled, format: "json", parents };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parseJson(text: string): unknown {
  const isOnePerLine = /^\s*\{.*\}[ \t]*\n\s*\{/.test(text);
  if (!isOnePerLine) return parsePart(text, "The file");
  return text
    .split("\n")
    .flatMap((line, index) => (isBlank(line) ? [] : [parsePart(line, `Line ${index + 1}`)]));
}

function parsePart(text: string, title: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = messageOf(error)
      .replace(/[\s\p{Cc}]+/gu, " ")
      .replace(/ is not valid JSON$/, "");
    throw new FileError(`${title} is not valid JSON: ${reason}.`);
  }
}

/** Looks inside wrappers such as a GraphQL response's `data.clerks.nodes`. */
function findList(document: unknown, name: string, options: TableOptions): unknown[] | undefined {
  let value = document;
  while (isRecord(value)) {
    const inner = Object.values(value).filter((it) => typeof it === "object" && it !== null);
    const wrapped = value[name] ?? value.nodes ?? value.data;
    const keys = Object.keys(value);
    if (!wrapped && options.isPlainHeader(keys)) return [value];
    // Beside the records there may be a cursor or a count.
    const lists = inner.filter((it) => Array.isArray(it) && isRecord(it[0]));
    if (!wrapped && lists.length !== 1 && options.score(keys) > 0) return [value];
    value = wrapped ?? [lists, inner].find((it) => it.length === 1)?.[0];
  }
  return Array.isArray(value) ? value : undefined;
}

function cellOf(value: unknown): Cell {
  if (value === null) return "";
  if (typeof value === "object" || typeof value === "string") return value;
  // Parsing has rounded it, so it must not pass for an id.
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) return "#NUM!";
  return JSON.stringify(value);
}
