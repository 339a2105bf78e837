import { assertValidSchema, type GraphQLSchema } from "graphql";
import type { BuildSchemaOptions } from "type-graphql";
import { checkArguments } from "./checking/arguments";
import { canonical } from "./checking/canonical";
import { describeBranch, type StrategyInfo } from "./building/catalog";
import { checkInput } from "./checking/check";
import type { Choice } from "./choice";
import { checkDefaults } from "./building/defaults";
import { DefinitionError, InputError } from "./errors";
import type { AnyFamily, Family, InputClass } from "./family";
import { requireOneOf } from "./building/graphql-version";
import { buildWithFamilies } from "./building/one-of";
import {
  createRegistry,
  type Registry,
  type StrategySource,
  variantFor,
} from "./building/registry";
import type { CheckOptions, InputLimits, Rules } from "./checking/rules";
import {
  type Selectable,
  selectableByProfile,
  type SelectableByProfile,
} from "./building/selection";
import type { Shape } from "./checking/shapes";

/** Settings of a kit. */
export interface KitOptions {
  /** The defaults are 16 levels of nesting, 1,000 items in a list, and text of any length. */
  readonly limits?: Partial<InputLimits>;
  /** Runs on every string of every input, and says what is wrong with it if anything is. */
  readonly faultInText?: (text: string) => string | undefined;
}

/** type-graphql's options, less those that the kit takes over. */
export interface SchemaOptions<Context> extends Omit<
  BuildSchemaOptions,
  "emitSchemaFile" | "validate" | "validateFn" | "skipCheck"
> {
  /** The caller's profile, which selects among the classes that serve a branch. */
  readonly profileOf?: (context: Context) => string | undefined;
}

/** How {@link Kit.select} chooses. */
export interface SelectOptions {
  /** The highest priority (the default) or the least estimated cost. */
  readonly by?: "priority" | "cost";
  readonly profile?: string;
  /** @internal Wraps the asking of each strategy, such as to tell which one failed. */
  readonly ask?: <T>(branch: string, strategy: object, question: () => T) => T;
}

const DEFAULT_LIMITS: InputLimits = { nesting: 16, listItems: 1000, textLength: Infinity };

/** A fixed set of strategies, of one family or several. Kits share nothing with each other. */
export class Kit {
  private readonly registry: Registry;
  private readonly selectable = new Map<AnyFamily, SelectableByProfile>();
  private readonly checkers = new Map<InputClass, { rules: Rules; shape: Shape }>();

  /** Throws a {@link DefinitionError} that names the classes if they cannot form one API. */
  constructor(
    strategies: readonly StrategySource[],
    private readonly options: KitOptions = {},
  ) {
    requireOneOf();
    this.registry = createRegistry(strategies);
    for (const [family, branches] of this.registry) {
      this.selectable.set(family, selectableByProfile([...branches.values()]));
    }
    this.learnShapes([]);
  }

  /** @internal The families that have a strategy in this kit. */
  get families(): AnyFamily[] {
    return [...this.registry.keys()];
  }

  /** Builds a type-graphql schema with `@oneOf` inputs, in which every argument is checked. */
  buildSchema<Context>({ profileOf, ...options }: SchemaOptions<Context>): GraphQLSchema {
    const { schema, rules } = this.build(options);
    assertValidSchema(schema);
    checkArguments(schema, rules, options.resolvers as object[], profileOf ?? (() => undefined));
    return schema;
  }

  /**
   * Checks plain data exactly as a GraphQL argument of that type would be checked. Pass a family's
   * `Input` to get a {@link Choice}, or any other input class to get an instance of it.
   */
  check<T extends object>(Class: InputClass<T>, raw: unknown, options: CheckOptions = {}): T {
    const { rules, shape } = this.checkerOf(Class);
    return checkInput(rules, shape, raw, options) as T;
  }

  /** @internal As {@link Choice.toCanonicalJSON}, for JSON that may no longer pass a check. */
  canonical(Class: InputClass, json: object): Record<string, unknown> {
    const { rules, shape } = this.checkerOf(Class);
    return canonical(rules.shapes, shape, json);
  }

