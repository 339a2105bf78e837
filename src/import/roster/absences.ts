import type { Absence } from "../../model/clerks/calendar";
import { DAY } from "../../model/clerks/time-zones";
import { MIDNIGHT, readDate } from "../../tabular/cells/dates";
import type { CellHints } from "../../tabular/cells/hints";
import { readList } from "../../tabular/cells/text";
import { readInstant, withoutTime } from "../../tabular/cells/times";
import { CellError, UnclearCell } from "../../tabular/faults";

const UNTIL = /\.\.|[–—]|\s(?:-|to)\s|(?<=\d[/.]\d{4}|\s\d?\d:\d\d)-/i;
const TIME_ALONE = /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i;
const OFFSET = /:\d\d(\.\d+)?\s?(Z|UTC|GMT|[+-]\d\d(:?\d\d)?)$/i;

/** `2026-07-01..2026-07-14|2026-12-24|2026-09-01 13:00..15:00`. */
export function readAbsences(text: string, hints: CellHints): Absence[] {
  return readList(text).map((item) => {
    const [first = "", last, ...rest] = item.split(UNTIL).map((it) => it.trim());
    if (rest.length > 0 || first === "" || last === "") {
      throw new CellError("Expected a day, or a first and a last: 2026-07-01..2026-07-14.");
    }
    const from = readEdge(first, hints, hasTime(first) || hasTime(last ?? ""));
    if (last === undefined) {
      if (!hasTime(first)) return { from, to: from };
      throw new UnclearCell(
        "An absence that starts at a time needs an end: 2026-07-01 13:00..15:00.",
      );
    }
    const end = TIME_ALONE.test(last) ? `${from.slice(0, 10)} ${last}` : last;
    return { from, to: readEdge(end, hints, hasTime(first) || hasTime(end)) };
  });
}

/** A single day is written as a range too, which a spreadsheet will not turn into a local date. */
export function writeAbsence({ from, to }: Absence): string {
  if (hasTime(from) || hasTime(to)) return `${from}..${to}`;
  // Midnights alone would be read back as whole days.
  const written = (edge: string): string =>
    edge.includes("T")
      ? `${new Date(Date.parse(`${edge}Z`) - DAY).toISOString().slice(0, 10)}T24:00`
      : edge;
  return `${written(from)}..${written(to)}`;
}

/** Spreadsheets and databases add a midnight to a day, so that alone is no time. */
function hasTime(text: string): boolean {
  return withoutTime(text) !== text && !MIDNIGHT.test(text);
}

/** `YYYY-MM-DD`, or `YYYY-MM-DDTHH:MM` on the clerk's own clock. */
function readEdge(text: string, hints: CellHints, isTimed: boolean): string {
  if (!isTimed || withoutTime(text) === text) return readDate(text, hints);
  if (OFFSET.test(text)) {
    throw new UnclearCell("An absence is in its clerk's time zone. Write it without an offset.");
  }
  return new Date(readInstant(text, hints, () => "UTC")).toISOString().slice(0, 16);
}
