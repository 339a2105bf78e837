// Ways of guessing an opponent's next move from their earlier ones.
import { defineFamily } from "allot/strategy";
import { registerEnumType } from "type-graphql";

export enum Move {
  ROCK = "ROCK",
  PAPER = "PAPER",
  SCISSORS = "SCISSORS",
}
registerEnumType(Move, { name: "Move" });

export const BEATEN_BY = { ROCK: Move.PAPER, PAPER: Move.SCISSORS, SCISSORS: Move.ROCK };

export const Guess = defineFamily<Move, readonly Move[]>({
  name: "Guess",
  description: "A hunch.",
});

const last = (history: readonly Move[]): Move => history.at(-1) ?? Move.ROCK;

@Guess.strategy({ name: "repeats", description: "The same move again." })
class Repeats {
  run = (_: object, history: readonly Move[]): Move => last(history);
}

@Guess.strategy({ name: "rotatesUp", description: "The move that beats their last." })
class RotatesUp {
  run = (_: object, history: readonly Move[]): Move => BEATEN_BY[last(history)];
}

@Guess.strategy({ name: "rotatesDown", description: "The move that loses to their last." })
class RotatesDown {
  run = (_: object, history: readonly Move[]): Move => BEATEN_BY[BEATEN_BY[last(history)]];
}

@Guess.strategy({ name: "favourite", description: "The move that they have made most often." })
class Favourite {
  run(_: object, history: readonly Move[]): Move {
    const count = (move: Move): number => history.filter((it) => it === move).length;
    return Object.values(Move).reduce((best, move) => (count(move) > count(best) ? move : best));
  }
}

export const guesses = [Repeats, RotatesUp, RotatesDown, Favourite];
