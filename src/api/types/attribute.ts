import { Field, ObjectType } from "type-graphql";
import type { Attribute } from "../../model/clerks/clerk";

@ObjectType("Attribute", { description: "A named value of your own.", simpleResolvers: true })
export class AttributeType implements Attribute {
  @Field(() => String, { description: "The attribute's name." })
  name!: string;

  @Field(() => String, { description: "Its value." })
  value!: string;
}
