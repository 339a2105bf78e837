import { Max, Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import type { Outcome } from "../model/tasks/resolution";

@InputType({ description: "How an assignment went." })
export class OutcomeInput {
  @Field(() => Boolean, { description: "What the `adaptive` strategy learns from." })
  success: boolean = true;

  @Field(() => Int, {
    nullable: true,
    description: "A review of the clerk, from 1 to 5, for the `satisfaction` strategy.",
  })
  @Min(1)
  @Max(5)
  rating?: number | null;
}

/** The outcome as the engine takes it. */
export function outcomeFrom({ success, rating }: OutcomeInput): Outcome {
  return { success, rating: rating ?? null };
}
