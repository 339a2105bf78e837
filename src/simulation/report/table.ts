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
  // A title stands alone on its line, and may run past the first column.
  const filled = rows.filter((it) => it.length > 1);
  const width = (column: number): number =>
    Math.max(...filled.map((it) => it[column]?.length ?? 0));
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
  const ranking = report.ranking === null ? [] : ["", report.ranking];
  return [headline(report, zone), "", ...lines, ...ranking, ...reasons, ""].join("\n");
}
