import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loadPlugins } from "../../src/cli/plugins";
import { freshFolder } from "./cli";

/** Copies a built-in strategy out of the tree, as a user's plug-in named `NAMECopy`. Gives its file. */
export function copyOf(name: string): string {
  const source = readFileSync(path.join(__dirname, `../../src/strategies/${name}.ts`), "utf8");
  const file = path.join(freshFolder(), `${name}.ts`);
  const copy = source
    .replaceAll('"../routing/plugin-api"', '"allot"')
    .replace(`name: "${name}"`, `name: "${name}Copy"`)
    .replace(/\w+Params\b|\bLearning\b/g, "$&Copy")
    .replaceAll("SearchParamsCopy", "SearchParams");
  writeFileSync(file, copy);
  return file;
}

/** For `describe.each`: a built-in's name and its copy's, each with the engine options that serve it. */
export function withCopy(name: string): [string, { plugins: unknown[] }][] {
  const plugins = [];
  beforeAll(async () => void plugins.push(...(await loadPlugins([copyOf(name)]))));
  return [
    [name, { plugins: [] }],
    [`${name}Copy`, { plugins }],
  ];
}
