import { Field, InputType } from "type-graphql";
import { type FilterChoice, filters, type PickerChoice, pickers } from "./families";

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
