import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { ReadOptions } from "../../src/import/records/options";
import { readRecords } from "../../src/import/records/read-records";
import { CLERKS } from "../../src/import/roster/kinds";
import { createStrategySet } from "../../src/engine/strategy-set";

export const { kit } = createStrategySet();

const folder = mkdtempSync(path.join(tmpdir(), "allot-import-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A path in a folder of its own, which is removed after the test file. */
export function scratchPath(name: string) {
  return path.join(mkdtempSync(path.join(folder, "case-")), name);
}

export function fileOf(content: string | Uint8Array, name = "staff") {
  const file = scratchPath(name);
  writeFileSync(file, content);
  return file;
}

export function read(content: string | Uint8Array, options?: ReadOptions) {
  return readRecords(fileOf(content), CLERKS, kit, options);
}

/** The clerks of a file that has no faults. */
export async function clerksIn(content: string | Uint8Array, options?: ReadOptions) {
  const { records, faults } = await read(content, options);
  expect(faults).toEqual([]);
  return records;
}
