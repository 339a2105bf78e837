const NUMBER = new Intl.NumberFormat();
const DATE_TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** Stands for a figure with no data. */
export const NONE = "–";

export function formatNumber(value: number): string {
  return NUMBER.format(value);
}

/** Such as "1 task" or "20,000 tasks". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A share from 0 to 1. It is rounded down, so that "100%" means all. */
export function formatShare(share: number | null | undefined): string {
  return share == null ? NONE : `${Math.floor(share * 100 + 1e-9)}%`;
}

/** The two largest units, such as "45 s", "3 min 20 s" or "2 d 4 h". */
export function formatDuration(seconds: number | null | undefined): string {
  if (seconds == null) return NONE;
  const whole = Math.max(0, Math.round(seconds));
  const parts: [number, string][] = [
    [Math.floor(whole / 86_400), "d"],
    [Math.floor(whole / 3600) % 24, "h"],
    [Math.floor(whole / 60) % 60, "min"],
    [whole % 60, "s"],
  ];
  const first = parts.findIndex(([amount]) => amount > 0);
  if (first < 0) return "0 s";
  const shown = parts.slice(first, first + 2).filter(([amount]) => amount > 0);
  return shown.map((part) => part.join(" ")).join(" ");
}

/** An instant, in the viewer's zone and language. */
export function formatInstant(instant: string | number): string {
  return DATE_TIME.format(new Date(instant));
}

/** A name from the schema as words: `minLevel` is "Min level", `MOVE_TO_FRONT` "Move to front". */
export function formatName(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").replaceAll("_", " ");
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

/** An instant as a `datetime-local` field holds it. */
export function toLocalInput(instant: string | null | undefined): string {
  if (!instant) return "";
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The instant in a `datetime-local` field, or null if it has none. */
export function fromLocalInput(text: string): string | null {
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}
