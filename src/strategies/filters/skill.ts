import { InputType } from "type-graphql";
import { pools } from "../../model/clerks/pool";
import { type ClerkTest, filters } from "../../routing/families";
import { SkillNeedInput } from "../../inputs/skill-need";
import { inAnyPool } from "./in-any-pool";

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
