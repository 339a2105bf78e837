// How text is read from a cell, and written so that it is read back unchanged. Text that the syntax
// would take for something else is written as a JSON string. A backslash means nothing outside one,
// because logins such as CORP\tom are ordinary ids.
import { nameKey } from "../../model/text/names";
import { UnclearCell } from "../faults";

const NULL = /^(NULL|null)$/;
const ERROR_VALUE = /^#(N\/A|NAME\?|(NULL|DIV\/0|VALUE|REF|NUM|SPILL|CALC)!)$/;
/** What a spreadsheet would run, after any apostrophes. Those of `'t Hooft` are part of the name. */
const FORMULA = /^'*[=+\-@＝＋－＠]/;
/** How some exporters keep a spreadsheet from dropping the zeros of `007`. */
const TEXT_FORMULA = /^="([^"]*)"$/;
/** How a spreadsheet saves a number of twelve digits or more as CSV. */
const ROUNDED = /^\d[.,]\d+E\+\d\d$/;
const NEEDS_QUOTES = /^$|^[\s"]|\s$|[\p{Cc}\u2028\u2029]/u;
/** A part of an item, in quotes or bare, and the mark that ends it. */
const PART = /([^\S\n]*"(?:[^"\\\n]|\\.)*"[^\S\n]*(?=[:|\n]|$)|[^:|\n]*)([:|\n]|$)/g;

/** What a cell says, without its padding or guard. Empty for `NULL`. */
export function readCell(cell: string): string {
  const text = cell.trim();
  if (NULL.test(text)) return "";
  if (ERROR_VALUE.test(text)) {
    throw new UnclearCell("This is an error in place of a value. Correct it, and save the file.");
  }
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);
  return TEXT_FORMULA.exec(text)?.[1]?.trim() ?? text;
}

/** Guards a cell that a spreadsheet would run as a formula. */
export function writeCell(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** A whole cell's text, or one part of an item. */
export function readText(written: string): string {
  const text = written.trim();
  if (!text.startsWith('"')) return text;
  try {
    return String(JSON.parse(text));
  } catch {
    return text; // It only starts with a quote, like "Bob" Ek.
  }
}

/** As {@link readText}, less the differences that no one sees, unless the name is in quotes. */
export function readName(written: string): string {
  return readText(written.startsWith('"') ? written : plainForm(written));
}

/** As {@link readText}, but refuses what is left of a long id that a spreadsheet has rounded. */
export function readId(written: string): string {
  if (!ROUNDED.test(written)) return readText(written);
  throw new UnclearCell(
    "A spreadsheet has rounded this id. Format its column as text or as a whole number, and save the file again.",
  );
}

export function writeText(text: string): string {
  const isSyntax = [NEEDS_QUOTES, NULL, ERROR_VALUE, ROUNDED].some((sign) => sign.test(text));
  return isSyntax || text !== plainForm(text) ? JSON.stringify(text) : text;
}

/** As {@link writeText}, for text in a list. */
export function writePart(text: string): string {
  return /[|:]/.test(text) ? JSON.stringify(text) : writeText(text);
}

/** Splits a list at bars and line breaks, and each item at its colons, but never inside quotes. */
export function readItems(text: string): string[][] {
  const items: string[][] = [];
  let parts: string[] = [];
  for (const [, part = "", end] of text.matchAll(PART)) {
    parts.push(part);
    if (end === ":") continue;
    if (parts.length > 1 || part.trim() !== "") items.push(parts);
    parts = [];
  }
  return items;
}

/** The items of a list in which a colon means nothing. */
export function readList(text: string): string[] {
  return readItems(text).map((parts) => readText(parts.join(":")));
}

/** Puts a bar in place of each `separator` that is not inside quotes. */
export function withBars(text: string, separator: string): string {
  return text
    .split(/("(?:[^"\\\n]|\\.)*")/)
    .map((piece, index) => (index % 2 ? piece : piece.replaceAll(separator, "|")))
    .join("");
}

/** The form in which words compare: in any case, and with or without accents. */
export function wordKey(text: string): string {
  return nameKey(text)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
}

/** Whether a cell holds one of the things that exports write for a missing number or time. */
export function isPlaceholder(text: string): boolean {
  return /^([-–—?]+|n\/?a|nan|nat|none|\\N|0000-00-00.*)$/i.test(text);
}

/** macOS stores accents apart from their letters, and web pages give no-break spaces. */
function plainForm(text: string): string {
  return text.normalize("NFC").replaceAll("\u00a0", " ");
}
