import { Field, InputType } from "type-graphql";
import {
  type Candidate,
  IsName,
  missing,
  nameKey,
  NotApplicable,
  type PlanContext,
  pools,
  quote,
  type Searches,
  SearchParams,
  type SkillNeed,
  SkillNeedInput,
  strategies,
  type TaskFacts,
} from "../routing/plugin-api";

@InputType({ description: "Parameters of the `skills` strategy." })
class SkillsParams extends SearchParams {
  @Field(() => [SkillNeedInput], {
    nullable: true,
    description: "Skills that the clerk must all have. The default is the task's.",
  })
  required?: SkillNeedInput[] | null;

  @Field(() => [String], { nullable: true, description: "Skills that only add to the score." })
  @IsName({ each: true })
  preferred?: string[] | null;
}

@strategies.strategy({
  name: "skills",
  description: "A clerk with every required skill and the highest sum of levels.",
  params: SkillsParams,
  priority: 20,
})
export class SkillsStrategy {
  run({ required, preferred, where, pick }: SkillsParams, context: PlanContext): Promise<Searches> {
    const needs: readonly SkillNeed[] = required ?? context.task.skills;
    const scored = [
      ...new Set([...needs.map(({ name }) => name), ...(preferred ?? [])].map(nameKey)),
    ];
    if (scored.length === 0) {
      if (!required) missing("required", "skill");
      throw new NotApplicable(
        "required",
        "The list is empty. Leave it out to use the task's skills.",
      );
    }

    const among = needs.map(({ name, minLevel }) => pools.skill(name, minLevel));
    const score = sumOfLevels(scored);
    const rankedBy = `level in ${scored.map(quote).sort().join(" + ")}`;
    return context.search({ among, score, rankedBy, where, pick });
  }

  paramsFor({ skills }: TaskFacts): { required: SkillNeed[] } | undefined {
    return skills.length ? { required: [...skills] } : undefined;
  }
}

function sumOfLevels(names: readonly string[]): (candidate: Candidate) => number {
  let wanted: ReadonlySet<string> | undefined;
  return (candidate) => {
    const { skills } = candidate.clerk;
    let sum = 0;
    // A request may name far more skills than any clerk has.
    if (names.length > 8 * skills.length) {
      wanted ??= new Set(names);
      for (const { name, level } of skills) if (wanted.has(nameKey(name))) sum += level;
    } else {
      for (const name of names) sum += candidate.skillLevel(name);
    }
    return sum;
  };
}
