// Lengths of time, as cells and headers give them.
import { Duration } from "luxon";
import { CellError, UnclearCell } from "../faults";
import type { CellHints } from "./hints";
import { isNumber, readNumber } from "./numbers";
import { wordKey } from "./text";

export interface Unit {
  readonly name: string;
  readonly seconds: number;
  /** In English, German, French, Spanish and Portuguese. */
  readonly spelling: RegExp;
}

export const SECONDS: Unit = {
  name: "seconds",
  seconds: 1,
  spelling: /^(s|se[ckg]s?|seconde?s?|sekunden?|segundos?)$/,
};

const UNITS: readonly Unit[] = [
  { name: "weeks", seconds: 604_800, spelling: /^(w|wks?|weeks?|wochen?|semaines?|semanas?)$/ },
  { name: "days", seconds: 86_400, spelling: /^(d|days?|tag|tagen?|jours?|dias?)$/ },
  { name: "hours", seconds: 3600, spelling: /^(h|hrs?|hours?|std|stunden?|heures?|horas?)$/ },
  { name: "minutes", seconds: 60, spelling: /^(m|mins?|minute[ns]?|minutos?)$/ },
  SECONDS,
  { name: "milliseconds", seconds: 0.001, spelling: /^(ms|msecs?|millis|milliseconds?)$/ },
];

/** `0:01:30`, after any days as .NET, Python and PostgreSQL write them. */
const STOPWATCH = /^(?:(\d+)(?:[.:]| days?,? ))?(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;
const TWO_PARTS = /^(\d+):([0-5]\d(?:\.\d+)?)$/;
const AMOUNT = /(\d+(?:[.,]\d\d?)?) ?(\p{L}+)\.?(?:,? (?:and )?)?/gu;

export function findUnit(word: string): Unit | undefined {
  const key = wordKey(word);
  return UNITS.find(({ spelling }) => spelling.test(key));
}

/** The unit that a header names: `Time (hrs)`, `talk_secs`, `Wait in minutes within business hours`. */
export function unitInHeader(header: string): Unit | undefined {
  const text = wordKey(header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
  const unitsAt = (place: RegExp): Unit[] =>
    [...text.matchAll(place)].flatMap(([, word = ""]) => findUnit(word) ?? []);
  const [marked] = [
    ...unitsAt(/[([](?:in |e[nm] )?(\p{L}+)\.?[)\]]/gu),
    ...unitsAt(/(?<!\p{L})(?:in|e[nm])[ _](\p{L}+)/gu),
    ...unitsAt(/[ _](\p{L})$/gu),
  ];
  // "Business hours" says which time counts, and "per day" how often.
  const named = new Set(unitsAt(/(?<!\p{L}|business[ _]|per[ _])(\p{L}{2,})/gu));
  if (marked || named.size > 0) return marked ?? (named.size === 1 ? [...named][0] : undefined);
  // In one letter case, nothing shows where the words of HANDLINGSECONDS part.
  return unitsAt(/(?<=\p{L})(?<!business)((?:milli)?seconds?|secs|minutes|mins|hours|hrs)$/gu)[0];
}

/** Seconds. `unit` is asked only for a cell that has none of its own, such as `90` or `1:30`. */
export function readDuration(text: string, hints: CellHints, unit: () => Unit): number {
  if (isNumber(text)) return toMilliseconds(readNumber(text, hints) * unit().seconds);
  const [, larger, smaller] = TWO_PARTS.exec(text) ?? [];
  if (larger) {
    const { name, seconds } = unit();
    if (name === "hours" || name === "minutes") {
      return toMilliseconds((Number(larger) + Number(smaller) / 60) * seconds);
    }
    throw new UnclearCell(
      "It could be hours and minutes, or minutes and seconds. Write it as 0:01:30, or add --duration-unit hours or --duration-unit minutes.",
    );
  }
  const seconds = findDuration(text);
  if (seconds === undefined) {
    throw new CellError("Expected a length of time, such as 90, 0:01:30 or 1h 30m.");
  }
  hints.remark("duration", text.includes(":") ? "as h:mm:ss" : "in the units that its cells name");
  return seconds;
}

/** The seconds in `0:01:30`, `1h 30m`, `2 days 3 hours` or `PT90M`. */
export function findDuration(text: string): number | undefined {
  const [, days = 0, hours, minutes, seconds = ""] = STOPWATCH.exec(text) ?? [];
  if (hours) {
    const whole = (Number(days) * 24 + Number(hours)) * 3600 + Number(minutes) * 60;
    return whole + Number(seconds.replace(",", "."));
  }
  if (/^PT?\d/.test(text)) {
    const duration = Duration.fromISO(text);
    return duration.isValid ? duration.as("seconds") : undefined;
  }
  const words = wordKey(text);
  if (words === "" || words.replace(AMOUNT, "") !== "") return undefined;
  let total = 0;
  for (const [, amount = "", word = ""] of words.matchAll(AMOUNT)) {
    total += readNumber(amount) * (findUnit(word)?.seconds ?? NaN);
  }
  return Number.isNaN(total) ? undefined : toMilliseconds(total);
}

function toMilliseconds(seconds: number): number {
  return Math.round(seconds * 1000) / 1000;
}
