import {
  GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLLeafType,
  GraphQLList,
  GraphQLNonNull,
} from "graphql";
import { canonical } from "./canonical";
import { Choice, type Chosen } from "../choice";
import { findViolations } from "./constraints";
import {
  InputError,
  type InputPath,
  type Issue,
  LimitError,
  messageOf,
  printPath,
} from "../errors";
import { variantFor } from "../building/registry";
import type { CheckOptions, InputLimits, Parsed, Rules } from "./rules";
import { serialize } from "./serialize";
import type { Shape } from "./shapes";

/** A report of more faults would take far more time and memory than the input did. */
const MOST_ISSUES = 2000;

/**
 * Checks `raw` and returns it as instances of its classes, with defaults filled in and a
 * {@link Choice} for each `@oneOf` value. Throws one {@link InputError} with every fault.
 */
export function checkInput(
  rules: Rules,
  shape: Shape,
  raw: unknown,
  options: CheckOptions & Parsed,
): unknown {
  const check = new Check(rules, options);
  const value = check.object(shape, raw, options.coerced ?? false);
  if (check.issues.length) throw new InputError(check.issues);
  return value;
}

/** One walk over one input. A faulty value comes back as `undefined`, and the walk goes on. */
class Check {
  readonly issues: Issue[] = [];
  private readonly path: (string | number)[];
  private readonly entered = new Map<Shape, number>();
  private depth = 0;
  private siblings: Choice[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly options: CheckOptions & Parsed,
  ) {
    this.path = [...(options.path ?? [])];
  }

  object(shape: Shape, raw: unknown, coerced: boolean): unknown {
    if (raw instanceof Choice) return this.object(shape, raw.toJSON(), false);
    if (typeof raw !== "object" || raw === null || Array.isArray(raw)) {
      return this.fault(`Expected an object of type ${shape.name}, but got ${describe(raw)}.`);
    }
    const given = raw as Record<string, unknown>;
    const names = Object.keys(given).filter((name) => given[name] !== undefined);
    for (const name of names) {
      if (shape.fields.has(name)) continue;
      const known = [...shape.fields.keys()].join(", ");
      this.fault(`${shape.name} has no field ${describe(name)}. It has: ${known}.`, name);
    }
    // An input can only grow deep without end by entering one type again and again.
    const times = this.entered.get(shape) ?? 0;
    this.limit("nesting", times + 1, "levels of nesting");
    this.entered.set(shape, times + 1);
    const value = shape.oneOf
      ? this.choice(shape, shape.oneOf, given, names, coerced)
      : this.fields(shape, given, coerced);
    this.entered.set(shape, times);
    return value;
  }

  private fields(shape: Shape, given: Record<string, unknown>, coerced: boolean): object {
    const owner = new shape.Class() as Record<string, unknown>;
    for (const { name, type, defaultValue } of shape.fields.values()) {
      const raw = given[name];
      if (raw !== undefined) owner[name] = this.at(name, type, raw, coerced);
      else if (defaultValue !== undefined) owner[name] = this.at(name, type, defaultValue, true);
      else if (type instanceof GraphQLNonNull) this.fault(`${name} is required.`, name);
    }
    // Constraints come second because one may compare two fields.
    for (const { name, constraints } of shape.fields.values()) {
      const value = constraints.length === 0 ? undefined : owner[name];
      if (value === undefined || value === null) continue;
      try {
        findViolations(constraints, value, owner, (message, ...index) =>
          this.fault(message, name, ...index),
        );
      } catch (error) {
        // A constraint may trip over the gap that an earlier fault left. That fault is the news.
        if (this.issues.length === 0 || error instanceof InputError) throw error;
      }
    }
    return owner;
  }

