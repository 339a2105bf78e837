// The bot ranks its guesses by how they have done against each opponent, and trusts the best.
import {
  type ChoiceOf,
  decayingCounters,
  defineFamily,
  Kit,
  type Learner,
  moveToFront,
  rank,
  type Scores,
} from "allot/strategy";
import { Max, Min } from "class-validator";
import { Arg, Field, Float, InputType, Mutation, Query, Resolver } from "type-graphql";
import { BEATEN_BY, Guess, guesses, Move } from "./guesses";

const Learning = defineFamily<Learner>({ name: "Learning", description: "How the bot learns." });

@InputType()
class DecayParams {
  @Field(() => Float) @Min(0) @Max(1) decay = 0.99;
}

@Learning.strategy({ name: "counters", description: "Old rounds fade.", params: DecayParams })
class Counters {
  run = ({ decay }: DecayParams): Learner => decayingCounters(decay);
}

@Learning.strategy({ name: "moveToFront", description: "The last right guess leads." })
class MoveToFront {
  run = (): Learner => moveToFront;
}

const kit = new Kit([...guesses, Counters, MoveToFront]);
const everyGuess = kit.catalog(Guess).map(({ name }) => kit.check(Guess.Input, { [name]: {} }));
const opponents = new Map<string, { history: readonly Move[]; scores: Scores }>();

@Resolver()
class Game {
  @Mutation(() => Move, { description: "Plays one round, and gives the bot's move." })
  resolve(
    @Arg("opponent", () => String) opponent: string,
    @Arg("move", () => Move) move: Move,
    @Arg("input", () => Learning.Input) input: ChoiceOf<typeof Learning>,
  ): Move {
    const { history, scores } = opponents.get(opponent) ?? { history: [], scores: new Map() };
    const expected = rank(everyGuess, scores)[0]?.run(history) ?? Move.ROCK;

    // Only now does it look at the move, to judge every guess by it.
    const learn = input.run();
    opponents.set(opponent, {
      history: [...history, move].slice(-100),
      scores: everyGuess.reduce<Scores>(
        (sum, it) => learn(sum, it.name, it.run(history) === move),
        scores,
      ),
    });
    return BEATEN_BY[expected];
  }

  @Query(() => [String], { description: "The guesses, the most trusted first." })
  ranking(@Arg("opponent", () => String) opponent: string): string[] {
    return rank(everyGuess, opponents.get(opponent)?.scores ?? new Map()).map(({ name }) => name);
  }
}

export const schema = kit.buildSchema({ resolvers: [Game] });
