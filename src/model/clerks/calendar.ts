import { DAY, offsetSpan } from "./time-zones";

export enum Weekday {
  MONDAY = "MONDAY",
  TUESDAY = "TUESDAY",
  WEDNESDAY = "WEDNESDAY",
  THURSDAY = "THURSDAY",
  FRIDAY = "FRIDAY",
  SATURDAY = "SATURDAY",
  SUNDAY = "SUNDAY",
}

/** Weekly working hours as `HH:MM`. A shift that does not end after it starts ends the next day. */
export interface Shift {
  /** The days on which it starts. */
  readonly days: readonly Weekday[];
  readonly from: string;
  readonly to: string;
}

/** Time off. Each end is a day, `YYYY-MM-DD`, or a time, `YYYY-MM-DDTHH:MM`. A last day is included. */
export interface Absence {
  readonly from: string;
  readonly to: string;
}

/** When a clerk works, by the wall clock of a time zone. No shifts means always. */
export interface Calendar {
  readonly timeZone: string;
  readonly shifts: readonly Shift[];
  readonly absences: readonly Absence[];
}

/** What a calendar says from one instant until, at least, another. */
export interface CalendarStatus {
  readonly away: "ABSENT" | "OFF_SHIFT" | undefined;
  readonly from: number;
  readonly until: number;
}

type Period = readonly [start: number, end: number];

const WEEKDAYS = Object.values(Weekday);
const THURSDAY = WEEKDAYS.indexOf(Weekday.THURSDAY); // 1970-01-01

/** Whether `text` is a day that exists, written `YYYY-MM-DD`. */
export function isDate(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** Whether `text` is a time from `00:00` to `23:59`. */
export function isTimeOfDay(text: string): boolean {
  return /^([01]\d|2[0-3]):[0-5]\d$/.test(text);
}

/** Whether `text` is a day that exists, or such a day and a time, written `YYYY-MM-DDTHH:MM`. */
export function isDayOrTime(text: string): boolean {
  return (
    isDate(text) || (text[10] === "T" && isDate(text.slice(0, 10)) && isTimeOfDay(text.slice(11)))
  );
}

/** An absence by the wall clock, its end excluded. */
export function periodOf({ from, to }: Absence): Period {
  const parse = (text: string): number => Date.parse(isWholeDay(text) ? text : `${text}Z`);
  return [parse(from), parse(to) + (isWholeDay(to) ? DAY : 0)];
}

/** Reads the calendar at `time`. The result never reaches past the next change. */
export function calendarAt({ timeZone, shifts, absences }: Calendar, time: number): CalendarStatus {
  const span = offsetSpan(timeZone, time);
  // From here on times are wall-clock times, which run evenly within the span.
  const local = time + span.offset;
  const today = Math.floor(local / DAY);
  const working = [today - 1, today, today + 1].flatMap((day) => shiftsStartingOn(day, shifts));
  const absent = absences.map(periodOf);
  // A whole day off also covers the rest of a shift that starts on it.
  const daysOff = absent.filter((_, at) => isWholeDay(absences[at]?.to ?? ""));
  const isDropped = ([start]: Period): boolean => daysOff.some((it) => includes(it, start));

  const includesNow = (period: Period): boolean => includes(period, local);
  const current = working.filter(includesNow);
  const isAbsent = absent.some(includesNow) || (current.length > 0 && current.every(isDropped));
  const isOffShift = shifts.length > 0 && current.length === 0;
  const nextEdge = [...working, ...absent]
    .flat()
    .reduce((next, edge) => (edge > local ? Math.min(next, edge) : next), Infinity);
  return {
    away: isAbsent ? "ABSENT" : isOffShift ? "OFF_SHIFT" : undefined,
    from: time,
    until: Math.min(nextEdge - span.offset, span.until),
  };
}

function isWholeDay(text: string): boolean {
  return text.length === "YYYY-MM-DD".length;
}

function includes([start, end]: Period, time: number): boolean {
  return start <= time && time < end;
}

function shiftsStartingOn(day: number, shifts: readonly Shift[]): Period[] {
  const weekday = WEEKDAYS.at((day + THURSDAY) % 7);
  return shifts
    .filter(({ days }) => days.some((it) => it === weekday))
    .map(({ from, to }) => {
      const [start, end] = [day * DAY + sinceMidnight(from), day * DAY + sinceMidnight(to)];
      return [start, end > start ? end : end + DAY];
    });
}

function sinceMidnight(time: string): number {
  return (Number(time.slice(0, 2)) * 60 + Number(time.slice(3))) * 60_000;
}
