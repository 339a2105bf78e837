import { readFileSync } from "node:fs";
import path from "node:path";
import { TRANSITIONS } from "../../src/model/tasks/task";
import { openServer } from "../support/server";

const page = readFileSync(path.join(__dirname, "../../docs/tasks.md"), "utf8");

test("the diagram in docs/tasks.md has the arrows of the transition table, and no others", () => {
  const arrows = Object.values(TRANSITIONS).flatMap(({ from, to }) =>
    from.map((it) => `${it} --> ${to}`),
  );
  expect(new Set(page.match(/[A-Z_]+ --> [A-Z_]+/g))).toEqual(new Set(arrows));
});

test("the examples in docs/tasks.md run", async () => {
  const server = await openServer();
  const examples = [...page.matchAll(/```graphql\n(.+?)```/gs)];
  expect(examples.length).toBeGreaterThan(0);
  for (const [, example] of examples)
    expect((await server.request(example)).errors).toBeUndefined();
});
