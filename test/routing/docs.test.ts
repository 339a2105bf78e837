import { openServer } from "../support/server";
import { conditions, filters, pickers } from "../../src/routing/families";
import { createStrategySet } from "../../src/engine/strategy-set";
import { examplesIn, pageOf } from "./examples";

/** One demo clerk has a shift, and a reader must get the quoted answer both in it and out of it. */
const INSTANTS = ["2026-01-05T10:00+09:00", "2026-01-05T22:00+09:00"];

describe.each(["strategies.md", "routing.md", "batches.md"])("in %s", (page) => {
  test.each(examplesIn(page))(
    "the demo answers the example $heading as quoted",
    async ({ query, summaries }) => {
      for (const instant of INSTANTS) {
        const server = await openServer({ demo: true, clock: () => Date.parse(instant) });
        const results = Object.values(await server.data(query)).flat();
        await server.close();
        expect(results.flatMap((it) => it.explanation?.summary ?? [])).toEqual(summaries);
        expect(results.filter((it) => it.clerk === null)).toEqual([]);
      }
    },
  );
});

test.each([
  ["Filters", filters],
  ["Pickers", pickers],
  ["Conditions", conditions],
])("the table of %s has a row for each, with its parameters", (heading, family) => {
  const [, section] = new RegExp(`^## ${heading}$(.*?)^## `, "ms").exec(pageOf("strategies.md"));
  const rows = [...section.matchAll(/^\| `(\w+): \{(.*?)\}`/gm)];
  const documented = rows.map(([, name, fields]) => [name, fields.match(/\w+/g) ?? []]);
  const catalog = createStrategySet().kit.catalog(family);
  expect(documented).toEqual(catalog.map((it) => [it.name, it.parameters.map(({ name }) => name)]));
});
