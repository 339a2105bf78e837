import { Command } from "commander";
import { examples } from "./options";

export function schemaCommand(): Command {
  return new Command("schema")
    .description("Print the GraphQL schema, for code generators and editors.")
    .addHelpText("after", examples("allot schema > schema.graphql"))
    .action(printSchema);
}

async function printSchema(): Promise<void> {
  const { StrategySet } = await import("../routing/strategy-set.js");
  const { printApiSchema } = await import("../api/schema.js");
  process.stdout.write(printApiSchema(new StrategySet()));
}
