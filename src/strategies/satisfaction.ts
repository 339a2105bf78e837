import { Max, Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import type { Candidate } from "../model/clerks/candidate";
import type { Reviews } from "../model/tasks/resolution";
import { DAY } from "../model/clerks/time-zones";
import { topics } from "../model/topics";
import { type ClerkTest, strategies } from "../routing/families";
import type { Searches } from "../routing/plan/plan";
import type { PlanContext } from "../routing/plan/plan-context";
import { SearchParams } from "../routing/search-params";

/** Added to everyone's reviews, so that one 5 does not beat fifty 4.8s. */
const PHANTOM: Reviews = { count: 5, total: 5 * 3 };
const NO_REVIEWS: Reviews = { count: 0, total: 0 };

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
  async run(params: SatisfactionParams, context: PlanContext): Promise<Searches> {
    const { minReviews, withinDays, where, pick } = params;
    // Only then can a new review give a waiting task a clerk.
    if (minReviews > 0) context.dependOn(topics.reviews);
    const reviews = await context.lookups.reviews(context.now - withinDays * DAY);
    const reviewsOf = ({ id }: Candidate): Reviews => reviews.get(id) ?? NO_REVIEWS;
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
      score: (it) => (reviewsOf(it).total + PHANTOM.total) / (reviewsOf(it).count + PHANTOM.count),
    });
  }
}
