// A strategy whose parameters are themselves choices, from two further families.
import { type ChoiceOf, defineFamily } from "allot/strategy";
import { IsPositive, Max } from "class-validator";
import { Field, Float, InputType } from "type-graphql";
import { dot, norm, plus, scale, times, transpose, type Vector } from "./algebra";
import { iterate, residual, Settings, type Solution, Solver, type System } from "./family";

type Point = { system: System; x: Vector };
type Slope = Point & { gradient: Vector };

/** What the descent minimises. */
const loss = (system: System, x: Vector): number => norm(residual(system, x)) ** 2 / 2;

const Gradient = defineFamily<Vector, Point>({ name: "Gradient", description: "Which way is up." });
const Step = defineFamily<number, Slope>({ name: "Step", description: "How far to go down." });

@Gradient.strategy({ name: "exact", description: "By the formula." })
class Exact {
  run(_: object, { system, x }: Point): Vector {
    return scale(-1, times(transpose(system.a), residual(system, x)));
  }
}

@InputType()
class Width {
  @Field(() => Float) @IsPositive() width = 1e-6;
}

@Gradient.strategy({ name: "differences", description: "By central differences.", params: Width })
class Differences {
  run({ width }: Width, { system, x }: Point): Vector {
    const lossAt = (i: number, value: number): number => loss(system, x.with(i, value));
    return x.map((value, i) => (lossAt(i, value + width) - lossAt(i, value - width)) / (2 * width));
  }
}

@InputType()
class Size {
  @Field(() => Float) @IsPositive() size = 0.01;
}

@Step.strategy({ name: "fixed", description: "Always as far.", params: Size })
class Fixed {
  run({ size }: Size): number {
    return size;
  }
}

@InputType()
class Shrink {
  @Field(() => Float) @IsPositive() @Max(0.9) shrink = 0.5;
}

@Step.strategy({ name: "backtracking", description: "Shrinks until it pays.", params: Shrink })
class Backtracking {
  run({ shrink }: Shrink, { system, x, gradient }: Slope): number {
    const gain = (size: number): number => loss(system, x) - loss(system, plus(x, -size, gradient));
    let size = 1;
    while (size > Number.EPSILON && gain(size) < (size * dot(gradient, gradient)) / 2)
      size *= shrink;
    return size;
  }
}

@InputType("GradientDescentSettings")
class Params extends Settings {
  @Field(() => Gradient.Input, { defaultValue: { exact: {} } })
  gradient!: ChoiceOf<typeof Gradient>;

  @Field(() => Step.Input, { defaultValue: { backtracking: {} } })
  step!: ChoiceOf<typeof Step>;
}

@Solver.strategy({ name: "gradientDescent", description: "Walks downhill.", params: Params })
class GradientDescent {
  run(params: Params, system: System): Solution {
    return iterate(params, system, function* (x) {
      for (;;) {
        const gradient = params.gradient.run({ system, x });
        yield (x = plus(x, -params.step.run({ system, x, gradient }), gradient));
      }
    });
  }
}

export const gradientDescent = [GradientDescent, Exact, Differences, Fixed, Backtracking];
