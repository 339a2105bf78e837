// What the bar charts show.
import { count } from "../../import/faults";
import type { Report } from "../report";
import { duration } from "../wording";
import type { BarGroup } from "./bar-chart";

/** The most tasks of each band of clerks. */
const LOAD_BANDS = [
  0,
  1,
  ...[1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((n) => [2 * n, 5 * n, 10 * n]),
];

/** How many tasks waited how long. Bands that no strategy reaches are left out. */
export function waitBars({ strategies, tasks }: Report): BarGroup[] {
  const limits = strategies[0]?.waitBands.map(({ upToSeconds }) => upToSeconds) ?? [];
  const bands = limits.map((upTo, index) => {
    const above = limits[index - 1];
    const [low, high] = [duration(above ?? 0), duration(upTo ?? 0)];
    const range = upTo === null ? `Over ${low}` : above ? `${low} to ${high}` : `Up to ${high}`;
    const bars = strategies.map(({ waitBands }) =>
      share(waitBands[index]?.tasks ?? 0, tasks, "task"),
    );
    return { name: upTo === 0 ? "No wait" : range, bars };
  });
  const never = strategies.map(({ neverPlaced }) => share(neverPlaced, tasks, "task"));
  return [...trimmed(bands), ...trimmed([{ name: "Never placed", bars: never }])];
}

/** The clerks who get the most tasks under any strategy, the busiest first. */
export function clerkBars({ strategies }: Report, limit: number): BarGroup[] {
  const groups = (strategies[0]?.clerks ?? []).map(({ name }, index) => ({
    name,
    bars: strategies
      .flatMap(({ clerks }) => clerks[index] ?? [])
      .map(({ tasks, handlingSeconds }) => ({
        value: tasks,
        text: count(tasks, "task") + (tasks ? `, ${duration(handlingSeconds)}` : ""),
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

function share(value: number, total: number, noun: string): BarGroup["bars"][number] {
  const percent = Math.round((100 * value) / total);
  const isRoundedAway = (percent === 0 && value > 0) || (percent === 100 && value < total);
  const text = isRoundedAway ? (percent ? "over 99" : "under 1") : String(percent);
  return { value, text: value ? `${count(value, noun)} (${text}%)` : "none" };
}

/** Without the empty groups at either end. */
function trimmed(groups: readonly BarGroup[]): BarGroup[] {
  const isUsed = ({ bars }: BarGroup): boolean => bars.some(({ value }) => value > 0);
  return groups.slice(groups.findIndex(isUsed), groups.findLastIndex(isUsed) + 1);
}
