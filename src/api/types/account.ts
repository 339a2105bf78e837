import { Ctx, Field, FieldResolver, ID, ObjectType, Resolver, Root } from "type-graphql";
import type { Account } from "../../model/account";
import type { Context } from "../context";
import { ClerkType } from "./clerk";

@ObjectType("Account", { description: "A customer whose tasks are routed.", simpleResolvers: true })
export class AccountType implements Account {
  @Field(() => ID, { description: "The id that you gave." })
  id!: string;

  @Field(() => String, { nullable: true, description: "The name to show." })
  name!: string | null;

  @Field(() => String, { nullable: true, description: "Its ISO 3166 alpha-2 code." })
  country!: string | null;

  @Field(() => String, { nullable: true, description: "The department that looks after it." })
  department!: string | null;

  @Field(() => ID, { nullable: true, description: "The id of `owner`." })
  ownerId!: string | null;
}

@Resolver(() => AccountType)
export class AccountFields {
  @FieldResolver(() => ClerkType, {
    nullable: true,
    description: "The clerk whom the `account` strategy tries first.",
  })
  owner(@Root() account: Account, @Ctx() { load }: Context): Promise<ClerkType | undefined> {
    return load.clerk(account.ownerId);
  }
}
