import { isBlank, type TextRow } from "../table";
import type { Archive, Attributes } from "./xlsx-archive";
import { type NumberStyle, plainNumber } from "./xlsx-numbers";

/** What the cells of every sheet refer to. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
}

/** Gathers a text that may be split into runs of different fonts. */
class RichText {
  private text = "";
  private lastRun = "";

  close(name: string, text: string): void {
    if (name === "t") this.text += this.lastRun = text;
    // A phonetic guide's run is no part of the text.
    if (name === "rPh") this.text = this.text.slice(0, this.text.length - this.lastRun.length);
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return unescaped(text);
  }
}

export async function readSharedStrings(zip: Archive, part: string): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  await zip.visit(part, {
    close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

/** The rows of one sheet that hold anything, with every cell as text. */
export async function readSheet(
  zip: Archive,
  part: string,
  shared: Shared,
  onRow: () => void,
): Promise<TextRow[]> {
  const rows = new Map<number, string[]>();
  const inline = new RichText();
  let [number, column] = [0, 0];
  let cells: string[] = [];
  let cell: Attributes = {};
  let value: string | undefined;
  let isFormula = false;
  await zip.visit(part, {
    open(name, attributes) {
      if (name === "row") [number, column, cells] = [Number(attributes.r ?? number + 1), -1, []];
      if (name === "c") [cell, value, isFormula] = [attributes, undefined, false];
      if (name === "f") isFormula = true;
      if (name === "mergeCell") fillDown(rows, attributes.ref ?? "");
    },
    close(name, text) {
      if (name === "v") value = text;
      else if (name === "is") value = inline.take();
      else if (name === "c") {
        column = cell.r ? columnOf(cell.r) : column + 1;
        const shown = textOfCell(cell, value, shared) ?? (isFormula ? "#CALC!" : "");
        if (shown !== "") cells[column] = shown;
      } else if (name === "row") {
        if (!cells.every(isBlank)) rows.set(number, cells);
        onRow();
      } else inline.close(name, text);
    },
  });
  return Array.from(rows, ([number, cells]) => ({ number, cells }));
}

/** Undefined if the cell has no value, as with a formula that was never calculated. */
function textOfCell(
  { t: type = "n", s: style }: Attributes,
  value: string | undefined,
  { strings, styles }: Shared,
): string | undefined {
  if (value === undefined || (value === "" && type !== "str")) return undefined;
  if (type === "s") return strings[Number(value)] ?? "#REF!";
  if (type === "b") return value === "0" || value === "false" ? "FALSE" : "TRUE";
  if (type === "n") return (styles[Number(style ?? 0)] ?? plainNumber)(Number(value));
  return type === "str" ? unescaped(value) : value;
}

/** A cell that is merged down over several rows holds for each, but is stored in the first. */
function fillDown(rows: ReadonlyMap<number, string[]>, range: string): void {
  const [first = 0, last = 0] = range.match(/\d+/g)?.map(Number) ?? [];
  const column = columnOf(range);
  const value = rows.get(first)?.[column];
  if (value === undefined) return;
  for (let number = first + 1; number <= Math.min(last, first + rows.size); number++) {
    const cells = rows.get(number);
    if (cells) cells[column] = value;
  }
}

/** 0 for `A1`, 27 for `AB1`. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(reference)?.[0];
  if (!letters) throw new Error("a cell's address is not valid");
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A workbook writes a control character as `_x000D_`. */
function unescaped(text: string): string {
  return text
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, "\n");
}
