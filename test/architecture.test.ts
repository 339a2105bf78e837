import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { MAY_IMPORT } from "../scripts/import-rules";

const ROOT = path.join(__dirname, "..");
const SRC = path.join(ROOT, "src");

/** Each source file, with the source files that it imports. Types count too. */
const IMPORTS = new Map(
  readdirSync(SRC, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(path.join(SRC, file), "utf8"));
      const targets = importedFiles
        .filter(({ fileName }) => fileName.startsWith("."))
        .map(({ fileName }) => path.join(path.dirname(file), fileName.replace(/\.js$/, "")))
        .flatMap((it) => [`${it}.ts`, `${it}.tsx`, path.join(it, "index.ts")])
        .filter((it) => existsSync(path.join(SRC, it)));
      return [file, targets];
    }),
);

const folderOf = (file) => file.split(path.sep)[0];

test("no files import each other in a circle", () => {
  const [cycles, done] = [[], new Set()];
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const next of IMPORTS.get(file)) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of IMPORTS.keys()) visit(file, []);
  expect(IMPORTS.get("index.ts")).toContain(path.join("routing", "plugin-api.ts"));
  expect(cycles).toEqual([]);
});

test("the linter allows each folder just what it imports", () => {
  const used = {};
  for (const [file, targets] of IMPORTS) {
    const folder = folderOf(file);
    if (folder === file) continue;
    const others = targets.map(folderOf).filter((it) => it !== folder);
    used[folder] = [...new Set([...(used[folder] ?? []), ...others])].sort();
  }
  expect(used).toEqual(MAY_IMPORT);
});

test("docs/architecture.md names the same imports", () => {
  const page = readFileSync(path.join(ROOT, "docs/architecture.md"), "utf8");
  const table = /## Folders\n(.*?)\n## /s.exec(page)[1];
  const rows = [...table.matchAll(/^\| `(\w+)` +\|[^|]+\|([^|]*)\|$/gm)];
  const named = rows.map(([, folder, list]) => [
    folder,
    (list.match(/(?<=`)\w+(?=`)/g) ?? []).sort(),
  ]);
  expect(Object.fromEntries(named)).toEqual(MAY_IMPORT);
});
