import { Max, Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import type { SkillNeed } from "../model/tasks/facts";
import { IsName } from "./constraints";

@InputType({ description: "A skill that a clerk must have." })
export class SkillNeedInput implements SkillNeed {
  @Field(() => String, { description: "The skill's name." })
  @IsName()
  name!: string;

  @Field(() => Int, { description: "The least level, from 1 to 100." })
  @Min(1)
  @Max(100)
  minLevel: number = 1;
}
