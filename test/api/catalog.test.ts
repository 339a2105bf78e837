import { StrategiesDocument } from "../../src/client";
import { startApi } from "./api";

test.each(["StrategyInput", "ClerkFilter", "ClerkPicker", "TaskCondition"])(
  "the catalog of %s has the branches of its input type",
  async (family) => {
    const api = await startApi();
    const { strategies } = await api.request(StrategiesDocument, { family });
    const { __type } = await api.data(
      `{ __type(name: "${family}") { isOneOf inputFields { name description } } }`,
    );
    expect(__type.isOneOf).toBe(true);
    expect(strategies).toMatchObject(__type.inputFields);
  },
);

test("the catalog gives types, defaults, bounds, choices and nested fields", async () => {
  const api = await startApi();
  const { strategies } = await api.request(StrategiesDocument, {});
  const branch = (name) => strategies.find((it) => it.name === name);
  const parameter = (owner, name) => branch(owner)?.parameters.find((it) => it.name === name);

  expect(branch("country")).toMatchObject({ priority: 30, profiles: [] });
  expect(parameter("clerk", "id")).toMatchObject({
    type: "ID!",
    required: true,
    defaultValue: null,
  });
  expect(parameter("auto", "by")).toMatchObject({
    required: false,
    defaultValue: "PRIORITY",
    choices: ["PRIORITY", "COST"],
  });
  expect(parameter("match", "pick")?.choices).toContain("roundRobin");
  expect(parameter("skills", "required")?.fields).toMatchObject([
    { name: "name", required: true, min: null },
    { name: "minLevel", defaultValue: 1, min: 1, max: 100 },
  ]);
});

test("an unknown family is refused with the known ones", async () => {
  const api = await startApi();
  expect(await api.refusal(`{ strategies(family: "Filter") { name } }`)).toMatchObject({
    code: "BAD_USER_INPUT",
    paths: ["family"],
    message: expect.stringContaining("ClerkFilter"),
  });
});
