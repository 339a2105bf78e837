import fc from "fast-check";
import { schema } from "../../examples/products/products";
import { ask } from "./ask";

const resolve = (input: unknown) =>
  ask(schema, "query ($input: Filter!) { resolve(input: $input) { inMemory inDatabase sql } }", {
    input,
  });

test("a chain keeps what passes every filter", async () => {
  const filters = [{ inStock: {} }, { price: { to: 4500 } }, { text: { contains: "Lamp" } }];
  expect((await resolve({ chain: { filters } })).inDatabase).toEqual(["Desk lamp", "Reading LAMP"]);
});

test.each([
  ["%", ["100% wool rug"]],
  ["øRSTED'S", ["Ørsted's chair"]],
  ["'; --", []],
])("the text %s stays a value, outside the SQL", async (contains, names) => {
  const found = await resolve({ text: { contains } });
  expect(found).toMatchObject({ inMemory: names, inDatabase: names });
  expect(found.sql).not.toContain(contains);
});

test("memory and SQL agree on any input", async () => {
  const cents = fc.constantFrom(0, 1200, 4499, 4500, 9000);
  const contains = fc.constantFrom("", "lamp", "R", "_", "%", "Ø", " ");
  const { filter } = fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth: 3 },
      fc.constant({ inStock: {} }),
      fc.record({ price: fc.record({ from: cents, to: cents }, { requiredKeys: [] }) }),
      fc.record({ text: fc.record({ contains }) }),
      fc.record({ chain: fc.record({ filters: fc.array(tie("filter"), { maxLength: 3 }) }) }),
    ),
  }));
  const agree = fc.asyncProperty(filter, async (input) => {
    const { inMemory, inDatabase } = await resolve(input);
    expect(inDatabase).toEqual([...inMemory]);
  });
  await fc.assert(agree, { seed: 1, numRuns: 200 });
});
