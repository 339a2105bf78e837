import { GraphQLJSON } from "graphql-scalars";
import { Field, Float, Int, ObjectType } from "type-graphql";
import type { ParameterInfo, StrategyInfo } from "../../kit";

@ObjectType("ParameterInfo", { description: "One parameter of a branch.", simpleResolvers: true })
class ParameterInfoType implements ParameterInfo {
  @Field(() => String, { description: "The parameter's name." })
  name!: string;

  @Field(() => String, { description: "Its type as GraphQL writes it, such as `[String!]`." })
  type!: string;

  @Field(() => String, { description: "What it means." })
  description!: string;

  @Field(() => Boolean, { description: "Whether a caller must give it." })
  required!: boolean;

  @Field(() => GraphQLJSON, { nullable: true, description: "Its value when it is left out." })
  defaultValue?: unknown;

  @Field(() => Float, { nullable: true, description: "The least value allowed." })
  min?: number;

  @Field(() => Float, { nullable: true, description: "The greatest value allowed." })
  max?: number;

  @Field(() => [String], {
    nullable: true,
    description: "The values allowed, or the branches if its type is a family.",
  })
  choices?: readonly string[];

  @Field(() => [ParameterInfoType], {
    description: "Its own fields if its type is a plain input object, and otherwise none.",
  })
  fields!: readonly ParameterInfoType[];
}

@ObjectType("StrategyInfo", {
  description: "One branch of a family, described so that a client can build a form for it.",
  simpleResolvers: true,
})
export class StrategyInfoType implements StrategyInfo {
  @Field(() => String, { description: "The branch's name in the family's input." })
  name!: string;

  @Field(() => String, { description: "What it does." })
  description!: string;

  @Field(() => Int, { nullable: true, description: "`auto` tries the highest priority first." })
  priority?: number;

  @Field(() => [String], { description: "The profiles that have their own version of it." })
  profiles!: readonly string[];

  @Field(() => [ParameterInfoType], { description: "What it takes." })
  parameters!: readonly ParameterInfoType[];
}
