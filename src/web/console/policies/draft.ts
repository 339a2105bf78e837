import { ApiError, type Issue, type Path } from "../api/errors";
import type { StrategyInput } from "../generated/graphql";
import { asList, asRecord, type Catalog, chosenIn, type Parameter, type Shape } from "./catalog";

/**
 * A draft as the API takes it. What is still missing is thrown as the server would throw it, with
 * paths that start at `argument`, but in words that suit a form.
 */
export function finished(catalog: Catalog, draft: unknown, argument: string): StrategyInput {
  const issues = gapsIn(catalog, catalog.root, draft, [argument]);
  if (issues.length === 0 && hasOneBranch(draft)) return draft;
  throw new ApiError("BAD_USER_INPUT", "The policy is not finished.", issues);
}

/** The server checks the rest: its plug-ins' branches are in no generated type. */
function hasOneBranch(draft: unknown): draft is StrategyInput {
  return Object.keys(asRecord(draft)).length === 1;
}

function gapsIn(catalog: Catalog, shape: Shape, value: unknown, path: Path): Issue[] {
  const inFields = (fields: Parameter[], values: Record<string, unknown>, at: Path): Issue[] =>
    fields
      .filter(({ name, required }) => required || values[name] != null)
      .flatMap((it) => gapsIn(catalog, catalog.shapeOf(it), values[it.name], [...at, it.name]));

  switch (shape.kind) {
    case "list":
      return asList(value).flatMap((it, index) =>
        gapsIn(catalog, shape.item, it, [...path, index]),
      );
    case "object":
      return inFields(shape.fields, asRecord(value), path);
    case "family": {
      const [name, values] = chosenIn(value);
      if (!name) return [{ path, message: "Choose one." }];
      const branch = shape.branches.find((it) => it.name === name);
      return inFields(branch?.parameters ?? [], values, [...path, name]);
    }
    default:
      return value == null ? [{ path, message: "Fill this in." }] : [];
  }
}

/** A value as GraphQL writes it. Parameters that are at their defaults are left out. */
export function printValue(catalog: Catalog, shape: Shape, value: unknown): string {
  const printFields = (fields: Parameter[], values: Record<string, unknown>): string => {
    // In the catalog's order, so that equal policies print the same.
    const names = new Set([...fields.map(({ name }) => name), ...Object.keys(values)]);
    const parts = [...names].flatMap((name) => {
      const [field, it] = [fields.find((field) => field.name === name), values[name]];
      if (it == null || JSON.stringify(it) === JSON.stringify(field?.defaultValue)) return [];
      return `${name}: ${printValue(catalog, field ? catalog.shapeOf(field) : UNKNOWN, it)}`;
    });
    return enclose("{", parts, "}");
  };

  if (Array.isArray(value)) {
    const item = shape.kind === "list" ? shape.item : UNKNOWN;
    return enclose(
      "[",
      value.map((it) => printValue(catalog, item, it)),
      "]",
    );
  }
  if (shape.kind === "family") {
    const [name, values] = chosenIn(value);
    const fields = shape.branches.find((it) => it.name === name)?.parameters ?? [];
    return enclose("{", name ? [`${name}: ${printFields(fields, values)}`] : [], "}");
  }
  if (typeof value === "object" && value !== null) {
    return printFields(shape.kind === "object" ? shape.fields : [], asRecord(value));
  }
  return shape.kind === "enum" && typeof value === "string" ? value : JSON.stringify(value ?? null);
}

const UNKNOWN: Shape = { kind: "json" };
const LONGEST_LINE = 44;

/** Parts between brackets: on one line if they are short, else on a line each. */
function enclose(open: string, parts: string[], close: string): string {
  const line = parts.join(", ");
  if (line.length > LONGEST_LINE || line.includes("\n")) {
    return `${open}\n${parts.join("\n").replace(/^/gm, "  ")}\n${close}`;
  }
  return open === "{" && line ? `{ ${line} }` : open + line + close;
}

/** The mutation that saves a draft. */
export function printMutation(catalog: Catalog, name: string, draft: unknown): string {
  const strategy = printValue(catalog, catalog.root, draft);
  const args = enclose("(", [`name: ${JSON.stringify(name)}`, `strategy: ${strategy}`], ")");
  return `mutation ${enclose("{", [`savePolicy${args} { version }`], "}")}`;
}
