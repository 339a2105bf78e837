import "reflect-metadata";
import { Field, InputType } from "type-graphql";
import { Choice } from "./choice";
import { DefinitionError } from "./errors";
import { standInType } from "./building/own-build";

/** A type-graphql input class. Property initializers are its defaults. */
export type InputClass<T = object> = new () => T;

/** One way of producing a family's result. It is built once, so it keeps no per-call state. */
export interface Strategy<Params, Result, Context = void, Subject = Context> {
  /** Does the work. The parameters are checked and their defaults filled in. */
  run: (params: Params, context: Context) => Result;
  /**
   * The raw parameters with which this strategy would handle `subject`, or `undefined` if it
   * cannot. Only a strategy with this method takes part in selection.
   */
  paramsFor?: (subject: Subject) => RawParams<Params> | undefined;
  /** The estimated cost of handling `subject`, in any unit that the family agrees on. */
  cost?: (params: Params, subject: Subject) => number;
}

/** Parameters as a caller writes them: any may be left out, and a nested choice is plain data. */
export type RawParams<T> = T extends Choice
  ? Record<string, unknown>
  : T extends Date
    ? Date
    : T extends object
      ? { [Key in keyof T]?: RawParams<T[Key]> }
      : T;

/** What the `strategy` decorator says about a class. */
export interface StrategyOptions<Params = object> {
  /** The branch's name in the family's input. */
  readonly name: string;
  /** Shown in the schema and the catalog. */
  readonly description: string;
  /** The parameter class. Without one, the branch is called as `name: {}`. */
  readonly params?: InputClass<Params>;
  /** Serves the branch for this profile only. The class with no profile serves everyone else. */
  readonly profile?: string;
  /** In selection, the higher comes first. */
  readonly priority?: number;
}

/** What {@link defineFamily} needs to know. */
export interface FamilyOptions {
  /** The name of the generated `@oneOf` input type. */
  readonly name: string;
  readonly description: string;
  /** The raw input that selection falls back on, such as `{ gmres: {} }`. */
  readonly default?: Record<string, unknown>;
  /** The family's strategies hold no other choices, so it adds nothing to an input's depth. */
  readonly leaf?: boolean;
}

/** The type of a family's checked input, for a resolver's argument or a nested parameter. */
export type ChoiceOf<F extends { Input: InputClass }> = InstanceType<F["Input"]>;

/** Any family, whatever its types. */
export type AnyFamily = Pick<Family<unknown, never, never>, "Input" | "options">;

type Built<Instance> = abstract new (...dependencies: never[]) => Instance;

type NamedKeys<T> = T extends object ? (string extends keyof T ? never : keyof T) : never;

/** The names of the parameters that a strategy's methods take or give. */
type KeysUsed<S> =
  | (S extends { run: (params: infer P, context: never) => unknown } ? NamedKeys<P> : never)
  | (S extends { cost: (params: infer P, subject: never) => unknown } ? NamedKeys<P> : never)
  | (S extends { paramsFor: (subject: never) => infer P } ? NamedKeys<P> : never);

/**
 * Two classes of optional fields are assignable to each other, so assignability alone would let a
 * method use a parameter that its class never receives.
 */
type UsesOnly<S, Params> = [KeysUsed<S>] extends [keyof Params]
  ? unknown
  : { "uses parameters that its parameter class lacks": Exclude<KeysUsed<S>, keyof Params> };

/** A decorated class's place in its family. */
export interface Definition extends StrategyOptions {
  readonly family: AnyFamily;
}

const DEFINITION = Symbol.for("allot.strategy");

/** A set of interchangeable strategies with one result type and one generated `@oneOf` input. */
export class Family<Result, Context = void, Subject = Context> {
  /** The family's input type, for `@Arg` and `@Field`. Its values are {@link Choice}s. */
  readonly Input: InputClass<Choice<Result, Context>>;

  constructor(readonly options: FamilyOptions) {
    class Input extends Choice<Result, Context> {}
    Object.defineProperty(Input, "name", { value: `${options.name}.Input` }); // For error messages.
    // type-graphql copies only declared fields. A kit swaps this one for its own branches.
    Field(standInType(options.name), { nullable: true })(Input.prototype, "chosen");
    const description = `${options.description} Give exactly one of the fields.`;
    InputType(options.name, { description })(Input);
    this.Input = Input;
  }

  /** Marks a class as serving a branch for one profile, with the parameters that it already has. */
  strategy(
    options: StrategyOptions & { readonly profile: string; readonly params?: undefined },
  ): (target: Built<Pick<Strategy<never, Result, Context, Subject>, "run">>) => void;
  /** Marks a class as one of this family's strategies. It takes effect when a kit lists it. */
  strategy<Params extends object = object>(
    options: StrategyOptions<Params>,
  ): <S extends Strategy<Params, Result, Context, Subject>>(
    target: Built<S> & UsesOnly<S, Params>,
  ) => void;
  strategy(options: StrategyOptions): (target: Built<unknown>) => void {
    return (target) => {
      if (definitionOf(target)) {
        throw new DefinitionError(`${target.name} has two @strategy decorators. Use a subclass.`);
      }
      Reflect.defineMetadata(DEFINITION, { ...options, family: this }, target);
    };
  }
}

/**
 * Declares a family. Its strategies return `Result` and receive `Context` beside their parameters;
 * selection asks them about a `Subject`.
 */
export function defineFamily<Result, Context = void, Subject = Context>(
  options: FamilyOptions,
): Family<Result, Context, Subject> {
  return new Family(options);
}

/** @internal What the `strategy` decorator recorded on this very class, if anything. */
export function definitionOf(target: object): Definition | undefined {
  return Reflect.getOwnMetadata(DEFINITION, target) as Definition | undefined;
}
