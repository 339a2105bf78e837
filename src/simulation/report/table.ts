import type { Report } from "./report";
import { comparison, headline, whyNeverPlaced } from "./wording";

/** The report for a terminal, with a column for each strategy. */
export function tableOf(report: Report, zone: string): string {
  const rows = [
    ["", ...report.strategies.map(({ label }) => label)],
    ...comparison(report).flatMap(({ title, rows }) => [
      [title],
      ...rows.map(([name, ...cells]) => [`  ${name}`, ...cells]),
    ]),
  ];
  const width = (column: number): number => Math.max(...rows.map((it) => it[column]?.length ?? 0));
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (column ? cell.padStart(width(column)) : cell.padEnd(width(column))))
      .join("   ")
      .trimEnd(),
  );
  const reasons = report.strategies
    .filter(({ neverPlaced }) => neverPlaced > 0)
    .flatMap((strategy) => [
      "",
      `Never placed by ${strategy.label}:`,
      ...whyNeverPlaced(strategy).map(([tasks, why]) => `${tasks.padStart(7)}  ${why}`),
    ]);
  return [headline(report, zone), "", ...lines, ...reasons, ""].join("\n");
}
