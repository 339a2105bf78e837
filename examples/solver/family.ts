import { defineFamily } from "allot/strategy";
import { Max, Min, ValidateBy } from "class-validator";
import { Field, Float, InputType, Int, ObjectType } from "type-graphql";
import { at, type Matrix, norm, plus, times, type Vector } from "./algebra";

@InputType({ description: "The equations a x = b." })
export class System {
  @Field(() => [[Float]])
  @ValidateBy(
    { name: "square", validator: { validate: (a: Matrix, args) => fits(a, args?.object) } },
    { message: "a must be square, with one row for each item of b." },
  )
  a!: Matrix;

  @Field(() => [Float]) b!: Vector;
}

function fits(a: Matrix, system: object | undefined): boolean {
  return system instanceof System && [a, ...a].every(({ length }) => length === system.b.length);
}

@ObjectType()
export class Solution {
  @Field(() => [Float]) x!: Vector;
  @Field(() => Int) iterations!: number;
  @Field(() => Boolean) converged!: boolean;
}

export const Solver = defineFamily<Solution, System>({
  name: "Solver",
  description: "A way of solving linear equations.",
});

/** What every solver can be told. Each setting has a default, so any one can be given alone. */
@InputType()
export class Settings {
  @Field(() => Float) @Min(0) relativeTolerance = 1e-10;
  @Field(() => Float) @Min(0) absoluteTolerance = 0;
  @Field(() => Int) @Min(0) @Max(100_000) maxIterations = 1000;
  @Field(() => [Float], { description: "Padded with zeros." }) initialGuess: Vector = [];
}

/** b - a x */
export const residual = ({ a, b }: System, x: Vector): Vector => plus(b, -1, times(a, x));

/** Takes ever better guesses from `improve` until one is good enough, or the solver breaks down. */
export function iterate(
  settings: Settings,
  system: System,
  improve: (x: Vector) => Iterable<Vector>,
): Solution {
  const goal = Math.max(settings.absoluteTolerance, settings.relativeTolerance * norm(system.b));
  const isGood = (x: Vector): boolean => norm(residual(system, x)) <= goal;
  let x: Vector = system.b.map((_, i) => at(settings.initialGuess, i));
  let iterations = 0;
  for (const next of improve(x)) {
    if (isGood(x) || iterations === settings.maxIterations || !next.every(Number.isFinite)) break;
    x = next;
    iterations++;
  }
  return { x, iterations, converged: isGood(x) };
}
