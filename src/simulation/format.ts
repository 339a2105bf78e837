// Figures, times and names as a report shows them.
import { DateTime } from "luxon";
import { count } from "../tabular/faults";

const UNITS = [
  ["d", 86_400],
  ["h", 3600],
  ["min", 60],
  ["s", 1],
] as const;

/** In its two largest units, as in `2 h 5 min`. */
export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  const largest = UNITS.findIndex(([, size]) => whole >= size);
  if (largest < 0) return "0 s";
  const parts = UNITS.map(([name, size], index) => {
    const amount = Math.floor((whole % (UNITS[index - 1]?.[1] ?? Infinity)) / size);
    return amount > 0 ? `${count(amount)} ${name}` : "";
  });
  return parts
    .slice(largest, largest + 2)
    .join(" ")
    .trim();
}

/** A share from 0 to 1, never rounded to all or nothing. */
export function percent(share: number | null): string {
  if (share === null) return "-";
  const tenths = Math.round(share * 1000);
  return `${((share > 0 && share < 1 ? Math.min(999, Math.max(1, tenths)) : tenths) / 10).toFixed(1)}%`;
}

/** A user's text on one line, cut to fit a column. */
export function short(text: string, length: number): string {
  const letters = [...text.replace(/[\p{Cc}\s]+/gu, " ")];
  return letters.slice(0, length).join("") + (letters[length] ? "…" : "");
}

/** Whatever the machine's own zone and language. */
export function localTime(time: number, zone: string): DateTime {
  return DateTime.fromMillis(time, { zone, locale: "en-US" });
}
