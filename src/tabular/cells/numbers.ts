import { CellError, excerpt, UnclearCell } from "../faults";
import type { CellHints, DecimalMark } from "./hints";
import { wordKey } from "./text";

/** With the words that spreadsheets in German, French, Spanish and Portuguese save. */
const YES = /^(yes|y|true|t|1|1[.,]0+|active|ja|wahr|oui|vrai|si|verdadero|sim|verdadeiro)$/;
const NO = /^(no|n|false|f|0|0[.,]0+|inactive|nein|falsch|non|faux|falso|nao)$/;

/** One mark before three digits: thousands in one country, and decimals in the next. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Thousands that show themselves by a second mark. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
const PLAIN = /^[+-]?(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:e[+-]?\d+)?$/i;

/** Undefined if `text` is neither a yes nor a no. */
export function findBoolean(text: string): boolean | undefined {
  const word = wordKey(text);
  return YES.test(word) ? true : NO.test(word) ? false : undefined;
}

export function readBoolean(text: string): boolean {
  const value = findBoolean(text);
  if (value !== undefined) return value;
  throw new CellError("Expected yes or no, true or false, 1 or 0.");
}

/** The mark that numbers such as `0.125` or `1.200,5` prove, if there are any and they agree. */
export function provenMark(cells: Iterable<string>): DecimalMark | undefined {
  const proven = new Set(Array.from(cells, (cell) => ownMark(withoutSpaces(cell))));
  proven.delete(undefined);
  return proven.size === 1 ? [...proven][0] : undefined;
}

export function isNumber(written: string): boolean {
  const text = withoutSpaces(written);
  return PLAIN.test(text) || GROUPED.test(text);
}

/** Also takes a decimal comma, an exponent, and marks or spaces between thousands. */
export function readNumber(written: string, hints?: CellHints): number {
  if (/^\d+$/.test(written)) return Number(written);
  const text = withoutSpaces(written);
  if (!isNumber(text)) throw new CellError(`${excerpt(text)} is not a number.`);
  const mark = EITHER_WAY.test(text) ? columnMark(text, hints) : ownMark(text);
  return Number(mark === "," ? text.replaceAll(".", "").replace(",", ".") : text.replace(/,/g, ""));
}

export function readInteger(text: string, hints?: CellHints): number {
  const value = readNumber(text, hints);
  if (Number.isInteger(value)) return value;
  throw new CellError(`${excerpt(text.trim())} is not a whole number.`);
}

function ownMark(text: string): DecimalMark | undefined {
  if (EITHER_WAY.test(text)) return undefined;
  const thousands = GROUPED.exec(text)?.[1];
  if (thousands) return thousands === "," ? "." : ",";
  if (!PLAIN.test(text)) return undefined;
  return text.includes(",") ? "," : text.includes(".") ? "." : undefined;
}

function columnMark(text: string, hints: CellHints | undefined): DecimalMark {
  const mark = hints?.decimalMark();
  if (!mark) {
    const wayOut = hints ? 'Add --decimal-mark "." or --decimal-mark ",".' : "Write it without.";
    throw new UnclearCell(
      `The mark in ${excerpt(text)} could stand for thousands or for decimals. ${wayOut}`,
    );
  }
  const meaning = text.includes(mark) ? "decimals" : "thousands";
  hints?.remark("mark", `the mark in ${excerpt(text)} is for ${meaning}`);
  return mark;
}

function withoutSpaces(written: string): string {
  return written
    .trim()
    .normalize("NFKC")
    .replace(/(?<=\d)[ '’](?=\d{3}\b)/g, "")
    .replace("−", "-");
}
