import type { DateTime } from "luxon";
import { count } from "../../tabular/faults";
import { DAY } from "../../model/clerks/time-zones";
import type { StrategyReport } from "../report/report";
import { localTime } from "../format";
import { chart } from "./bar-chart";
import { type Markup, markup } from "./markup";
import { CHART_WIDTH, colourOf } from "./style";

const [LEFT, RIGHT] = [50, CHART_WIDTH - 36];
const [TOP, BOTTOM, PANEL] = [28, 128, 160];
const MOST_TICKS = 8;

/** The units in which the time axis may count, with the steps that are round in each. */
const TICK_UNITS = [
  { unit: "minute", length: 60_000, steps: [1, 5, 10, 30], format: "HH:mm" },
  { unit: "hour", length: DAY / 24, steps: [1, 2, 3, 6, 12], format: "ccc HH:mm" },
  { unit: "day", length: DAY, steps: [1, 2, 7, 14], format: "ccc d MMM" },
  { unit: "month", length: 30 * DAY, steps: [1, 2, 3, 6], format: "MMM yyyy" },
  { unit: "year", length: 365 * DAY, steps: [1, 2, 5, 20, 100, 2000], format: "yyyy" },
] as const;

/** A panel for each strategy, all on the same scales: lines in one panel would hide each other. */
export function queueChart(strategies: readonly StrategyReport[], zone: string): Markup {
  const top = roundedUp(Math.max(...strategies.flatMap(({ queue }) => queue.longest)));
  const y = (tasks: number): number => BOTTOM - (tasks / top) * (BOTTOM - TOP);
  const levels = [0, top / 2, top].map(
    (tasks) => markup`
<line x1="${LEFT}" x2="${RIGHT}" y1="${y(tasks)}" y2="${y(tasks)}"/>
<text x="${LEFT - 8}" y="${y(tasks) + 4}" text-anchor="end">${count(tasks)}</text>`,
  );
  const panels = strategies.map(({ label, queue }, index) => {
    const { longest } = queue;
    const [from, span] = [Date.parse(queue.from), longest.length * queue.periodSeconds * 1000];
    const x = (share: number): number => LEFT + share * (RIGHT - LEFT);
    const ticks = ticksOver(localTime(from, zone), span).map(([time, text]) => {
      const at = x((time - from) / span);
      return markup`
<line x1="${at}" x2="${at}" y1="${TOP}" y2="${BOTTOM + 4}"/>
<text x="${at}" y="${BOTTOM + 18}" text-anchor="middle">${text}</text>`;
    });
    const steps = longest.map((tasks, at) => markup`V${y(tasks)}H${x((at + 1) / longest.length)}`);
    return markup`
<g transform="translate(0 ${index * PANEL})">
<text x="${LEFT}" y="${TOP - 10}" font-weight="bold">${label}</text>${levels}${ticks}
<path d="M${LEFT} ${BOTTOM}${steps}V${BOTTOM}Z" fill="${colourOf(index)}"/></g>`;
  });
  return chart("Tasks waiting over time", strategies.length * PANEL, panels);
}

/** The next round number whose half is whole too. */
function roundedUp(value: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(1, value / 2)));
  return Math.max(2, 2 * Math.ceil(value / 2 / magnitude) * magnitude);
}

function ticksOver(start: DateTime, span: number): [time: number, text: string][] {
  for (const { unit, length, steps, format } of TICK_UNITS) {
    const step = steps.find((it) => span / (it * length) <= MOST_TICKS);
    if (step === undefined) continue;
    const origin = start.startOf(unit === "minute" || unit === "hour" ? "day" : unit);
    const ticks: [number, string][] = [];
    for (let at = origin; +at <= +start + span; at = at.plus({ [unit]: step })) {
      if (at >= start) ticks.push([+at, at.toFormat(format)]);
    }
    return ticks;
  }
  return [];
}
