import { DateTime } from "luxon";
import { CellError, excerpt } from "../faults";

/** Whether the day or the month comes first in a date such as `03/04/2026`. */
export type DateOrder = "dmy" | "mdy";

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /\b(\d\d?)([-/.])(\d\d?)\2(\d{4})\b/g;
const ONLY_YEAR_LAST = new RegExp(`^${YEAR_LAST.source}$`);
const SHORT_YEAR = /^\d\d?([-/. ])\w+\1\d\d$/;
const NAMED_MONTH_FORMATS = ["d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy"];
/** Databases and spreadsheets often add the start of the day to a date. */
const MIDNIGHT = /[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/i;

/** The order that dates such as `25/12/2026` prove, if there are any and they agree. */
export function provenOrder(cells: Iterable<string>): DateOrder | undefined {
  const proven = new Set<DateOrder>();
  for (const cell of cells) {
    for (const [, first, , second] of cell.matchAll(YEAR_LAST)) {
      if (Number(first) > 12 && Number(second) <= 12) proven.add("dmy");
      if (Number(second) > 12 && Number(first) <= 12) proven.add("mdy");
    }
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** A day as `YYYY-MM-DD`. `order` is asked only for a date that ends with its year. */
export function readDate(written: string, order: () => DateOrder | undefined): string {
  const text = written.trim().replace(MIDNIGHT, "");
  const date = yearFirst(text) ?? yearLast(text, order) ?? withNamedMonth(text);
  if (date !== undefined && DateTime.fromISO(date, { zone: "UTC" }).isValid) return date;
  const cause = SHORT_YEAR.test(text) ? "has no year of four digits" : "is not a day that exists";
  throw new CellError(`${excerpt(text)} ${cause}. Write it as YYYY-MM-DD.`);
}

function yearFirst(text: string): string | undefined {
  const [, year, , month = "", day = ""] = YEAR_FIRST.exec(text) ?? [];
  return year && isoDate(year, month, day);
}

function yearLast(text: string, order: () => DateOrder | undefined): string | undefined {
  const [, first = "", , second = "", year] = ONLY_YEAR_LAST.exec(text) ?? [];
  if (!year) return undefined;
  const isMoot = Number(first) === Number(second) || Math.min(Number(first), Number(second)) > 12;
  const known = isMoot ? "dmy" : (order() ?? provenOrder([text]));
  if (known) return known === "dmy" ? isoDate(year, second, first) : isoDate(year, first, second);
  throw new CellError(
    `Nothing in the column settles which of day and month comes first in ${excerpt(text)}. Write it as YYYY-MM-DD, or add --date-order dmy or --date-order mdy.`,
  );
}

function withNamedMonth(text: string): string | undefined {
  const words = text.replace(/[-,./\s]+/g, " ");
  for (const format of NAMED_MONTH_FORMATS) {
    const date = DateTime.fromFormat(words, format, { locale: "en-US", zone: "UTC" });
    if (date.isValid) return date.toISODate();
  }
  return undefined;
}

function isoDate(year: string, month: string, day: string): string {
  return `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
}
