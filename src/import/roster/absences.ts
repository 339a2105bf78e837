import type { Absence } from "../../model/clerks/calendar";
import { readDate } from "../../tabular/cells/dates";
import type { CellHints } from "../../tabular/cells/hints";
import { readList } from "../../tabular/cells/text";
import { CellError } from "../../tabular/faults";

const UNTIL = /\.\.|[–—]|\s(?:-|to)\s|(?<=\d[/.]\d{4})-/i;

/** `2026-07-01..2026-07-14|2026-12-24`. */
export function readAbsences(text: string, hints: CellHints): Absence[] {
  return readList(text).map((item) => {
    const [from = "", to = from, ...rest] = item.split(UNTIL);
    if (rest.length > 0 || from.trim() === "" || to.trim() === "") {
      throw new CellError("Expected a day, or a first and a last: 2026-07-01..2026-07-14.");
    }
    return { from: readDate(from, hints), to: readDate(to, hints) };
  });
}

/** A single day is written as a range too, which a spreadsheet will not turn into a local date. */
export function writeAbsence({ from, to }: Absence): string {
  return `${from}..${to}`;
}
