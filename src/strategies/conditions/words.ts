import { Field, InputType } from "type-graphql";
import { conditions, IsName, type PlanContext } from "../../routing/plugin-api";
import { wordFinder } from "./word-finder";

@InputType("WordsCondition", { description: "Parameters of the `words` condition." })
class Params {
  @Field(() => [String], {
    nullable: true,
    description: "Words or phrases, of which the title must have one, if any are given.",
  })
  @IsName({ each: true })
  allow?: string[] | null;

  @Field(() => [String], {
    nullable: true,
    description: "Words or phrases, of which the title must have none.",
  })
  @IsName({ each: true })
  deny?: string[] | null;
}

@conditions.strategy({
  name: "words",
  description: "The task's title has a whole word of `allow` and none of `deny`, in any case.",
  params: Params,
})
export class WordsCondition {
  run({ allow, deny }: Params, { task }: PlanContext): boolean {
    const isInTitle = wordFinder(task.title ?? "");
    return (!allow?.length || allow.some(isInTitle)) && !deny?.some(isInTitle);
  }
}
