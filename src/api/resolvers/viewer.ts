import { Ctx, Field, ObjectType, Query, Resolver } from "type-graphql";
import type { Context } from "../context";
import { ClerkType } from "../types/clerk";

@ObjectType("Viewer", {
  description: "The caller, as its key describes it.",
  simpleResolvers: true,
})
class ViewerType {
  @Field(() => String, { nullable: true, description: "The key's name. Null without keys." })
  name!: string | undefined;

  @Field(() => String, { description: "`clerk`, `reader`, `router` or `admin`." })
  role!: string;

  @Field(() => ClerkType, { nullable: true, description: "Whose key it is, for the role `clerk`." })
  clerk!: ClerkType | undefined;
}

@Resolver()
export class ViewerResolver {
  @Query(() => ViewerType, { description: "Who is asking." })
  async viewer(@Ctx() { access, load }: Context): Promise<ViewerType> {
    return { name: access.actor, role: access.role, clerk: await load.clerk(access.clerkId) };
  }
}
