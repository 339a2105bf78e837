import { type Shift, Weekday } from "../../model/clerks/calendar";
import { CellError, excerpt, UnclearCell } from "../../tabular/faults";
import { isPlaceholder, readList, wordKey } from "../../tabular/cells/text";
import { phrases } from "../columns/headers";
import type { Parts } from "../records/kind";

const WEEK = Object.values(Weekday);
const TIME = String.raw`(?:\d\d?(?:[:.h]\d\d(?::00)?|h)?|\d{4})(?: ?[ap]m)?`;
const UNTIL = "(?: ?[-–—] ?| to )";
const SHIFT = new RegExp(`^(\\D*)(${TIME})${UNTIL}(${TIME})$`, "i");
const DAY_RANGE = new RegExp(UNTIL, "gi");

const DAY_OFF =
  /^(off|day off|x|r|rest|free|closed|holiday|leave|pto|frei|repos|libre|descanso|folga)$/;
/** Each day's other names, from Monday. */
const DAY_NAMES = [
  ["mon", "mo", "montag", "lundi", "lunes", "segunda", "segunda-feira"],
  ["tue", "tu", "di", "dienstag", "mardi", "martes", "terça", "terça-feira"],
  ["wed", "we", "mi", "mittwoch", "mercredi", "miércoles", "quarta", "quarta-feira"],
  ["thu", "thur", "th", "do", "donnerstag", "jeudi", "jueves", "quinta", "quinta-feira"],
  ["fri", "fr", "freitag", "vendredi", "viernes", "sexta", "sexta-feira"],
  ["sat", "sa", "samstag", "samedi", "sábado"],
  ["sun", "su", "so", "sonntag", "dimanche", "domingo"],
];
const DAYS = WEEK.map((day, index) => {
  const name = day.toLowerCase();
  return { name, spellings: [name, ...(DAY_NAMES[index] ?? [])] };
});

/** The ways in which a file spreads shifts over columns. */
export const SHIFT_PARTS: readonly Parts[] = [
  {
    headings: [
      { name: "shiftDays" },
      { name: "shiftStart", synonyms: ["shift from", "start time"] },
      { name: "shiftEnd", synonyms: ["shift to", "end time"] },
    ],
    join: ([days, from, to]) => `${days} ${from}-${to}`,
  },
  {
    headings: DAYS.map(({ name, spellings }) => ({
      name,
      guesses: phrases(spellings, ["", "hours", "shift"]),
    })),
    least: 2,
    join: joinDays,
  },
  {
    headings: DAYS.flatMap(({ name, spellings }) => [
      { name: `${name}Start`, guesses: phrases(spellings, ["start", "from", "in"]) },
      { name: `${name}End`, guesses: phrases(spellings, ["end", "to", "out"]) },
    ]),
    least: 4,
    join: (cells) =>
      joinDays(
        DAYS.map((_, day) => {
          const times = cells.slice(2 * day, 2 * day + 2);
          return times.every(isDayOff) ? "" : times.join("-");
        }),
      ),
  },
];

/** Makes a list of shifts of a cell for each day, from Monday. A cell may hold several. */
function joinDays(cells: readonly string[]): string {
  const shifts = cells.flatMap((cell, day) =>
    isDayOff(cell) ? [] : cell.split(/[|,;/&+\n]/).map((it) => `${DAYS[day]?.name} ${it.trim()}`),
  );
  if (shifts.length > 0) return shifts.join("|");
  throw new CellError(
    "No day has hours, but a clerk without shifts is always at work. Remove the row, or empty these cells and make the clerk unavailable.",
  );
}

function isDayOff(cell: string): boolean {
  return cell === "" || isPlaceholder(cell) || DAY_OFF.test(wordKey(cell));
}

/** `Mon-Fri 09:00-17:00|Sat,Sun 10:00-14:00`. A shift that names no days is on all of them. */
export function readShifts(text: string): Shift[] {
  return readList(text).map((item) => {
    const [, days, from = "", to = ""] = SHIFT.exec(item.replace(/\s+/g, " ")) ?? [];
    if (days === undefined) {
      throw new CellError(`${excerpt(item)} is not a shift such as Mon-Fri 09:00-17:00.`);
    }
    const shift = { days: readDays(days), from: readTime(from), to: readTime(to) };
    // Taken at its word, 9-5 is a night shift of twenty hours.
    if (/^\d([:.h][\d:]*)?$/.test(to) && shift.to <= shift.from && shift.from < "13:00") {
      throw new UnclearCell(
        `${excerpt(item)} could end in the afternoon or on the next morning. Write its end like 17:00 or 05:00.`,
      );
    }
    if (isHalfMarked(from, to) && minutesOf(shift) > 12 * 60) {
      throw new UnclearCell(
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
  const [hour = 0, minute = 0] = text.match(/\d\d?/g)?.map(Number) ?? [];
  const half = /[ap](?=m)/i.exec(text)?.[0].toLowerCase();
  const hours = half && hour <= 12 ? (hour % 12) + (half === "p" ? 12 : 0) : hour;
  const time = [hours, minute].map((it) => String(it).padStart(2, "0")).join(":");
  return time === "24:00" ? "00:00" : time;
}
