// The calendar's arithmetic and caches against luxon, asked afresh for each instant.
import fc from "fast-check";
import { DateTime } from "luxon";
import { calendarAt, isDate, isTimeOfDay, Weekday } from "../../../src/model/clerks/calendar";
import { Roster } from "../../../src/model/clerks/roster";
import { patchClerk } from "../../../src/model/clerks/clerk";
import { DAY, isTimeZone, offsetSpan } from "../../../src/model/clerks/time-zones";

const WEEKDAYS = Object.values(Weekday);
const QUARTER = 15 * 60_000;

/** Instants at which a zone's clocks change: at night, at midnight, by half an hour, by a day. */
const CHANGES = [
  ["Europe/Copenhagen", "2026-03-29T01:00Z"],
  ["Europe/Copenhagen", "2026-10-25T01:00Z"],
  ["America/Santiago", "2024-04-07T03:00Z"],
  ["America/Santiago", "2024-09-08T04:00Z"],
  ["Australia/Lord_Howe", "2026-04-04T15:00Z"],
  ["Asia/Amman", "2021-10-28T22:00Z"],
  ["Pacific/Apia", "2011-12-30T10:00Z"],
  ["Asia/Kathmandu", "1985-12-31T18:30Z"],
  ["UTC", "1970-01-01T00:00Z"],
];

const timeOfDay = fc
  .nat(47)
  .map((half) => new Date(half * 2 * QUARTER).toISOString().slice(11, 16));
const shift = fc.record({
  days: fc.subarray(WEEKDAYS, { minLength: 1 }),
  from: timeOfDay,
  to: timeOfDay,
});

const scene = fc.constantFrom(...CHANGES).chain(([timeZone, change]) => {
  const around = Date.parse(change);
  const day = fc
    .integer({ min: -2, max: 2 })
    .map((it) => new Date(around + it * DAY).toISOString().slice(0, 10));
  const absence = fc.tuple(day, day).map((days) => ({ from: days.sort()[0], to: days[1] }));
  const calendar = fc.record({
    timeZone: fc.constant(timeZone),
    shifts: fc.array(shift, { maxLength: 3 }),
    absences: fc.array(absence, { maxLength: 1 }),
  });
  const instant = fc
    .tuple(fc.integer({ min: -200, max: 200 }), fc.constantFrom(-1, 0, 1))
    .map(([quarters, ms]) => around + quarters * QUARTER + ms);
  return fc.record({ calendar, edited: calendar, instants: fc.array(instant, { minLength: 8 }) });
});

function plainlyAway({ timeZone, shifts, absences }, time) {
  const local = DateTime.fromMillis(time, { zone: timeZone });
  const [date, clock] = [local.toISODate(), local.toFormat("HH:mm")];
  if (absences.some(({ from, to }) => from <= date && date <= to)) return "ABSENT";
  const [today, yesterday] = [WEEKDAYS.at(local.weekday - 1), WEEKDAYS.at(local.weekday - 2)];
  const dayBefore = new Date(Date.parse(date) - DAY).toISOString().slice(0, 10);
  const begunToday = shifts.some(
    ({ days, from, to }) => days.includes(today) && from <= clock && (to <= from || clock < to),
  );
  const begunYesterday = shifts.some(
    ({ days, from, to }) => days.includes(yesterday) && to <= from && clock < to,
  );
  if (begunToday || shifts.length === 0) return undefined;
  if (!begunYesterday) return "OFF_SHIFT";
  return absences.some(({ to }) => to === dayBefore) ? "ABSENT" : undefined;
}

const check = (predicate) => fc.assert(fc.property(scene, predicate), { seed: 4, numRuns: 150 });

test("an offset span has the zone's offset from end to end", () => {
  check(({ calendar: { timeZone: zone }, instants }) => {
    for (const time of instants) {
      const { from, until, offset } = offsetSpan(zone, time);
      expect(from <= time && time < until).toBe(true);
      const offsets = [from, time, until - 1].map((it) => DateTime.fromMillis(it, { zone }).offset);
      expect(offsets).toEqual(Array(3).fill(offset / 60_000));
    }
  });
});

test("a duty is right, and stays right until it says", () => {
  check(({ calendar, instants }) => {
    for (const time of instants.slice(0, 3)) {
      const { away, until } = calendarAt(calendar, time);
      const found = new Set([plainlyAway(calendar, until - 1)]);
      for (let at = time; at < until; at += 2 * QUARTER) found.add(plainlyAway(calendar, at));
      expect(until).toBeGreaterThan(time);
      expect([...found]).toEqual([away]);
    }
  });
});

test("a member answers rightly in any order of instants, and after an edit", () => {
  check(({ calendar, edited, instants }) => {
    const member = new Roster().put(patchClerk(undefined, { id: "a", ...calendar }));
    const expectRight = (times) =>
      expect(times.map((it) => member.whyAway(it))).toEqual(
        times.map((it) => plainlyAway(member.clerk, it)),
      );
    expectRight(instants);
    member.describe(patchClerk(member.clerk, { id: "a", ...edited }));
    expectRight(instants.toReversed());
  });
});

test.each([
  [
    isDate,
    ["2024-02-29", "0001-01-01"],
    ["2026-02-29", "2026-13-01", "2026-1-5", "2026-01-05T00:00"],
  ],
  [isTimeOfDay, ["00:00", "23:59"], ["24:00", "25:00", "9:00", "09:60", "09:00\n"]],
  [isTimeZone, ["UTC", "europe/copenhagen"], ["", "Mars/Olympus", "+01:00", "local", "__proto__"]],
])("%p tells good text from bad", (isGood, good, bad) => {
  expect([...good, ...bad].filter((it) => isGood(it))).toEqual(good);
});
