import { existsSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { FileError } from "../../tabular/faults";
import { reasonOf } from "../../tabular/source";
import { quote } from "../../model/text/names";
import type { Report } from "../report/report";
import { pageOf } from "./page";

export async function writePage(file: string, report: Report, zone: string): Promise<void> {
  await writeFile(file, pageOf(report, zone)).catch((error: unknown) => {
    throw new FileError(`Cannot write ${quote(file)}: ${reasonOf(error)}.`);
  });
}

/** Whether `file` is among `others`, however each is spelt. */
export function isOneOf(file: string, others: readonly string[]): boolean {
  const identity = (name: string): string => {
    const { dev, ino } = statSync(name, { bigint: true });
    return `${dev}:${ino}`;
  };
  return existsSync(file) && others.filter(existsSync).map(identity).includes(identity(file));
}
