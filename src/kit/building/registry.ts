import { InputType } from "type-graphql";
import { DefinitionError, messageOf } from "../errors";
import {
  type AnyFamily,
  type Definition,
  definitionOf,
  type InputClass,
  type Strategy,
} from "../family";
import { faultInName, isInputClass } from "./metadata";

/** A decorated class, or an instance of one that was built with its dependencies. */
export type StrategySource = (new () => { run: unknown }) | { run: unknown };

/** One class's service of a branch. */
export interface Variant {
  readonly definition: Definition;
  readonly strategy: Strategy<object, unknown, unknown, unknown>;
}

/** One field of a family's `@oneOf` input. */
export interface Branch {
  readonly name: string;
  readonly description: string;
  readonly params: InputClass;
  /** By profile; the default is under `undefined`. */
  readonly variants: ReadonlyMap<string | undefined, Variant>;
}

/** Each family's branches by name, in the order they were listed. */
export type Registry = ReadonlyMap<AnyFamily, ReadonlyMap<string, Branch>>;

@InputType({ description: "No parameters: write `{}`." })
class NoParams {}

/** Builds each strategy once and groups them into branches. Throws if they cannot be one API. */
export function createRegistry(sources: readonly StrategySource[]): Registry {
  const variants = sources.map(toVariant);
  const registry = new Map<AnyFamily, Map<string, Branch>>();
  for (const variant of variants) {
    const { family, name } = variant.definition;
    const branches = registry.get(family) ?? new Map<string, Branch>();
    const serving = variants.filter(
      ({ definition }) => definition.family === family && definition.name === name,
    );
    if (branches.has(name)) continue;
    const main =
      serving.find((it) => it.definition.profile === undefined) ??
      serving.find((it) => it.definition.params) ??
      variant;
    registry.set(family, branches.set(name, toBranch(main, serving)));
  }
  return registry;
}

/** The class that serves `branch` for `profile`, if any does. */
export function variantFor(branch: Branch, profile: string | undefined): Variant | undefined {
  return branch.variants.get(profile) ?? branch.variants.get(undefined);
}

function toVariant(source: StrategySource, index: number): Variant {
  if (!source) throw new DefinitionError(`The strategy at index ${index} is ${String(source)}.`);
  const target = typeof source === "function" ? source : source.constructor;
  const definition = definitionOf(target);
  const refuse = (fault: string): DefinitionError => new DefinitionError(`${target.name} ${fault}`);
  if (!definition) throw refuse("is listed as a strategy but has no @strategy decorator.");
  const nameFault = faultInName(definition.name);
  if (nameFault) throw refuse(nameFault);
  if (definition.params && !isInputClass(definition.params)) {
    throw refuse(`takes ${definition.params.name}, which has no @InputType decorator.`);
  }
  let strategy;
  try {
    strategy = typeof source === "function" ? new source() : source;
  } catch (error) {
    throw refuse(`cannot be constructed: ${messageOf(error)}`);
  }
  if (typeof strategy.run !== "function") throw refuse("has no run method.");
  return { definition, strategy: strategy as Variant["strategy"] };
}

function toBranch(main: Variant, serving: readonly Variant[]): Branch {
  const { name, description, family, params = NoParams } = main.definition;
  const title = `${family.options.name}.${name}`;
  const variants = new Map<string | undefined, Variant>();
  for (const variant of serving) {
    const { profile, params: ownParams = params } = variant.definition;
    const twin = variants.get(profile);
    if (twin) {
      const audience = profile === undefined ? "" : ` for the profile "${profile}"`;
      throw new DefinitionError(`${both(twin, variant)} both serve ${title}${audience}.`);
    }
    if (ownParams !== params) {
      throw new DefinitionError(
        `${both(main, variant)} serve ${title} with different parameter classes.`,
      );
    }
    variants.set(profile, variant);
  }
  return { name, description, params, variants };
}

function both(first: Variant, second: Variant): string {
  return `${first.strategy.constructor.name} and ${second.strategy.constructor.name}`;
}
