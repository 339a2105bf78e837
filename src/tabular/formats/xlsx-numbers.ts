import { format, isDateFormat } from "numfmt";
import type { Archive } from "./xlsx-archive";

/** Turns a cell's number into the text that was meant. */
export type NumberStyle = (value: number) => string;

/** The ranges of format ids that stand for dates and times without being spelt out. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

/** Formats such as `000` or `"E-"0000`, with which a number is shown as an id. */
const PADDED = /^(?:"[^"]*"|\\.|[- ])*00(?:0|"[^"]*"|\\.|[- ])*(?:;@)?$/;

/** Formats such as `[h]:mm:ss`, which show a length of time that may pass a day. */
const ELAPSED = /\[(h+|m+|s+)\]/i;
const BUILT_IN_ELAPSED = 46;

export const EPOCH_1904 = Date.UTC(1904, 0, 1);

/** Spreadsheets keep 15 digits. What follows them is the noise of binary fractions. */
export const plainNumber: NumberStyle = (value) =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));

/** The style for each index that a cell can give. */
export async function readStyles(
  zip: Archive,
  part: string,
  epoch: number,
): Promise<NumberStyle[]> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let isInCellStyles = false;
  await zip.visit(part, {
    open(name, { numFmtId, formatCode }) {
      if (name === "cellXfs") isInCellStyles = true;
      if (name === "xf" && isInCellStyles) ids.push(Number(numFmtId));
      if (name === "numFmt" && ids.length === 0) codes.set(Number(numFmtId), formatCode ?? "");
    },
    close(name) {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return ids.map((id) => styleOf(id, codes.get(id), epoch));
}

function styleOf(id: number, code: string | undefined, epoch: number): NumberStyle {
  if (code && PADDED.test(code)) {
    return (value) => (Number.isInteger(value) ? format(code, value) : plainNumber(value));
  }
  if (code ? ELAPSED.test(code) : id === BUILT_IN_ELAPSED) {
    return (days) => (days < 0 ? plainNumber(days) : format("[hh]:mm:ss", days));
  }
  const isDate = code
    ? isDateFormat(code)
    : BUILT_IN_DATES.some(([first, last]) => first <= id && id <= last);
  return isDate ? (value) => isoText(value, epoch) : plainNumber;
}

/** A time, a day or both, whichever way the sheet shows them: its order of day and month is moot. */
function isoText(days: number, epoch: number): string {
  const moment = new Date(epoch + Math.round(days * 86_400) * 1000);
  if (days < 0 || !(moment.getUTCFullYear() <= 9999)) return plainNumber(days);
  const text = moment.toISOString().slice(0, 19);
  // A whole day is the time 24:00.
  return days <= 1 ? text.slice(11) : text.replace("T00:00:00", "");
}
