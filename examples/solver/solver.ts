import { type ChoiceOf, Kit } from "allot/strategy";
import { Arg, Field, ObjectType, Query, Resolver } from "type-graphql";
import { ConjugateGradient } from "./conjugate-gradient";
import { Solution, Solver, System } from "./family";
import { Gmres } from "./gmres";
import { gradientDescent } from "./gradient-descent";

export const kit = new Kit([ConjugateGradient, Gmres, ...gradientDescent]);

@ObjectType()
class Report extends Solution {
  @Field(() => String) solver!: string;
}

@Resolver()
class Equations {
  @Query(() => Report, { description: "Without `input`, the cheapest solver that can, does." })
  resolve(
    @Arg("system", () => System) system: System,
    @Arg("input", () => Solver.Input, { nullable: true }) input?: ChoiceOf<typeof Solver> | null,
  ): Report {
    const solver = input ?? kit.select(Solver, system, { by: "cost" });
    return { solver: solver.name, ...solver.run(system) };
  }
}

export const schema = kit.buildSchema({ resolvers: [Equations] });
