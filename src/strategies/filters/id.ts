import { Field, ID, InputType } from "type-graphql";
import { type ClerkTest, filters, IsName, pools } from "../../routing/plugin-api";

@InputType("IdFilter", { description: "Parameters of the `id` filter." })
class Params {
  @Field(() => [ID], { description: "The clerks' ids." })
  @IsName({ each: true })
  in!: string[];
}

@filters.strategy({ name: "id", description: "The clerk is one of these.", params: Params })
export class IdFilter {
  run(params: Params): ClerkTest {
    const ids = new Set(params.in);
    return { passes: ({ id }) => ids.has(id), within: [...ids].map((id) => pools.clerk(id)) };
  }
}
