import { DateTime, Info } from "luxon";
import { CellError, excerpt, UnclearCell } from "../faults";
import type { CellHints, DateOrder } from "./hints";
import { wordKey } from "./text";

type Parts = readonly [year: string, month: string | number, day: string];

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const COMPACT = /^((?:19|20)\d\d)()(\d\d)(\d\d)$/;
const YEAR_LAST = /(?<!\d[-/.]?)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/g;
const FULL_YEAR_LAST = /\b(\d\d?)([-/.])(\d\d?)\2(\d{4})\b/g;
const ONLY_YEAR_LAST = new RegExp(`^${YEAR_LAST.source}$`);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** Databases and spreadsheets often add the start of the day to a date. */
export const MIDNIGHT = /[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/i;
/** A year of two digits is one from 1969 to 2068, as in POSIX. */
const PIVOT = 69;
const MONTH_LOCALES = ["en-US", "de", "fr", "es", "pt"];
const ORDER_NAMES = { dmy: "day first", mdy: "month first", ymd: "year first" };

/** Day 0 of a spreadsheet's usual date system. Excel takes 1900 for a leap year, so it is not the 31st. */
export const EPOCH_1900 = Date.UTC(1899, 11, 30);

let monthNames: string[][] | undefined;

/** The order that dates such as `25/12/2026` prove, if there are any and they agree. */
export function provenOrder(cells: Iterable<string>): DateOrder | undefined {
  const proven = new Set<DateOrder>();
  for (const cell of cells) {
    const dates = [...cell.matchAll(YEAR_LAST), ...cell.matchAll(FULL_YEAR_LAST)];
    for (const [, first, , second] of dates) {
      if (Number(first) > 12 && Number(second) <= 12) proven.add("dmy");
      if (Number(second) > 12 && Number(first) <= 12) proven.add("mdy");
    }
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** A day as `YYYY-MM-DD`. */
export function readDate(written: string, hints: CellHints): string {
  const formatted = byFormat(written.trim(), hints, "UTC")?.toISODate();
  if (formatted) return formatted;
  const text = written.trim().replace(MIDNIGHT, "").replace(WEEKDAY, "");
  const date =
    byFormat(text, hints, "UTC")?.toISODate() ??
    yearFirst(text) ??
    yearLast(text, hints) ??
    withNamedMonth(text, hints);
  if (date) return date;
  throw new CellError(`${excerpt(text)} is not a day that exists. ${wayOut(text, hints)}`);
}

/** What `--date-format` makes of `text`, if it was given and fits. */
export function byFormat(text: string, hints: CellHints, zone: string): DateTime | undefined {
  const { dateFormat } = hints;
  if (dateFormat === undefined) return undefined;
  const time =
    dateFormat === "excel"
      ? fromSerial(text, zone)
      : DateTime.fromFormat(text, dateFormat, { zone, locale: "en-US" });
  if (!time?.isValid) return undefined;
  hints.remark("date", `${excerpt(text)} is ${time.setLocale("en-US").toFormat("d MMMM yyyy")}`);
  return time;
}

function fromSerial(text: string, zone: string): DateTime | undefined {
  if (!/^\d{5}([.,]\d+)?$/.test(text)) return undefined;
  const seconds = Math.round(Number(text.replace(",", ".")) * 86_400);
  const wallClock = DateTime.fromMillis(EPOCH_1900 + seconds * 1000, { zone: "UTC" });
  return wallClock.setZone(zone, { keepLocalTime: true });
}

function wayOut(text: string, { dateFormat }: CellHints): string {
  if (dateFormat !== undefined) return `It does not fit --date-format ${dateFormat} either.`;
  if (/^[2-6]\d{4}([.,]\d+)?$/.test(text)) {
    return "If it is a spreadsheet's count of days, add --date-format excel.";
  }
  const example = /^\d{6}$/.test(text) ? "yyMMdd" : "dd.MM.yyyy";
  return `Write it as YYYY-MM-DD, or name its form, as in --date-format ${example}.`;
}

function yearFirst(text: string): string | undefined {
  const [, year, , month = "", day = ""] = YEAR_FIRST.exec(text) ?? COMPACT.exec(text) ?? [];
  return year && isoDate([year, month, day]);
}

function yearLast(text: string, hints: CellHints): string | undefined {
  const [, first = "", , second = "", last] = ONLY_YEAR_LAST.exec(text) ?? [];
  if (!last) return undefined;
  const given = hints.dateOrder();
  const order = given === "ymd" && last.length > 2 ? undefined : given;
  const known = order ?? provenOrder([text]);
  const isMoot = Number(first) === Number(second) || Math.min(Number(first), Number(second)) > 12;
  if (!known && !isMoot) {
    throw new UnclearCell(
      `Nothing in the file settles which of day and month comes first in ${excerpt(text)}. Add --date-order dmy or --date-order mdy.`,
    );
  }
  const readings: Record<DateOrder, Parts> = {
    dmy: [last, second, first],
    mdy: [last, first, second],
    ymd: [first, second, last],
  };
  const date = isoDate(readings[known ?? "dmy"]);
  if (date && (!isMoot || last.length === 2)) {
    hints.remark("date", `${ORDER_NAMES[known ?? "dmy"]}, so ${excerpt(text)} is ${date}`);
  }
  return date;
}

/** `2 Mar 2026`, `March 2nd, 2026`, `02/Mar/26` or `2 de marzo de 2026`. */
function withNamedMonth(text: string, hints: CellHints): string | undefined {
  const words = wordKey(text)
    .replace(/(?<=\d)(st|nd|rd|th|er)\b| (de|of)(?= )/g, "")
    .match(/\p{L}+|\d+/gu);
  const name = words?.find((it) => /\D/.test(it));
  const [first = "", last = ""] = words?.filter((it) => it !== name) ?? [];
  const month = name && words?.length === 3 ? monthOf(name) : undefined;
  if (!month) return undefined;
  const isYearFirst = first.length === 4 || (last.length === 2 && hints.dateOrder() === "ymd");
  const [year, day] = isYearFirst ? [first, last] : [last, first];
  const date = /^(\d\d){1,2}$/.test(year) ? isoDate([year, month, day]) : undefined;
  if (date && year.length === 2) hints.remark("date", `${excerpt(text)} is ${date}`);
  return date;
}

/** From 1 to 12, by a name or its first three letters or more. */
function monthOf(word: string): number | undefined {
  monthNames ??= MONTH_LOCALES.map((locale) => Info.months("long", { locale }).map(wordKey));
  const start = word === "mrz" ? "mar" : word;
  const months = new Set(
    monthNames.flatMap((names) => names.flatMap((it, at) => (it.startsWith(start) ? at + 1 : []))),
  );
  return word.length >= 3 && months.size === 1 ? [...months][0] : undefined;
}

/** Undefined if there is no such day. */
function isoDate([year, month, day]: Parts): string | undefined {
  const century = year.length > 2 ? "" : Number(year) < PIVOT ? "20" : "19";
  const two = (part: string | number): string => String(part).padStart(2, "0");
  const date = `${century}${two(year)}-${two(month)}-${two(day)}`;
  return new Date(date).getUTCDate() === Number(day) ? date : undefined;
}
