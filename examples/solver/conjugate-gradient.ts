import { Field, InputType } from "type-graphql";
import { at, dot, plus, times, transpose, type Vector } from "./algebra";
import { iterate, residual, Settings, type Solution, Solver, type System } from "./family";

@InputType("ConjugateGradientSettings")
class Params extends Settings {
  @Field(() => Boolean, { description: "Divides by the diagonal (Jacobi)." }) precondition = true;
}

@Solver.strategy({
  name: "conjugateGradient",
  description: "For symmetric, positive definite systems.",
  params: Params,
})
export class ConjugateGradient {
  run(params: Params, system: System): Solution {
    const diagonal = system.a.map((row, i) => (params.precondition ? at(row, i) : 1));
    const divide = (r: Vector): Vector => r.map((value, i) => value / at(diagonal, i));
    return iterate(params, system, function* (x) {
      let r = residual(system, x);
      let direction = divide(r);
      for (;;) {
        const [image, size] = [times(system.a, direction), dot(r, divide(r))];
        const step = size / dot(direction, image);
        yield (x = plus(x, step, direction));
        r = plus(r, -step, image);
        direction = plus(divide(r), dot(r, divide(r)) / size, direction);
      }
    });
  }

  /** A symmetric matrix with a dominant, positive diagonal is sure to be positive definite. */
  paramsFor({ a }: System): object | undefined {
    const isSymmetric = String(a) === String(transpose(a));
    const isDominant = a.every((row, i) => 2 * at(row, i) > dot(row, row.map(Math.sign)));
    return isSymmetric && isDominant ? {} : undefined;
  }

  /** Multiplications in n steps. */
  cost(_: Params, { b: { length: n } }: System): number {
    return n * (n * n + 5 * n);
  }
}
