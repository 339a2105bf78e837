const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;

/** A stretch of time that ends now, and the steps in which a chart shows it. */
export interface Period {
  /** Its name in the address. */
  readonly value: string;
  readonly label: string;
  readonly stepSeconds: number;
  readonly steps: number;
}

export const DEFAULT_PERIOD: Period = {
  value: "24h",
  label: "Last 24 hours",
  stepSeconds: HOUR,
  steps: 24,
};

export const PERIODS: readonly Period[] = [
  { value: "5m", label: "Last 5 minutes", stepSeconds: 10, steps: 30 },
  { value: "1h", label: "Last hour", stepSeconds: 2 * MINUTE, steps: 30 },
  { value: "8h", label: "Last 8 hours", stepSeconds: 15 * MINUTE, steps: 32 },
  DEFAULT_PERIOD,
  { value: "7d", label: "Last 7 days", stepSeconds: 6 * HOUR, steps: 28 },
  { value: "30d", label: "Last 30 days", stepSeconds: DAY, steps: 30 },
];

/** When the step that holds `now` ends. Steps begin at round times on the viewer's clock. */
export function endOfStep({ stepSeconds }: Period, now: number): number {
  const step = stepSeconds * 1000;
  const offset = new Date(now).getTimezoneOffset() * 60_000;
  return (Math.floor((now - offset) / step) + 1) * step + offset;
}

/** Names a step by its start: briefly for an axis, else in full. */
export function labelOfStep({ stepSeconds }: Period, start: number, isBrief: boolean): string {
  const date = { month: "short", day: "numeric" } as const;
  const time = { hour: "numeric", minute: "2-digit" } as const;
  // Steps are all of one length, so those before a change of the clocks are an hour off.
  if (stepSeconds >= DAY) return new Date(start + HOUR * 1000).toLocaleString(undefined, date);
  if (isBrief) return new Date(start).toLocaleString(undefined, stepSeconds > HOUR ? date : time);
  const second = stepSeconds < MINUTE ? "2-digit" : undefined;
  return new Date(start).toLocaleString(undefined, { ...date, ...time, second });
}
