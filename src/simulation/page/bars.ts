// What the bar charts show.
import { count } from "../../tabular/faults";
import type { Report } from "../report/report";
import { duration, percent } from "../format";
import type { Breakdown } from "../report/wording";
import type { BarGroup } from "./bar-chart";

/** The most tasks of each band of clerks. */
const LOAD_BANDS = [
  0,
  1,
  ...[1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((n) => [2 * n, 5 * n, 10 * n]),
];

/** How many tasks waited how long. Those that did not wait are left out, as they dwarf the rest. */
export function waitBars({ strategies, tasks }: Report): BarGroup[] {
  const limits = strategies[0]?.waitBands.map(({ upToSeconds }) => upToSeconds) ?? [];
  const bands = limits.slice(1).map((upTo, index) => {
    const above = limits[index];
    const [low, high] = [duration(above ?? 0), duration(upTo ?? 0)];
    return {
      name: upTo === null ? `Over ${low}` : above ? `${low} to ${high}` : `Up to ${high}`,
      bars: strategies.map((it) => share(it.waitBands[index + 1]?.tasks ?? 0, tasks, "task")),
    };
  });
  const never = strategies.map(({ neverPlaced }) => share(neverPlaced, tasks, "task"));
  return [...trimmed(bands), ...trimmed([{ name: "Never placed", bars: never }])];
}

/** The mean wait of each group, with its other figures in words. */
export function breakdownBars({ groups }: Breakdown): BarGroup[] {
  return groups.map(({ name, figures }) => ({
    name,
    bars: figures.map((it) => {
      if (!it?.waitSeconds) return { value: 0, text: it ? "none placed" : "no tasks" };
      const { mean, p95 } = it.waitSeconds;
      const text = `${duration(mean)} (p95 ${duration(p95)}, ${percent(it.serviceLevel)} in time)`;
      return { value: mean, text };
    }),
  }));
}

/** The clerks who get the most tasks under any strategy, the busiest first. */
export function clerkBars({ strategies }: Report, limit: number): BarGroup[] {
  const groups = (strategies[0]?.clerks ?? []).map(({ name }, index) => ({
    name,
    bars: strategies
      .flatMap(({ clerks }) => clerks[index] ?? [])
      .map(({ tasks, handlingSeconds }) => ({
        value: tasks,
        text: count(tasks, "task") + (tasks ? `, ${workTime(handlingSeconds)}` : ""),
      })),
  }));
  const most = ({ bars }: BarGroup): number => Math.max(...bars.map(({ value }) => value));
  return groups.sort((a, b) => most(b) - most(a)).slice(0, limit);
}

/** How many clerks get how many tasks, for a roster too long to list. */
export function loadBars({ strategies, clerks: total }: Report): BarGroup[] {
  const bands = LOAD_BANDS.map((most, index) => {
    const least = (LOAD_BANDS[index - 1] ?? -1) + 1;
    const bars = strategies.map(({ clerks }) => {
      const within = clerks.filter(({ tasks }) => least <= tasks && tasks <= most);
      return share(within.length, total, "clerk");
    });
    return { name: (least < most ? `${count(least)} to ` : "") + count(most, "task"), bars };
  });
  return trimmed(bands);
}

/** Never in days, which a reader could take for working days. */
function workTime(seconds: number): string {
  return seconds < 36_000 ? duration(seconds) : `${count(Math.round(seconds / 3600))} h`;
}

function share(value: number, total: number, noun: string): BarGroup["bars"][number] {
  const whole = Math.round((100 * value) / total);
  const isRoundedAway = (whole === 0 && value > 0) || (whole === 100 && value < total);
  const text = isRoundedAway ? (whole ? "over 99" : "under 1") : String(whole);
  return { value, text: value ? `${count(value, noun)} (${text}%)` : "none" };
}

/** Without the empty groups at either end. */
function trimmed(groups: readonly BarGroup[]): BarGroup[] {
  const isUsed = ({ bars }: BarGroup): boolean => bars.some(({ value }) => value > 0);
  return groups.slice(groups.findIndex(isUsed), groups.findLastIndex(isUsed) + 1);
}
