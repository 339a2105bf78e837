import type { BranchFragment, ParameterFactsFragment } from "../generated/graphql";

export type Parameter = ParameterFactsFragment & { fields?: Parameter[] };

/** The branches of each family, plug-ins included, by the family's type name. */
export type Families = Record<string, BranchFragment[]>;

/** What a parameter's type means for its editor. */
export type Shape =
  | { kind: "list"; item: Shape }
  | { kind: "family"; name: string; branches: BranchFragment[] }
  | { kind: "object"; name: string; fields: Parameter[] }
  | { kind: "enum"; choices: string[] }
  | { kind: Scalar; choices?: string[] | null };

type Scalar = "text" | "integer" | "float" | "boolean" | "instant" | "json";

const SCALARS: Record<string, Scalar> = {
  String: "text",
  ID: "text",
  Int: "integer",
  Float: "float",
  Boolean: "boolean",
  DateTime: "instant",
};

/** The server's own description of every strategy, from which the editor is built. */
export class Catalog {
  /** The shape of a whole policy. */
  readonly root: Shape;
  /** By name, because the description of a type that holds itself stops at the first repeat. */
  private readonly objects = new Map<string, Parameter[]>();

  constructor(private readonly families: Families) {
    const note = ({ type, fields = [] }: Parameter): void => {
      if (fields.length > 0) this.objects.set(type.replace(/[[\]!]/g, ""), fields);
      fields.forEach(note);
    };
    for (const { parameters } of Object.values(families).flat()) parameters.forEach(note);
    this.root = this.shapeOf({ type: "StrategyInput" });
  }

  shapeOf({ type, choices }: Pick<Parameter, "type" | "choices">): Shape {
    const name = type.replace(/!$/, "");
    if (name.startsWith("[")) {
      return { kind: "list", item: this.shapeOf({ type: name.slice(1, -1), choices }) };
    }
    const [scalar, branches, fields] = [SCALARS[name], this.families[name], this.objects.get(name)];
    if (scalar) return { kind: scalar, choices };
    if (branches) return { kind: "family", name, branches };
    if (fields) return { kind: "object", name, fields };
    return choices ? { kind: "enum", choices } : { kind: "json" };
  }

  /** The value with which an editor of this shape starts. */
  blank(shape: Shape): unknown {
    if (shape.kind === "list") return isNested(shape.item) ? [this.blank(shape.item)] : [];
    if (shape.kind === "object") return this.blankFields(shape.fields);
    if (shape.kind === "boolean") return false;
    return shape.kind === "family" ? {} : undefined;
  }

  /** Starts the parameters that must be given, and leaves the rest to their defaults. */
  blankFields(parameters: Parameter[]): Record<string, unknown> {
    const required = parameters.filter((it) => it.required);
    return Object.fromEntries(required.map((it) => [it.name, this.blank(this.shapeOf(it))]));
  }
}

/** Whether a value has editors within its editor, rather than one field. */
export function isNested(shape: Shape): boolean {
  if (shape.kind !== "list") return shape.kind === "family" || shape.kind === "object";
  return shape.item.kind !== "text" && shape.item.kind !== "enum";
}

export function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The branch that a family's value has chosen, with its parameters. */
export function chosenIn(value: unknown): [branch: string, parameters: Record<string, unknown>] {
  const [branch = "", parameters] = Object.entries(asRecord(value))[0] ?? [];
  return [branch, asRecord(parameters)];
}
