import { Field, ID, InputType } from "type-graphql";
import {
  IsName,
  type PlanContext,
  pools,
  quote,
  type Searches,
  strategies,
} from "../routing/plugin-api";

@InputType({ description: "Parameters of the `clerk` strategy." })
class ClerkParams {
  @Field(() => ID, { description: "The clerk." })
  @IsName()
  id!: string;

  @Field(() => Boolean, {
    description: "Follows the chain of deputies past whoever is unavailable, absent or off shift.",
  })
  deputies: boolean = true;
}

@strategies.strategy({
  name: "clerk",
  description: "One named clerk, or a deputy while they are away.",
  params: ClerkParams,
})
export class ClerkStrategy {
  run({ id, deputies }: ClerkParams, context: PlanContext): Promise<Searches> {
    return context.search({
      among: [deputies ? pools.deputies(id) : pools.clerk(id)],
      person: {
        role: "the clerk asked for",
        ifNone: `There is no clerk with the id ${quote(id)}.`,
      },
    });
  }
}
