// Parameter classes that Allot itself understands. A strategy's own class extends them.
import { Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import { IsName } from "../inputs/constraints";
import { filters, pickers } from "./families";
import type { FilterChoice, PickerChoice } from "./plan/plan-context";

/** The parameters of every strategy that searches a pool. Pass them on to `context.search`. */
@InputType()
export class SearchParams {
  @Field(() => [filters.Input], {
    nullable: true,
    description: "Filters that a clerk must all pass.",
  })
  where?: FilterChoice[] | null;

  @Field(() => pickers.Input, {
    nullable: true,
    description: "Chooses among clerks who fit equally well. The default is `leastLoaded`.",
  })
  pick?: PickerChoice | null;
}

/**
 * The parameters of a strategy that runs a saved policy. Pass them on to `context.planPolicy`. By
 * them Allot finds cycles among policies, and keeps one that is in use from being removed.
 */
@InputType()
export class PolicyReference {
  @Field(() => String, { description: "The name that it was saved under." })
  @IsName()
  name!: string;

  @Field(() => Int, { nullable: true, description: "The version. The default is the latest." })
  @Min(1)
  version?: number | null;

  @Field(() => Boolean, {
    description: "If there is no such policy, uses the policy `default`, else anyone.",
  })
  orDefault: boolean = false;
}
