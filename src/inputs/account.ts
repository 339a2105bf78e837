import { Field, ID, InputType } from "type-graphql";
import type { Account } from "../model/account";
import type { Patch } from "../model/patch";
import { IsCountry, IsName } from "./constraints";

@InputType({
  description:
    "A new account, or changes to one. A field left out is kept, and a field set to null is cleared.",
})
export class AccountInput implements Patch<Account> {
  @Field(() => ID, { description: "Your own id for the account. It compares exactly." })
  @IsName()
  id!: string;

  @Field(() => String, { nullable: true, description: "The name to show." })
  @IsName()
  name?: string | null;

  @Field(() => String, {
    nullable: true,
    description: "The country of its tasks that name none, by ISO 3166 code or English name.",
  })
  @IsCountry()
  country?: string | null;

  @Field(() => String, {
    nullable: true,
    description: "The department of its tasks that name none.",
  })
  @IsName()
  department?: string | null;

  @Field(() => ID, {
    nullable: true,
    description: "The clerk whom the `account` strategy tries first.",
  })
  @IsName()
  ownerId?: string | null;
}
