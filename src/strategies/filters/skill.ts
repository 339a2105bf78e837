import { InputType } from "type-graphql";
import {
  type ClerkTest,
  filters,
  inAnyPool,
  pools,
  SkillNeedInput,
} from "../../routing/plugin-api";

@InputType("SkillFilter", { description: "Parameters of the `skill` filter." })
class Params extends SkillNeedInput {}

@filters.strategy({
  name: "skill",
  description: "The clerk has a skill at some level or higher.",
  params: Params,
})
export class SkillFilter {
  run({ name, minLevel }: Params): ClerkTest {
    return inAnyPool([pools.skill(name, minLevel)]);
  }
}
