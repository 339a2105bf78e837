// A report in words, as the table and the page both show it.
import { nameKey } from "../../model/text/names";
import { count, excerpt } from "../../tabular/faults";
import { type Report, type StrategyReport, sum, type WaitFigures } from "./report";
import { duration, localTime, percent, short } from "../format";

const REASONS_SHOWN = 5;
const GROUPS_SHOWN = 8;
const NAME_LENGTH = 30;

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

/** The waits of each department's or priority's tasks, with figures for each strategy. */
export interface Breakdown {
  readonly title: string;
  readonly groups: readonly { name: string; figures: readonly (WaitFigures | undefined)[] }[];
}

/** Of the largest groups. A breakdown into one group would only repeat the whole. */
export function breakdowns({ strategies }: Report): Breakdown[] {
  function breakdown<Group extends WaitFigures>(
    [one, many]: readonly [string, string],
    groupsOf: (strategy: StrategyReport) => readonly Group[],
    nameOf: (group: Group) => string,
  ): Breakdown[] {
    const byName = strategies.map(
      (it) => new Map(groupsOf(it).map((g) => [nameKey(nameOf(g)), g])),
    );
    const all = [...new Map(byName.flatMap((it) => [...it])).values()];
    const size = (group: Group): number => group.placed + group.neverPlaced;
    const largest = all.toSorted((a, b) => size(b) - size(a)).slice(0, GROUPS_SHOWN);
    const groups = all
      .filter((it) => largest.includes(it))
      .map(nameOf)
      .map((name) => ({
        name: short(name, NAME_LENGTH),
        figures: byName.map((it) => it.get(nameKey(name))),
      }));
    const part =
      all.length > GROUPS_SHOWN
        ? `, for the ${GROUPS_SHOWN} largest of ${count(all.length)} ${many}`
        : ` by ${one}`;
    return all.length > 1 ? [{ title: `Mean wait${part}`, groups }] : [];
  }
  return [
    ...breakdown(
      ["department", "departments"],
      (it) => it.byDepartment,
      (it) => it.department ?? "(none)",
    ),
    ...breakdown(
      ["priority", "priorities"],
      (it) => it.byPriority,
      (it) => String(it.priority),
    ),
  ];
}

export function serviceLevelName({ withinSeconds }: Report): string {
  return `Service level (${withinSeconds < 120 ? `${withinSeconds} s` : duration(withinSeconds)})`;
}

export function comparison(report: Report): Section[] {
  const { strategies } = report;
  const row = (name: string, cell: (it: StrategyReport) => string): Section["rows"][number] => [
    name,
    ...strategies.map(cell),
  ];
  const wait = (name: string, key: "mean" | "p50" | "p95" | "worst"): Section["rows"][number] =>
    row(name, ({ waitSeconds }) => (waitSeconds ? duration(waitSeconds[key]) : "-"));
  const branches = new Set(strategies.flatMap((it) => it.branches.map(branchName)));
  const sections = [
    {
      title: "Tasks",
      rows: [
        row("Placed", (it) => count(it.placed)),
        row("Placed at once", (it) => count(placedAtOnce(it))),
        row("Never placed", (it) => count(it.neverPlaced)),
        row(serviceLevelName(report), (it) => percent(it.serviceLevel)),
        row("Longest queue", (it) => count(Math.max(0, ...it.queue.longest))),
      ],
    },
    {
      title: "Wait of placed tasks",
      rows: [
        wait("Mean", "mean"),
        wait("Median (p50)", "p50"),
        wait("95% within (p95)", "p95"),
        wait("Worst", "worst"),
      ],
    },
    ...breakdowns(report).map(({ title, groups }) => ({
      title,
      rows: groups.map(({ name, figures }): Section["rows"][number] => [
        name,
        ...figures.map((it) => (it?.waitSeconds ? duration(it.waitSeconds.mean) : "-")),
      ]),
    })),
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

function branchName({ path }: { path: readonly string[] }): string {
  return path.join(" > ");
}