  private choice(
    shape: Shape,
    { family, branches }: NonNullable<Shape["oneOf"]>,
    given: Record<string, unknown>,
    names: readonly string[],
    coerced: boolean,
  ): Choice | undefined {
    if (names.length === 0) {
      this.fault(`${shape.name} needs exactly one of: ${[...branches.keys()].join(", ")}.`);
    } else if (names.length > 1) {
      this.fault(`${shape.name} takes exactly one field, but got ${names.join(" and ")}.`);
    }
    const level = family.options.leaf ? 0 : 1;
    this.depth += level;
    this.limit("nesting", this.depth, "levels of nesting");
    const outer = this.siblings;
    let choice: Choice | undefined;
    for (const name of names) {
      const [branch, field] = [branches.get(name), shape.fields.get(name)];
      if (!branch || !field) continue;
      const nested = (this.siblings = []);
      const params = this.at(name, field.type, given[name], coerced) as Chosen["params"] | null;
      const strategy = variantFor(branch, this.options.profile)?.strategy;
      if (params === null) {
        this.fault(`${name} must not be null. Write {} if it needs no parameters.`, name);
      } else if (!strategy) {
        const profiles = [...branch.variants.keys()].join(", ");
        this.fault(`${name} is offered only to these profiles: ${profiles}.`, name);
      } else {
        choice = new family.Input();
        choice.chosen = {
          name,
          params,
          strategy,
          nested,
          path: [...this.path, name],
          serialize: () => ({ [name]: serialize(this.rules.shapes, field.type, params) }),
          canonical: (json) => canonical(this.rules.shapes, shape, json),
        };
        outer.push(choice);
      }
    }
    this.siblings = outer;
    this.depth -= level;
    return choice;
  }

  private at(
    step: string | number,
    type: GraphQLInputType,
    raw: unknown,
    coerced: boolean,
  ): unknown {
    this.path.push(step);
    const value = this.value(type, raw, coerced);
    this.path.pop();
    return value;
  }

  private value(type: GraphQLInputType, raw: unknown, coerced: boolean): unknown {
    if (raw === null || raw === undefined) {
      if (!(type instanceof GraphQLNonNull)) return null;
      return this.fault(`Expected ${String(type)}, but got null.`);
    }
    if (type instanceof GraphQLNonNull) return this.value(type.ofType, raw, coerced);
    if (type instanceof GraphQLList) {
      const items: unknown[] = Array.isArray(raw) ? raw : [raw];
      this.limit("listItems", items.length, "items in a list");
      return Array.from(items, (item, index) => this.at(index, type.ofType, item, coerced));
    }
    const shape = this.rules.shapes.get(type as GraphQLInputObjectType);
    return shape
      ? this.object(shape, raw, coerced)
      : this.leaf(type as GraphQLLeafType, raw, coerced);
  }

  private leaf(type: GraphQLLeafType, raw: unknown, coerced: boolean): unknown {
    if (typeof raw === "string") {
      this.limit("textLength", raw.length, "characters in a text");
      const fault = this.rules.faultInText?.(raw);
      if (fault) return this.fault(fault);
    }
    if (coerced) return raw instanceof Date ? new Date(raw) : raw; // A default is shared.
    if (this.options.enumValues && type instanceof GraphQLEnumType) {
      if (type.getValues().some(({ value }) => value === raw)) return raw;
    }
    try {
      return type.parseValue(raw) as unknown;
    } catch (error) {
      return this.fault(messageOf(error));
    }
  }

  private limit(name: keyof InputLimits, actual: number, unit: string): void {
    const max = this.rules.limits[name];
    if (actual <= max) return;
    const place = printPath(this.path) || "The input";
    throw new LimitError(name, max, `${place} is past the limit of ${max} ${unit}.`);
  }

  private fault(message: string, ...steps: InputPath): undefined {
    this.issues.push({ path: [...this.path, ...steps], message });
    if (this.issues.length === MOST_ISSUES) {
      const stopped = { path: [], message: `Checking stopped after ${MOST_ISSUES} faults.` };
      throw new InputError([...this.issues, stopped]);
    }
    return undefined;
  }
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 80)) : String(value);
}
