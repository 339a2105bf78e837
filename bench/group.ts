import { messageOf } from "../src/kit/errors";
import { removeDatabases } from "./databases";
import { printTable } from "./report";
import { stopServers } from "./servers";

/** What the command line asks for. */
export interface Settings {
  readonly rounds: number;
  /** The length of one round of one server. */
  readonly seconds: number;
  readonly soakSeconds: number;
  /** Another built checkout, to compare throughput with. */
  readonly against?: string;
}

/** Rows that share a table. Each can be run alone, by its name. */
export interface Group {
  readonly name: string;
  readonly rows: readonly string[];
  run(rows: readonly string[], settings: Settings): Promise<void>;
}

/** A row that sets up all that it needs. It gives one line of cells for each size that it measures. */
export interface Row {
  readonly name: string;
  readonly title: string;
  measure(settings: Settings): Promise<string[][]>;
}

interface Table {
  readonly name: string;
  readonly title: string;
  readonly head: readonly string[];
  /** Rows that are not timed can share the machine. */
  readonly atOnce?: number;
}

/** A group whose rows do not depend on each other. One that fails does not stop the rest. */
export function groupOf({ name, title, head, atOnce = 1 }: Table, rows: readonly Row[]): Group {
  return {
    name,
    rows: rows.map((row) => row.name),
    async run(names, settings) {
      const wanted = rows.filter((row) => names.includes(row.name));
      const lines: string[][][] = [];
      const pending = wanted.entries();
      const work = async (): Promise<void> => {
        for (const [at, row] of pending) {
          lines[at] = await linesOf(row, settings);
          if (atOnce === 1) await cleanUp();
        }
      };
      await Promise.all(Array.from({ length: atOnce }, work));
      printTable(title, ["Row", "Case", ...head], lines.flat());
    },
  };
}

export async function cleanUp(): Promise<void> {
  await stopServers();
  await removeDatabases();
}

async function linesOf(row: Row, settings: Settings): Promise<string[][]> {
  const start = performance.now();
  const lines = await row.measure(settings).catch((error: unknown) => {
    process.exitCode = 1;
    return [[`**failed:** ${messageOf(error).split("\n")[0]?.slice(0, 200)}`]];
  });
  console.error(`${row.name}: ${Math.round((performance.now() - start) / 1000)} s`);
  return lines.map((cells, at) => [...(at ? ["", ""] : [`\`${row.name}\``, row.title]), ...cells]);
}
