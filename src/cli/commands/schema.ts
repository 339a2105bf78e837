import { Command } from "commander";
import { examples, pluginOption } from "../options";

export function schemaCommand(): Command {
  return new Command("schema")
    .description("Print the GraphQL schema, for code generators and editors.")
    .addOption(pluginOption())
    .addHelpText(
      "after",
      examples("allot schema > schema.graphql", "allot schema --plugin ./mine.js"),
    )
    .action(printSchema);
}

async function printSchema({ plugin = [] }: { plugin?: string[] }): Promise<void> {
  const { loadPlugins } = await import("../plugins.js");
  const { createStrategySet } = await import("../../engine/strategy-set.js");
  const { printApiSchema } = await import("../../api/schema.js");
  process.stdout.write(printApiSchema(createStrategySet(await loadPlugins(plugin))));
}
