import { Max, Min } from "class-validator";
import { Field, InputType, Int, registerEnumType } from "type-graphql";
import { pools, SearchParams, strategies } from "../../../src";

enum Prefer {
  BEST = "best",
  LEAST_SKILLED = "least",
}
registerEnumType(Prefer, { name: "Prefer" });

@InputType()
class Bonus {
  @Field(() => String, { description: "A skill that counts." }) skill: string;
  @Field(() => Int, { description: "How much it counts." }) @Min(1) @Max(9) factor = 2;
}

@InputType()
class SpeakerParams extends SearchParams {
  @Field(() => String, { description: "The language to speak." }) language: string;
  @Field(() => [Bonus], { nullable: true }) bonuses?: Bonus[];
  @Field(() => Prefer) prefer = Prefer.BEST;
}

/** A plug-in that the console has never seen, with an enum, bounds and a list of objects. */
@strategies.strategy({
  name: "speaker",
  description: "A clerk who speaks a language.",
  params: SpeakerParams,
})
export class Speaker {
  run({ language, bonuses, prefer, where, pick }: SpeakerParams, context) {
    const sign = prefer === Prefer.BEST ? 1 : -1;
    const score = (candidate) =>
      (bonuses ?? []).reduce(
        (sum, it) => sum + sign * it.factor * candidate.skillLevel(it.skill),
        0,
      );
    return context.search({ among: [pools.language(language)], score, where, pick });
  }
}
