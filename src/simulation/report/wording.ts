// A report in words, as the table and the page both show it.
import { DateTime } from "luxon";
import { count, excerpt } from "../../tabular/faults";
import { type Report, type StrategyReport, sum } from "./report";

const REASONS_SHOWN = 5;
const UNITS = [
  ["d", 86_400],
  ["h", 3600],
  ["min", 60],
  ["s", 1],
] as const;

/** Rows of a comparison. Each has a name, and a cell for each strategy. */
export interface Section {
  readonly title: string;
  readonly rows: readonly (readonly [name: string, ...cells: string[]])[];
}

export function headline(report: Report, zone: string): string {
  const [first, last] = [report.firstArrival, report.lastArrival].map((time) =>
    localTime(Date.parse(time), zone).toFormat("yyyy-MM-dd HH:mm"),
  );
  const size = `${count(report.tasks, "task")} and ${count(report.clerks, "clerk")}`;
  return `${size}, from ${first} to ${last} (${zone})`;
}

export function comparison({ strategies }: Report): Section[] {
  const row = (name: string, cell: (it: StrategyReport) => string): Section["rows"][number] => [
    name,
    ...strategies.map(cell),
  ];
  const wait = (name: string, key: "p50" | "p95" | "worst"): Section["rows"][number] =>
    row(name, ({ waitSeconds }) => (waitSeconds ? duration(waitSeconds[key]) : "-"));
  const branches = new Set(strategies.flatMap((it) => it.branches.map(branchName)));
  const sections = [
    {
      title: "Tasks",
      rows: [
        row("Placed", (it) => count(it.placed)),
        row("Placed at once", (it) => count(placedAtOnce(it))),
        row("Never placed", (it) => count(it.neverPlaced)),
        row("Longest queue", (it) => count(Math.max(0, ...it.queue.longest))),
      ],
    },
    {
      title: "Wait of placed tasks",
      rows: [wait("Median (p50)", "p50"), wait("95% within (p95)", "p95"), wait("Worst", "worst")],
    },
    {
      title: "Tasks per clerk",
      rows: [
        row("Fewest", (it) => count(it.tasksPerClerk.fewest)),
        row("Median", (it) => count(it.tasksPerClerk.median)),
        row("Most", (it) => count(it.tasksPerClerk.most)),
        row("Clerks with none", (it) => count(it.clerks.filter(({ tasks }) => !tasks).length)),
        row("Unevenness (0 to 1)", (it) => it.tasksPerClerk.gini.toFixed(2)),
      ],
    },
    {
      title: "Decided by",
      rows: Array.from(branches, (name) =>
        row(name, (it) => {
          const branch = it.branches.find((branch) => branchName(branch) === name);
          return branch ? count(branch.tasks) : "-";
        }),
      ),
    },
  ];
  return sections.filter(({ rows }) => rows.length > 0);
}

export function placedAtOnce({ waitBands }: StrategyReport): number {
  return waitBands[0]?.tasks ?? 0;
}

/** The commonest reasons, and then one line for all the others. */
export function whyNeverPlaced({ reasons }: StrategyReport): [tasks: string, why: string][] {
  const lines = reasons.slice(0, REASONS_SHOWN).map((it): [string, string] => {
    const example = it.example === null ? "" : ` See task ${excerpt(it.example)}.`;
    return [count(it.tasks), it.reason + example];
  });
  const others = reasons.slice(REASONS_SHOWN).map(({ tasks }) => tasks);
  if (others.length === 0) return lines;
  return [...lines, [count(sum(others)), `For ${count(others.length, "other reason")}.`]];
}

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

/** Whatever the machine's own zone and language. */
export function localTime(time: number, zone: string): DateTime {
  return DateTime.fromMillis(time, { zone, locale: "en-US" });
}

function branchName({ path }: { path: readonly string[] }): string {
  return path.join(" > ");
}
