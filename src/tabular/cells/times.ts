// The cells of a history that hold an instant or a length of time.
import { DateTime } from "luxon";
import { type DateOrder, readDate } from "./dates";
import { readNumber } from "./numbers";
import { CellError, excerpt } from "../faults";

const UNIX_TIME = /^(?:(\d{10}(?:\.\d+)?)|\d{13})$/;
const TIME_OF_DAY =
  /[T\s](\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)?\s?(AM|PM)?\s?(Z|UTC|GMT)?([+-][01]\d(?::?[0-5]\d)?)?$/i;
const STOPWATCH = /^(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;

/** Milliseconds since 1970. `zone` is asked only for a time that has no offset of its own. */
export function readInstant(
  text: string,
  order: () => DateOrder | undefined,
  zone: () => string,
): number {
  const unix = UNIX_TIME.exec(text);
  if (unix) return Math.round(Number(text) * (unix[1] ? 1000 : 1));

  const time = TIME_OF_DAY.exec(text);
  const day = text.slice(0, time?.index).replace(/[,\s]+$/, "");
  if (day.includes(":")) throw notATime(text);
  const [, hours = "0", minutes = "00", seconds = "", half, utc, offset = utc ? "Z" : ""] =
    time ?? [];
  if (half && Number(hours) > 12) throw notATime(text);
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const iso = `${readDate(day, order)}T${String(hour).padStart(2, "0")}:${minutes}${seconds}`;
  const instant = DateTime.fromISO(iso + offset, { zone: offset ? "UTC" : zone() });
  if (!instant.isValid) throw notATime(text);
  // Of an hour that the clocks repeat, Luxon would choose by today's date.
  return Math.min(...instant.getPossibleOffsets().map((it) => it.toMillis()));
}

/** `90`, `90.5` or `0:01:30`. */
export function readSeconds(text: string): number {
  if (!text.includes(":")) return readNumber(text);
  const [, hours, minutes, seconds] = STOPWATCH.exec(text) ?? [];
  if (hours) return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  throw new CellError("Expected seconds, or hours, minutes and seconds as in 0:01:30.");
}

function notATime(text: string): CellError {
  return new CellError(
    `${excerpt(text)} is not a date and time. Write it as 2026-03-02T09:30:00+01:00.`,
  );
}
