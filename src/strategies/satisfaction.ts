import { Max, Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import {
  type ClerkTest,
  type PlanContext,
  type Reviews,
  type Searches,
  SearchParams,
  strategies,
} from "../routing/plugin-api";

/** Added to everyone's reviews, so that one 5 does not beat fifty 4.8s. */
const PHANTOM: Reviews = { count: 5, total: 5 * 3 };

@InputType({ description: "Parameters of the `satisfaction` strategy." })
class SatisfactionParams extends SearchParams {
  @Field(() => Int, { description: "Leaves out clerks with fewer reviews in the window." })
  @Min(0)
  minReviews: number = 0;

  @Field(() => Int, { description: "How many days back reviews count." })
  @Min(1)
  @Max(36_500)
  withinDays: number = 90;
}

@strategies.strategy({
  name: "satisfaction",
  description: "The clerk with the best mean rating, pulled toward 3 by five phantom reviews.",
  params: SatisfactionParams,
})
export class SatisfactionStrategy {
  run(params: SatisfactionParams, context: PlanContext): Promise<Searches> {
    const { minReviews, withinDays, where, pick } = params;
    const reviewsOf = context.reviews(withinDays);
    const days = withinDays === 1 ? "day" : `${withinDays} days`;
    const tooFew = `too few reviews (${minReviews} needed)`;
    const hasEnough: ClerkTest = {
      passes: (it) => reviewsOf(it).count >= minReviews,
      key: `reviews(${minReviews})`,
      outsiders: [`has ${tooFew}`, `have ${tooFew}`],
    };
    return context.search({
      where,
      pick,
      tests: minReviews > 0 ? [hasEnough] : [],
      rankedBy: `reviews of the last ${days}`,
      score: (it) => ratingOf(reviewsOf(it)),
    });
  }
}

function ratingOf({ count, total }: Reviews): number {
  return (total + PHANTOM.total) / (count + PHANTOM.count);
}
