import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { NODE_FLAGS } from "./node-flags";

export const ROOT = path.join(__dirname, "../..");

/** The text under a second-level heading of a page in docs/. */
export function sectionOf(page: string, heading: string): string {
  const sections = readFileSync(path.join(ROOT, "docs", page), "utf8").split(/^## /m);
  const section = sections.find((it) => it.startsWith(`${heading}\n`));
  if (!section) throw new Error(`docs/${page} has no section "${heading}".`);
  return section;
}

/** The code blocks of one language. */
export function blocksIn(text: string, language: string): string[] {
  return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}

/** Runs a program of the manual in the checkout, against the server at `url`. Returns its output. */
export async function runProgram(source: string, url: string, env = {}): Promise<string> {
  const { code } = transformSync(source.replaceAll("127.0.0.1:4000", new URL(url).host), {
    loader: "ts",
  });
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [...NODE_FLAGS, "--input-type=module", "--eval", code],
    { cwd: ROOT, env: { ...process.env, ...env }, timeout: 50_000 },
  );
  return stdout;
}
