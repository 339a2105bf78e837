/** What a figure must reach, and what it should. */
export interface Target {
  readonly must: number;
  readonly aim: number;
}

/** The value that `share` of the values do not exceed. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** How many milliseconds `work` takes. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** How many milliseconds of this process's CPU time pass during `work`. */
export async function cpuTimed(work: () => Promise<unknown>): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

export function figure(value: number, decimals: number = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString("en", digits);
}

/** The best mark that all the figures reach. A target's aim tells whether more or less is better. */
export function verdict(...figures: readonly (readonly [value: number, Target])[]): string {
  const reach = (mark: keyof Target): boolean =>
    figures.every(([value, it]) => (it.aim < it.must ? value <= it[mark] : value >= it[mark]));
  return reach("aim") ? "aim" : reach("must") ? "must" : "**no**";
}

/** A column's heading, with its target. */
export function withTarget(heading: string, { must, aim }: Target): string {
  return `${heading} (must ${must.toLocaleString("en")}, aim ${aim.toLocaleString("en")})`;
}

/** Prints Markdown as Prettier lays it out, ready for docs/performance.md. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const widths = head.map((_, at) =>
    Math.max(3, ...[head, ...rows].map((cells) => cells[at]?.length ?? 0)),
  );
  const lines = [head, widths.map((width) => "-".repeat(width)), ...rows].map(
    (cells) => `| ${widths.map((width, at) => (cells[at] ?? "").padEnd(width)).join(" | ")} |`,
  );
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}
