import { GraphQLJSON } from "graphql-scalars";
import { Field, Int, ObjectType } from "type-graphql";
import type { Policy } from "../../model/policy";
import type { StoredInput } from "../../model/tasks/task";
import { DateTimeScalar } from "../../inputs/date-time";

@ObjectType("Policy", { description: "One version of a saved strategy.", simpleResolvers: true })
export class PolicyType implements Omit<Policy, "outline"> {
  @Field(() => String, { description: "The name that the `policy` strategy calls it by." })
  name!: string;

  @Field(() => Int, { description: "Versions count up from 1, and never change." })
  version!: number;

  @Field(() => GraphQLJSON, { description: "The `StrategyInput`, with its defaults filled in." })
  strategy!: StoredInput;

  @Field(() => Boolean, { description: "Whether it was removed, so that it no longer routes." })
  removed!: boolean;

  @Field(() => String, {
    nullable: true,
    description: "The name of the key that saved this version. Null on a server without keys.",
  })
  savedBy!: string | null;

  @Field(() => DateTimeScalar, { description: "When this version was saved." })
  createdAt!: number;
}