  /** @internal The instance that serves a branch for a profile, if this kit has one. */
  strategyFor(family: AnyFamily, name: string, profile: string | undefined): object | undefined {
    const branch = this.registry.get(family)?.get(name);
    return branch && variantFor(branch, profile)?.strategy;
  }

  /** Describes each branch of a family. */
  catalog(family: AnyFamily): StrategyInfo[] {
    return [...(this.registry.get(family)?.values() ?? [])].map((branch) => {
      const { rules, shape } = this.checkerOf(branch.params);
      return describeBranch(branch, shape, rules.shapes);
    });
  }

  /** Every strategy that can handle `subject`, the best first. Ties keep the order of listing. */
  candidates<Result, Context, Subject>(
    family: Family<Result, Context, Subject>,
    subject: Subject,
    options: SelectOptions = {},
  ): Choice<Result, Context>[] {
    const { by = "priority", profile, ask = (_, __, question) => question() } = options;
    const found: { choice: Choice<Result, Context>; priority: number; cost: number }[] = [];
    for (const { name, offering, estimator, priority } of this.selectableIn(family, profile)) {
      const choice = ask(name, offering, () => {
        const params = offering.paramsFor?.(subject);
        return params && this.choose(family, { [name]: params }, profile);
      });
      if (!choice) continue;
      const cost = by === "cost" ? estimator?.cost?.(choice.params, subject) : undefined;
      found.push({ choice, priority, cost: cost ?? Number.MAX_VALUE });
    }
    return found
      .sort((a, b) => a.cost - b.cost || b.priority - a.priority)
      .map(({ choice }) => choice);
  }

  /** The best strategy that can handle `subject`, else the family's default. */
  select<Result, Context, Subject>(
    family: Family<Result, Context, Subject>,
    subject: Subject,
    options: SelectOptions = {},
  ): Choice<Result, Context> {
    const [best] = this.candidates(family, subject, options);
    if (best) return best;
    const { name, default: fallback } = family.options;
    if (fallback) return this.choose(family, fallback, options.profile);
    throw new InputError([{ path: [], message: `No strategy of ${name} can handle this.` }]);
  }

  private selectableIn(family: AnyFamily, profile: string | undefined): Selectable[] {
    const byProfile = this.selectable.get(family);
    return byProfile?.get(profile) ?? byProfile?.get(undefined) ?? [];
  }

  /** Checks an input that the strategies' own code wrote. */
  private choose<Result, Context, Subject>(
    family: Family<Result, Context, Subject>,
    raw: object,
    profile: string | undefined,
  ): Choice<Result, Context> {
    const { rules, shape } = this.checkerOf(family.Input);
    return checkInput(rules, shape, raw, { profile, enumValues: true }) as Choice<Result, Context>;
  }

  private checkerOf(Class: InputClass): { rules: Rules; shape: Shape } {
    if (!this.checkers.has(Class)) this.learnShapes([Class]);
    const checker = this.checkers.get(Class);
    if (!checker) throw new DefinitionError(`${Class.name} has no @InputType decorator.`);
    return checker;
  }

  /** Builds the input types alone, so that checking needs no resolver. */
  private learnShapes(orphanedTypes: InputClass[]): void {
    // type-graphql wants a resolver, and an authChecker if any class in the process is @Authorized.
    const { rules } = this.build({
      resolvers: [class {}],
      orphanedTypes,
      authChecker: () => false,
    });
    for (const shape of rules.shapes.values()) this.checkers.set(shape.Class, { rules, shape });
  }

  private build(options: BuildSchemaOptions): { schema: GraphQLSchema; rules: Rules } {
    const { schema, shapes } = buildWithFamilies(this.registry, options);
    checkDefaults({ shapes, limits: DEFAULT_LIMITS });
    const { limits, faultInText } = this.options;
    return { schema, rules: { shapes, limits: { ...DEFAULT_LIMITS, ...limits }, faultInText } };
  }
}
