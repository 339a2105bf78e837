// One branch, `drive`, and four classes. The caller's profile decides which of them answers.
import { type ChoiceOf, defineFamily, Kit } from "allot/strategy";
import { IsIn } from "class-validator";
import { Arg, Field, InputType, Query, Resolver } from "type-graphql";
import { lightestRoute, PLACES } from "./map";

const Journey = defineFamily<string[]>({ name: "Journey", description: "A way to travel." });

@InputType()
class Trip {
  @Field(() => String) @IsIn(PLACES) from!: string;
  @Field(() => String) @IsIn(PLACES) to!: string;
}

const drive = { name: "drive", description: "A route by car.", params: Trip };

/** With no profile, it serves every caller whom the others do not. */
@Journey.strategy(drive)
class FewestRoads {
  run({ from, to }: Trip): string[] {
    return lightestRoute(from, to, () => 1);
  }
}

@Journey.strategy({ ...drive, profile: "free" })
class Shortest {
  run({ from, to }: Trip): string[] {
    return lightestRoute(from, to, (road) => road.km);
  }
}

@Journey.strategy({ ...drive, profile: "limited" })
class UsuallyFastest {
  run({ from, to }: Trip): string[] {
    return lightestRoute(from, to, (road) => road.minutes);
  }
}

@Journey.strategy({ ...drive, profile: "premium" })
class FastestInTraffic {
  run({ from, to }: Trip): string[] {
    return lightestRoute(from, to, (road) => road.minutes + road.delay);
  }
}

@Resolver()
class Navigator {
  @Query(() => [String])
  resolve(@Arg("input", () => Journey.Input) input: ChoiceOf<typeof Journey>): string[] {
    return input.run();
  }
}

export const schema = new Kit([
  FewestRoads,
  Shortest,
  UsuallyFastest,
  FastestInTraffic,
]).buildSchema({
  resolvers: [Navigator],
  profileOf: (context: { plan?: string }) => context.plan,
});
