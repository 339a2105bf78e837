import { getNamedType, isEnumType, isInputObjectType, isNonNullType } from "graphql";
import { PLACEHOLDER } from "./one-of";
import { type Branch, variantFor } from "./registry";
import { serialize } from "../checking/serialize";
import type { FieldShape, Shape, Shapes } from "../checking/shapes";

/** One branch of a family, described so that a client can build a form for it. */
export interface StrategyInfo {
  readonly name: string;
  readonly description: string;
  readonly priority?: number;
  /** The profiles that have a class of their own for this branch. */
  readonly profiles: readonly string[];
  readonly parameters: readonly ParameterInfo[];
}

/** One parameter of a branch. */
export interface ParameterInfo {
  readonly name: string;
  /** As GraphQL writes it, such as `[String!]`. */
  readonly type: string;
  readonly description: string;
  /** A caller must give it: it is not nullable and has no default. */
  readonly required: boolean;
  readonly defaultValue?: unknown;
  readonly min?: number;
  readonly max?: number;
  /** An enum's values, a family's branches, or the values that `@IsIn` allows. */
  readonly choices?: readonly string[];
  /** The fields of a plain input object. Empty for other types, and where a type holds itself. */
  readonly fields: readonly ParameterInfo[];
}

/** Describes a branch whose parameters have the given shape. */
export function describeBranch(branch: Branch, params: Shape, shapes: Shapes): StrategyInfo {
  return {
    name: branch.name,
    description: branch.description,
    priority: variantFor(branch, undefined)?.definition.priority,
    profiles: [...branch.variants.keys()].filter((profile) => profile !== undefined),
    parameters: describeFields(params, shapes, []),
  };
}

function describeFields(shape: Shape, shapes: Shapes, within: readonly Shape[]): ParameterInfo[] {
  if (shape.oneOf || within.includes(shape)) return [];
  return [...shape.fields.values()]
    .filter((field) => field.name !== PLACEHOLDER)
    .map((field) => {
      const { name, type, description, defaultValue } = field;
      const named = getNamedType(type);
      const inner = isInputObjectType(named) ? shapes.get(named) : undefined;
      const choices = isEnumType(named)
        ? named.getValues().map((value) => value.name)
        : inner?.oneOf && [...inner.oneOf.branches.keys()];
      const allowed = operand<unknown[]>(field, "isIn");
      return {
        name,
        type: String(type),
        description: description ?? "",
        required: isNonNullType(type) && defaultValue === undefined,
        defaultValue:
          defaultValue === undefined ? undefined : serialize(shapes, type, defaultValue),
        min: operand<number>(field, "min"),
        max: operand<number>(field, "max"),
        choices: allowed?.map((it) => String(serialize(shapes, named, it))) ?? choices,
        fields: inner ? describeFields(inner, shapes, [...within, shape]) : [],
      };
    });
}

function operand<T>(field: FieldShape, constraint: string): T | undefined {
  return field.constraints.find(({ name }) => name === constraint)?.operands[0] as T | undefined;
}
