import {
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLLeafType,
  GraphQLList,
  GraphQLNonNull,
} from "graphql";
import { Choice, type Chosen } from "./choice";
import { InputError, type InputPath, type Issue, LimitError, printPath } from "./errors";
import { variantFor } from "./registry";
import { serialize } from "./serialize";
import type { FieldShape, Shape, Shapes } from "./shapes";

/** Bounds on every input that a kit checks. */
export interface InputLimits {
  /** How deep choices may nest. */
  readonly nesting: number;
  /** Items in one list. */
  readonly listItems: number;
  /** UTF-16 code units in one string. */
  readonly textLength: number;
}

/** What stays the same for all inputs of one schema. */
export interface Rules {
  readonly shapes: Shapes;
  readonly limits: InputLimits;
  readonly faultInText?: (text: string) => string | undefined;
}

/** What differs from one input to the next. */
export interface CheckOptions {
  /** Selects among the classes that serve a branch. */
  readonly profile?: string;
  /** Put in front of each issue's path. */
  readonly path?: InputPath;
}

/**
 * Checks `raw` and returns it as instances of its classes, with defaults filled in and a
 * {@link Choice} for each `@oneOf` value. Throws one {@link InputError} with every fault.
 * `coerced` says that graphql-js has parsed the scalars and enums, which cannot be done twice.
 */
export function checkInput(
  rules: Rules,
  shape: Shape,
  raw: unknown,
  options: CheckOptions & { readonly coerced?: boolean },
): unknown {
  const check = new Check(rules, options.profile, options.coerced ?? false, options.path ?? []);
  const value = check.object(shape, raw);
  if (check.issues.length) throw new InputError(check.issues);
  return value;
}

/** One walk over one input. A faulty value comes back as `undefined`, and the walk goes on. */
class Check {
  readonly issues: Issue[] = [];
  private readonly path: (string | number)[];
  private depth = 0;
  private siblings: Choice[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly profile: string | undefined,
    private readonly coerced: boolean,
    path: InputPath,
  ) {
    this.path = [...path];
  }

  object(shape: Shape, raw: unknown): unknown {
    if (raw instanceof Choice) raw = raw.toJSON();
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
    return shape.oneOf ? this.choice(shape, shape.oneOf, given, names) : this.fields(shape, given);
  }

  private fields(shape: Shape, given: Record<string, unknown>): object {
    const owner = new shape.Class() as Record<string, unknown>;
    for (const { name, type, defaultValue } of shape.fields.values()) {
      const raw = Object.hasOwn(given, name) ? given[name] : undefined;
      if (raw !== undefined) owner[name] = this.at(name, type, raw, this.coerced);
      else if (defaultValue !== undefined) owner[name] = this.at(name, type, defaultValue, true);
      else if (type instanceof GraphQLNonNull) this.fault(`${name} is required.`, name);
    }
    // Constraints come second because one may compare two fields.
    for (const field of shape.fields.values()) {
      if (field.constraints.length) this.constrain(field, owner);
    }
    return owner;
  }

  private constrain({ name, constraints }: FieldShape, owner: Record<string, unknown>): void {
    const value = Object.hasOwn(owner, name) ? owner[name] : undefined;
    if (value === undefined || value === null) return;
    for (const { each, faultIn } of constraints) {
      const itemwise = each && Array.isArray(value);
      for (const [index, item] of (itemwise ? value : [value]).entries()) {
        const fault = item === undefined || item === null ? undefined : faultIn(item, owner);
        if (fault) this.fault(fault, name, ...(itemwise ? [index] : []));
      }
    }
  }

  private choice(
    shape: Shape,
    { family, branches }: NonNullable<Shape["oneOf"]>,
    given: Record<string, unknown>,
    names: readonly string[],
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
      const params = this.at(name, field.type, given[name], this.coerced) as
        Chosen["params"] | null;
      const strategy = variantFor(branch, this.profile)?.strategy;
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
      return items.map((item, index) => this.at(index, type.ofType, item, coerced));
    }
    const shape = this.rules.shapes.get(type as GraphQLInputObjectType);
    return shape ? this.object(shape, raw) : this.leaf(type as GraphQLLeafType, raw, coerced);
  }

  private leaf(type: GraphQLLeafType, raw: unknown, coerced: boolean): unknown {
    if (typeof raw === "string") {
      this.limit("textLength", raw.length, "characters in a text");
      const fault = this.rules.faultInText?.(raw);
      if (fault) return this.fault(fault);
    }
    try {
      return coerced ? raw : (type.parseValue(raw) as unknown);
    } catch (error) {
      return this.fault(error instanceof Error ? error.message : String(error));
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
    return undefined;
  }
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 80)) : String(value);
}
