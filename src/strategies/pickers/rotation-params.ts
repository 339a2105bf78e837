import { Field, InputType } from "type-graphql";
import { IsName } from "../../routing/plugin-api";

/** The parameters of a picker that takes turns. */
@InputType()
export class RotationParams {
  @Field(() => String, {
    nullable: true,
    description: "Requests that name one rotation share it. By default each pool has its own.",
  })
  @IsName()
  rotation?: string | null;
}
