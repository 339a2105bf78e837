import { messageOf } from "../../model/errors";
import { FileError } from "../faults";
import { type Cell, isBlank, type Row, type Table, type TableOptions, textOf } from "../table";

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
  const rows = records.map((record, index): Row => {
    const number = index + 1;
    if (!isRecord(record)) {
      throw new FileError(`Row ${number} of the JSON is not an object such as {"id": "ann"}.`);
    }
    const cells: Cell[] = [];
    for (const [key, value] of Object.entries(record)) {
      const column = columns.get(key) ?? columns.size;
      columns.set(key, column);
      cells[column] = cellOf(value);
    }
    options.onRow();
    return { number, cells };
  });
  // An empty list names no keys, and is no fault.
  const header = records.length > 0 ? [...columns.keys()].map(textOf) : ["id"];
  return { header, rows: rows.filter(({ cells }) => !cells.every(isBlank)), format: "json" };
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
    if (!wrapped && options.score(Object.keys(value)) > 0) return [value];
    value = wrapped ?? (inner.length === 1 ? inner[0] : undefined);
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
