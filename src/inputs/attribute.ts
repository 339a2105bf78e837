import { Field, InputType } from "type-graphql";
import type { Attribute } from "../model/clerks/clerk";
import { IsName } from "./constraints";

@InputType({ description: "A named value of your own, for `attribute` filters and conditions." })
export class AttributeInput implements Attribute {
  @Field(() => String, { description: "The attribute's name." })
  @IsName()
  name!: string;

  @Field(() => String, { description: "Its value." })
  value!: string;
}
