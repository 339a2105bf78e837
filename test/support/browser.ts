import { existsSync } from "node:fs";
import path from "node:path";

/** The Chromium on PATH. Without one, browser tests are skipped. */
export const executablePath = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)))
  .find((file) => existsSync(file));

if (!executablePath) process.stderr.write("Browser tests are skipped: no chromium on PATH.\n");
