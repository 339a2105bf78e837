import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import {
  type ClerkTest,
  filters,
  inAnyPool,
  IsName,
  missing,
  type PlanContext,
  pools,
} from "../../routing/plugin-api";

@InputType("LanguageFilter", { description: "Parameters of the `language` filter." })
class Params {
  @Field(() => [String], {
    nullable: true,
    description: "The languages. The default is the task's.",
  })
  @ArrayNotEmpty()
  @IsName({ each: true })
  in?: string[] | null;
}

@filters.strategy({
  name: "language",
  description: "The clerk speaks one of these languages.",
  params: Params,
})
export class LanguageFilter {
  run(params: Params, context: PlanContext): ClerkTest {
    const names = params.in ?? [context.task.language ?? missing("in", "language")];
    return inAnyPool(names.map((name) => pools.language(name)));
  }
}
