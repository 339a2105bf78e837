import { readFileSync } from "node:fs";
import path from "node:path";
import { parse, valueFromASTUntyped } from "graphql";

export function pageOf(name) {
  return readFileSync(path.join(__dirname, "../../docs", name), "utf8");
}

/** The GraphQL examples of a page, each with its heading and the summaries quoted below it. */
export function examplesIn(page) {
  return pageOf(page)
    .split(/^#+ /m)
    .flatMap((section) =>
      [...section.matchAll(/```graphql\n([^`]*)```\n\n((?:>.*\n)*)/g)].map(([, query, quoted]) => ({
        heading: /.*/.exec(section)[0].replaceAll("`", ""),
        query,
        summaries: quoted.match(/(?<=^> ).+/gm) ?? [],
      })),
    );
}

/** The `input` and `task` of a strategy's example in docs/strategies.md. */
export function exampleOf(strategy) {
  const example = examplesIn("strategies.md").find(({ heading }) => heading === strategy);
  if (!example) throw new Error(`docs/strategies.md has no example for "${strategy}".`);
  const [field] = parse(example.query).definitions[0].selectionSet.selections;
  const given = field.arguments.map(({ name, value }) => [name.value, valueFromASTUntyped(value)]);
  return { task: {}, ...Object.fromEntries(given) };
}
