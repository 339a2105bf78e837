// The processor time of the whole `allot simulate` command, from start-up to report.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { repeatableRandom } from "../../src/simulation/replay/replay";
import { scratchFile } from "../databases";
import { groupOf, type Row } from "../group";
import { figure } from "../report";

const TASKS = 40_000;
const [CLERKS, DEPARTMENTS] = [100, 10];
const MEAN_HANDLING_SECONDS = 600;
/** The share of their time for which the clerks are busy, at which about half of the tasks wait. */
const OCCUPANCY = 0.85;

export const simulation = groupOf(
  {
    name: "simulation",
    title: `Simulating ${figure(TASKS)} tasks on ${CLERKS} clerks`,
    head: ["CPU s (aim 5)"],
  },
  [
    row("replay", "by department", { department: {} }),
    row("replay-rotation", "by department, round robin", {
      department: { pick: { roundRobin: {} } },
    }),
    row("replay-auto", "by `auto`", { auto: {} }),
  ],
);

function row(name: string, title: string, input: object): Row {
  return {
    name,
    title,
    measure() {
      const files = ["--clerks", fileOf(roster()), "--tasks", fileOf(history())];
      const args = ["simulate", ...files, "--strategy", JSON.stringify(input)];
      return Promise.resolve([[figure(cpuSeconds(args), 1)]]);
    },
  };
}

function roster(): string[] {
  const rows = Array.from({ length: CLERKS }, (_, n) => `c${n},team-${n % DEPARTMENTS},1`);
  return ["id,departments,capacity", ...rows];
}

function history(): string[] {
  const random = repeatableRandom();
  const exponential = (mean: number): number => -mean * Math.log(1 - random());
  let time = Date.parse("2026-01-05T00:00:00Z");
  const rows = Array.from({ length: TASKS }, (_, n) => {
    time += exponential(MEAN_HANDLING_SECONDS / CLERKS / OCCUPANCY) * 1000;
    const [team, priority] = [Math.floor(random() * DEPARTMENTS), Math.floor(random() * 3)];
    const seconds = Math.round(exponential(MEAN_HANDLING_SECONDS));
    return `t${n},${new Date(time).toISOString()},team-${team},${priority},${seconds}`;
  });
  return ["id,createdAt,department,priority,handlingSeconds", ...rows];
}

function fileOf(lines: readonly string[]): string {
  const file = scratchFile("lines");
  writeFileSync(file, lines.join("\n"));
  return file;
}

/** User and system time of all threads, as the process itself counts it at its exit. */
function cpuSeconds(args: readonly string[]): number {
  const result = scratchFile("lines");
  const hook = `process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    require("node:fs").writeFileSync(${JSON.stringify(result)}, String((user + system) / 1e6));
  });`;
  execFileSync(process.execPath, [
    "--require",
    path.resolve(fileOf([hook])),
    "dist/cli/main.js",
    ...args,
  ]);
  return Number(readFileSync(result, "utf8"));
}
