import { Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import { dot, norm, plus, scale, times, type Vector } from "./algebra";
import { iterate, residual, Settings, type Solution, Solver, type System } from "./family";

@InputType("GmresSettings")
class Params extends Settings {
  @Field(() => Int, { description: "Steps until the basis is dropped." }) @Min(1) restart = 30;
}

/**
 * GMRES in Walker and Zhou's "simpler" form. It keeps directions whose images under the matrix are
 * orthonormal, so the least residual is a plain projection.
 */
@Solver.strategy({ name: "gmres", description: "For any system.", params: Params, priority: 1 })
export class Gmres {
  run(params: Params, system: System): Solution {
    return iterate(params, system, function* (x) {
      const basis: { direction: Vector; image: Vector }[] = [];
      for (;;) {
        if (basis.length === Math.min(params.restart, x.length)) basis.length = 0;
        const r = residual(system, x);
        let direction = basis.at(-1)?.image ?? r;
        let image = times(system.a, direction);
        for (const earlier of basis) {
          const overlap = dot(image, earlier.image);
          image = plus(image, -overlap, earlier.image);
          direction = plus(direction, -overlap, earlier.direction);
        }
        const unit = 1 / norm(image);
        [direction, image] = [scale(unit, direction), scale(unit, image)];
        basis.push({ direction, image });
        yield (x = plus(x, dot(r, image), direction));
      }
    });
  }

  paramsFor(): object {
    return {};
  }

  /** Multiplications in n steps, the basis's upkeep included. */
  cost({ restart }: Params, { b: { length: n } }: System): number {
    return n * (2 * n * n + 3 * n * Math.min(restart, n));
  }
}
