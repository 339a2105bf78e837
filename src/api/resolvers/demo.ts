import type { GraphQLResolveInfo } from "graphql";
import { Info, Query, Resolver } from "type-graphql";

@Resolver()
export class DemoResolver {
  @Query(() => Boolean, {
    description: "Whether the server was started with `--demo`, so that its roster is made up.",
  })
  isDemo(@Info() { schema }: GraphQLResolveInfo): boolean {
    return schema.extensions.isDemo === true;
  }
}
