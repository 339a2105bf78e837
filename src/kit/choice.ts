import { InputError, type InputPath, ParameterError } from "./errors";

/** @internal What the checker found out about one `@oneOf` value. */
export interface Chosen {
  readonly name: string;
  readonly params: object;
  readonly strategy: { run: (params: object, context: unknown) => unknown };
  readonly path: InputPath;
  readonly nested: readonly Choice[];
  readonly serialize: () => Record<string, unknown>;
  readonly canonical: (json: object) => Record<string, unknown>;
}

/**
 * A checked input of a family: one branch, its parameters, and the class that serves it. This is
 * what a resolver, or a strategy with nested strategies, receives in place of the raw input.
 */
export class Choice<Result = unknown, Context = never> {
  /** @internal The only own property, so that type-graphql's copy of a choice is whole. */
  chosen!: Chosen;

  /** The branch's name. */
  get name(): string {
    return this.chosen.name;
  }

  /** An instance of the branch's parameter class, with defaults filled in. */
  get params(): object {
    return this.chosen.params;
  }

  /** The instance that serves this branch for the caller's profile. */
  get strategy(): object {
    return this.chosen.strategy;
  }

  /** Where the parameters stood in the input, the branch's name included. */
  get path(): InputPath {
    return this.chosen.path;
  }

  /** The choices, of any family, that stand directly in the parameters. */
  get nested(): readonly Choice[] {
    return this.chosen.nested;
  }

  /** Dispatches to the strategy. */
  run(context: Context): Result {
    try {
      const result = this.chosen.strategy.run(this.chosen.params, context);
      if (!(result instanceof Promise)) return result as Result;
      return result.catch((error: unknown) => this.fail(error)) as Result;
    } catch (error) {
      return this.fail(error);
    }
  }

  /** The input as plain JSON with defaults filled in. Checking it again gives an equal choice. */
  toJSON(): Record<string, unknown> {
    return this.chosen.serialize();
  }

  /**
   * As {@link toJSON}, without the fields that are null or at their default. Use it to compare or
   * name inputs: it stays the same when a parameter class gains an optional field.
   */
  toCanonicalJSON(): Record<string, unknown> {
    return this.chosen.canonical(this.toJSON());
  }

  private fail(error: unknown): never {
    if (!(error instanceof ParameterError)) throw error;
    const issue = { path: [...this.path, error.parameter], message: error.message };
    throw new InputError([issue], { cause: error });
  }
}
