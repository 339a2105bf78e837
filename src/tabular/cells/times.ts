import { DateTime, IANAZone } from "luxon";
import { CellError, excerpt, UnclearCell } from "../faults";
import { byFormat, readDate } from "./dates";
import type { CellHints } from "./hints";

const UNIX_TIME = /^(?:(\d{10}(?:\.\d+)?)|\d{13})$/;
const TIME_OF_DAY =
  /[T\s](\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?(?:([AP])\.?\s?M\.?)?\s?(Z|UTC|GMT)?(?:([+-])([01]\d):?([0-5]\d)?)?$/i;
const ZONE_NAME = /:\d\d\s?(?:[AP]M\s)?\(?(?![AP]M)([A-Z]{2,5})\)?$/;
const [MINUTE, DAY] = [60_000, 86_400_000];

/** The offset of a zone around a day, or null if it changes there. Asking the runtime is slow. */
const steadyOffsets = new Map<string, number | null>();

const lastDays = new WeakMap<CellHints, { day: string; start: number }>();

/** Milliseconds since 1970. `zone` is asked only for a time that has no offset of its own. */
export function readInstant(text: string, hints: CellHints, zone: () => string): number {
  const formatted = byFormat(text, hints, "UTC");
  if (formatted) {
    const hasOffset = /[Zz]/.test(hints.dateFormat ?? "");
    return hasOffset ? formatted.toMillis() : inZone(formatted.toMillis(), zone());
  }
  const unix = UNIX_TIME.exec(text);
  if (unix) {
    hints.remark("date", "in Unix time");
    return Math.round(Number(text) * (unix[1] ? 1000 : 1));
  }

  const time = TIME_OF_DAY.exec(text);
  const day = text.slice(0, time?.index).replace(/([,\s]|\s(at|-))+$/, "");
  if (day.includes(":")) throw notATime(text);
  const [, hours = 0, minutes = 0, seconds = 0, fraction = "", half, utc, sign, ...offset] =
    time ?? [];
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const minute = hour * 60 + Number(minutes);
  const sinceMidnight =
    minute * MINUTE + Number(seconds) * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"));
  const isPastClock = Number(minutes) > 59 || Number(seconds) > 59 || sinceMidnight > DAY;
  if (isPastClock || (half && Number(hours) > 12)) throw notATime(text);

  const wallClock = startOf(day, hints) + sinceMidnight;
  if (!sign) return utc ? wallClock : inZone(wallClock, zone());
  const ahead = (Number(offset[0]) * 60 + Number(offset[1] ?? 0)) * MINUTE;
  return sign === "+" ? wallClock - ahead : wallClock + ahead;
}

/** The day in a cell that may also give a time of day. */
export function withoutTime(text: string): string {
  return text.replace(TIME_OF_DAY, "").replace(/[,\s]+$/, "");
}

/** A day's midnight in UTC. Most rows of a history are of the same day as the row before. */
function startOf(day: string, hints: CellHints): number {
  let last = lastDays.get(hints);
  if (last?.day !== day)
    lastDays.set(hints, (last = { day, start: Date.parse(readDate(day, hints)) }));
  return last.start;
}

/** The instant at which the clocks of `zone` show `wallClock`. */
function inZone(wallClock: number, zone: string): number {
  const day = Math.floor(wallClock / DAY);
  const key = `${day} ${zone}`;
  let offset = steadyOffsets.get(key);
  if (offset === undefined) {
    const [before = 0, after] = [day - 1, day + 2].map((it) =>
      IANAZone.create(zone).offset(it * DAY),
    );
    steadyOffsets.set(key, (offset = before === after ? before : null));
  }
  if (offset !== null) return wallClock - Math.round(offset * MINUTE);
  const shown = DateTime.fromMillis(wallClock, { zone: "UTC" }).toObject();
  // Of an hour that the clocks repeat, Luxon would choose by today's date.
  const instants = DateTime.fromObject(shown, { zone }).getPossibleOffsets();
  return Math.min(...instants.map((it) => it.toMillis()));
}

function notATime(text: string): CellError {
  const abbreviation = ZONE_NAME.exec(text)?.[1];
  if (abbreviation) {
    return new UnclearCell(
      `${excerpt(text)} is not a date and time that is the same everywhere: ${excerpt(abbreviation)} can stand for several zones. Remove it from the cells, and add --time-zone.`,
    );
  }
  return new CellError(
    `${excerpt(text)} is not a date and time. Write it as 2026-03-02T09:30:00+01:00, or name its form, as in --date-format "dd.MM.yyyy HH.mm".`,
  );
}
