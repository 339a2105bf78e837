import type { Absence } from "../../model/clerks/calendar";
import { MIDNIGHT, readDate } from "../../tabular/cells/dates";
import type { CellHints } from "../../tabular/cells/hints";
import { readList } from "../../tabular/cells/text";
import { readInstant, withoutTime } from "../../tabular/cells/times";
import { CellError, UnclearCell } from "../../tabular/faults";

const UNTIL = /\.\.|[–—]|\s(?:-|to)\s|(?<=\d[/.]\d{4}|\s\d?\d:\d\d)-/i;
/** The API's own form, in which an end at `T00:00` is that instant and not that whole day. */
const EXACT = /^\d{4}-\d\d-\d\dT\d\d:\d\d$/;
const TIME_ALONE = /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i;
const OFFSET = /:\d\d(\.\d+)?\s?(Z|UTC|GMT|[+-]\d\d(:?\d\d)?)$/i;

/** `2026-07-01..2026-07-14|2026-12-24|2026-09-01 13:00..15:00`. */
export function readAbsences(text: string, hints: CellHints): Absence[] {
  return readList(text).map((item) => {
    const [first = "", last, ...rest] = item.split(UNTIL).map((it) => it.trim());
    if (rest.length > 0 || first === "" || last === "") {
      throw new CellError("Expected a day, or a first and a last: 2026-07-01..2026-07-14.");
    }
    const from = readEdge(first, hints);
    if (last === undefined) {
      const day = from.replace("T00:00", "");
      if (!day.includes("T")) return { from: day, to: day };
      throw new UnclearCell(
        "An absence that starts at a time needs an end: 2026-07-01 13:00..15:00.",
      );
    }
    const to = readEdge(TIME_ALONE.test(last) ? `${from.slice(0, 10)} ${last}` : last, hints);
    return { from, to };
  });
}

/** A single day is written as a range too, which a spreadsheet will not turn into a local date. */
export function writeAbsence({ from, to }: Absence): string {
  return `${from}..${to}`;
}

/** `YYYY-MM-DD`, or `YYYY-MM-DDTHH:MM` on the clerk's own clock. */
function readEdge(text: string, hints: CellHints): string {
  if (EXACT.test(text)) return text;
  if (MIDNIGHT.test(text) || withoutTime(text) === text) return readDate(text, hints);
  if (OFFSET.test(text)) {
    throw new UnclearCell("An absence is in its clerk's time zone. Write it without an offset.");
  }
  return new Date(readInstant(text, hints, () => "UTC")).toISOString().slice(0, 16);
}
