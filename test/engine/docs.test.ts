import { readFileSync } from "node:fs";
import path from "node:path";
import { buildSchema } from "graphql";
import { TRANSITIONS } from "../../src/model/tasks/task";
import { openServer } from "../support/server";

const ROOT = path.join(__dirname, "../..");
const read = (name) => readFileSync(path.join(ROOT, `docs/${name}.md`), "utf8");

test("the diagram in docs/tasks.md has the arrows of the transition table, and no others", () => {
  const arrows = Object.values(TRANSITIONS).flatMap(({ from, to }) =>
    from.map((it) => `${it} --> ${to}`),
  );
  expect(new Set(read("tasks").match(/[A-Z_]+ --> [A-Z_]+/g))).toEqual(new Set(arrows));
});

test.each(["tasks", "clerks", "retries", "api"])("the examples in docs/%s.md run", async (name) => {
  const server = await openServer({ demo: true });
  const examples = [...read(name).matchAll(/```graphql\n(.+?)```/gs)];
  expect(examples.length).toBeGreaterThan(0);
  for (const [, example] of examples)
    expect((await server.request(example)).errors).toBeUndefined();
});

test("docs/retries.md says what each mutation does twice, and docs/api.md lists each", () => {
  const schema = buildSchema(readFileSync(path.join(ROOT, "schema/schema.graphql"), "utf8"));
  const names = Object.keys(schema.getMutationType().getFields());
  for (const page of ["retries", "api"]) {
    const tables = read(page).match(/^\|.*/gm).join();
    expect(names.filter((name) => !tables.includes(`\`${name}\``))).toEqual([]);
  }
});
