import { readFileSync } from "node:fs";
import path from "node:path";
import { buildSchema, isEnumType, isInputObjectType, isObjectType } from "graphql";
import { printApiSchema } from "../../src/api/schema";
import { createStrategySet } from "../../src/engine/strategy-set";
import { StrategySet } from "../../src/routing/strategy-set";
import * as builtIn from "../../src/strategies";

const printed = printApiSchema(createStrategySet());
const schema = buildSchema(printed);

test("schema/schema.graphql is current; if not, run `npm run generate`", () => {
  expect(readFileSync(path.join(__dirname, "../../schema/schema.graphql"), "utf8")).toBe(printed);
});

test("a second build in one process gives the same schema", () => {
  expect(printApiSchema(new StrategySet(Object.values(builtIn), []))).toBe(printed);
});

test("every type, field, argument and enum value has a description", () => {
  const bare: string[] = [];
  const walk = (item, place: string) => {
    if (!item.description?.trim() || item.description.includes("undefined")) bare.push(place);
    const hasFields = isObjectType(item) || isInputObjectType(item);
    const parts = hasFields
      ? Object.values(item.getFields())
      : isEnumType(item)
        ? item.getValues()
        : item.args;
    for (const part of parts ?? []) walk(part, `${place}.${part.name}`);
  };
  for (const [name, type] of Object.entries(schema.getTypeMap())) {
    if (!name.startsWith("__")) walk(type, name);
  }
  expect(bare).toEqual([]);
});

test.each([
  "Clerk",
  "Account",
  "Task",
  "Outcome",
  "Skill",
  "SkillNeed",
  "Attribute",
  "Intake",
  "Shift",
  "Absence",
])("%s has every field of its input", (name) => {
  const fieldsOf = (typeName: string) => {
    const type = schema.getType(typeName);
    if (!isObjectType(type) && !isInputObjectType(type)) throw new Error(`No type ${typeName}.`);
    return Object.keys(type.getFields());
  };
  expect(fieldsOf(name)).toEqual(expect.arrayContaining(fieldsOf(`${name}Input`)));
});
