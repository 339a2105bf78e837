import { ArrayNotEmpty } from "class-validator";
import { Field, InputType } from "type-graphql";
import { IsName } from "../../routing/plugin-api";

/** The parameters of a test on an attribute, be it a clerk's or a task's. */
@InputType()
export class AttributeParams {
  @Field(() => String, { description: "The attribute's name." })
  @IsName()
  name!: string;

  @Field(() => [String], { description: "The values that pass. They compare exactly." })
  @ArrayNotEmpty()
  in!: string[];
}
