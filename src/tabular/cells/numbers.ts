import { CellError, excerpt } from "../faults";

const YES = /^(yes|y|true|t|1|1\.0|active)$/i;
const NO = /^(no|n|false|f|0|0\.0|inactive)$/i;

export function readBoolean(text: string): boolean {
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  throw new CellError("Expected yes or no, true or false, 1 or 0.");
}

/** Also takes a decimal comma, an exponent and spaces between thousands. */
export function readNumber(written: string): number {
  const text = written.trim().normalize("NFKC");
  if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
    throw new CellError(
      `The mark in ${excerpt(text)} could stand for thousands or for decimals. Write the number without it.`,
    );
  }
  const digits = text.replace(/(?<=\d) (?=\d{3}\b)/g, "").replace(",", ".");
  if (/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(digits)) return Number(digits);
  throw new CellError(`${excerpt(text)} is not a number.`);
}

export function readInteger(text: string): number {
  const value = readNumber(text);
  if (Number.isInteger(value)) return value;
  throw new CellError(`${excerpt(text.trim())} is not a whole number.`);
}
