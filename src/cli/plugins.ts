import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { messageOf, StartupError } from "../model/errors";
import type { StrategySource } from "../kit";
import { definitionOf } from "../kit/family";

/** The strategies that these modules export. Each is a file, or a package installed here. */
export async function loadPlugins(modules: readonly string[]): Promise<StrategySource[]> {
  const names = new Map(modules.map((name) => [locate(name), name]));
  const plugins: StrategySource[] = [];
  for (const [file, name] of names) {
    const { runPluginFile } = await import("./plugin-file.js"); // Loads esbuild.
    const exported = await runPluginFile(file).catch((cause: unknown) => {
      const reason = messageOf(cause)
        .replace(/\nRequire stack:.*/s, "")
        .replace(/\s+/g, " ")
        .replace(/\.?$/, ".");
      throw new StartupError(`The plug-in ${name} cannot be loaded: ${reason}`, { cause });
    });
    const found = strategiesIn(exported);
    if (found.length === 0) {
      throw new StartupError(
        `The plug-in ${name} exports no class with a decorator such as @strategies.strategy.`,
      );
    }
    plugins.push(...found);
  }
  return plugins;
}

function locate(name: string): string {
  const here = createRequire(path.resolve("package.json"));
  try {
    return here.resolve(existsSync(name) ? path.resolve(name) : name);
  } catch (cause) {
    throw new StartupError(`The plug-in ${name} is neither a file nor an installed package.`, {
      cause,
    });
  }
}

/** Each class or instance that is exported, alone or in a list. An instance replaces its class. */
function strategiesIn(exported: unknown): StrategySource[] {
  const named: unknown[] = typeof exported === "object" && exported ? Object.values(exported) : [];
  const found = new Set([exported, ...named].flat().filter(isStrategy));
  for (const source of found) {
    if (typeof source !== "function" && isStrategy(source.constructor)) {
      found.delete(source.constructor);
    }
  }
  return [...found];
}

function isStrategy(value: unknown): value is StrategySource {
  const target = typeof value === "object" ? value?.constructor : value;
  return typeof target === "function" && definitionOf(target) !== undefined;
}
