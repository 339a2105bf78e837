import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import Database from "better-sqlite3";

/**
 * Copies all that is committed to a SQLite file, whoever is writing to it meanwhile. The copy has the
 * file's permissions, and takes its name only once it is whole and on the disk.
 */
export function copySqlite(file: string, target: string): void {
  if (existsSync(target)) throw new Error("that file exists already");
  const partial = path.resolve(`${target}.${process.pid}.partial`);
  const descriptor = openSync(partial, "wx", (statSync(file).mode & 0o666) | 0o600);
  let source: Database.Database | undefined;
  try {
    source = new Database(file, { fileMustExist: true });
    source.prepare("vacuum into ?").run(partial);
    fsyncSync(descriptor);
  } catch (error) {
    rmSync(partial);
    throw error;
  } finally {
    source?.close();
    closeSync(descriptor);
  }
  renameSync(partial, target);
  syncFolder(path.dirname(partial));
}

/** A new name outlasts a power cut only once its folder is synced, which Windows does not offer. */
function syncFolder(folder: string): void {
  if (process.platform === "win32") return;
  const descriptor = openSync(folder, "r");
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
