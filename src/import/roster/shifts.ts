import { type Shift, Weekday } from "../../model/clerks/calendar";
import { CellError, excerpt } from "../../tabular/faults";
import { readList } from "../../tabular/cells/text";

const WEEK = Object.values(Weekday);
const TIME = String.raw`\d\d?(?:[:.]\d\d(?::00)?)?(?: ?[ap]m)?`;
const UNTIL = "(?: ?[-–—] ?| to )";
const SHIFT = new RegExp(`^(\\D*)(${TIME})${UNTIL}(${TIME})$`, "i");
const DAY_RANGE = new RegExp(UNTIL, "gi");

/** `Mon-Fri 09:00-17:00|Sat,Sun 10:00-14:00`. A shift that names no days is on all of them. */
export function readShifts(text: string): Shift[] {
  return readList(text).map((item) => {
    const [, days, from = "", to = ""] = SHIFT.exec(item.replace(/\s+/g, " ")) ?? [];
    if (days === undefined) {
      throw new CellError(`${excerpt(item)} is not a shift such as Mon-Fri 09:00-17:00.`);
    }
    const shift = { days: readDays(days), from: readTime(from), to: readTime(to) };
    // Taken at its word, 9-5 is a night shift of twenty hours.
    if (/^\d([:.][\d:]+)?$/.test(to) && shift.to <= shift.from && shift.from < "13:00") {
      throw new CellError(
        `${excerpt(item)} could end in the afternoon or on the next morning. Write its end like 17:00 or 05:00.`,
      );
    }
    if (isHalfMarked(from, to) && minutesOf(shift) > 12 * 60) {
      throw new CellError(
        `${excerpt(item)} has am or pm on one of its times only. Write it like 1pm-5pm or 13:00-17:00.`,
      );
    }
    return shift;
  });
}

/** As in `1-5pm` or `2pm-10`, where the bare hour may be one of the afternoon. */
function isHalfMarked(...times: string[]): boolean {
  const bare = times.filter((it) => !/m$/i.test(it));
  return bare.length === 1 && bare.some((it) => /^([1-9]|1[0-2])\b/.test(it));
}

function minutesOf({ from, to }: Shift): number {
  const minute = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
  return minute(to) - minute(from) + (to <= from ? 24 * 60 : 0);
}

export function writeShift({ days, from, to }: Shift): string {
  const runs: Weekday[][] = [];
  for (const day of days) {
    const run = runs.at(-1);
    if (run && run.at(-1) === WEEK[WEEK.indexOf(day) - 1]) run.push(day);
    else runs.push([day]);
  }
  const written = runs.map((run) => {
    const names = run.map((day) => day.charAt(0) + day.slice(1, 3).toLowerCase());
    return names.length > 2 ? `${names[0]}-${names.at(-1)}` : names.join(",");
  });
  return `${written.join(",")} ${from}-${to}`;
}

function readDays(text: string): Weekday[] {
  const ranges = text.replace(DAY_RANGE, "-").match(/[^\s,;:&+/]+/g);
  if (!ranges) return WEEK;
  return ranges.flatMap((range) => {
    const [first = 0, last = first] = range.split(/-(.*)/, 2).map(readDay);
    // Fri-Mon runs over the weekend.
    return [...WEEK, ...WEEK].slice(first, (last < first ? last + WEEK.length : last) + 1);
  });
}

function readDay(text: string): number {
  const start = text.replace(/\.$/, "").toUpperCase();
  const index = start.length < 2 ? -1 : WEEK.findIndex((day) => day.startsWith(start));
  if (index >= 0) return index;
  throw new CellError(`${excerpt(text)} is not a day of the week, such as Mon or Monday.`);
}

function readTime(text: string): string {
  const [hour = 0, minute = 0] = text.match(/\d+/g)?.map(Number) ?? [];
  const half = /[ap](?=m)/i.exec(text)?.[0].toLowerCase();
  const hours = half && hour <= 12 ? (hour % 12) + (half === "p" ? 12 : 0) : hour;
  const time = [hours, minute].map((it) => String(it).padStart(2, "0")).join(":");
  return time === "24:00" ? "00:00" : time;
}
