import { createHash } from "node:crypto";
import { graphql } from "graphql";
import { schema } from "./game";
import { BEATEN_BY, Move } from "./guesses";

type Player = (round: number) => Move;

export const rotating: Player = (round) => Object.values(Move)[round % 3] ?? Move.ROCK;

/** Scissors three times in four. A hash stands in for dice, so that every run is the same. */
export const biased: Player = (round) => {
  const dice = createHash("sha256").update(String(round)).digest().readUInt8() % 8;
  return [Move.ROCK, Move.PAPER][dice] ?? Move.SCISSORS;
};

/** Plays 300 rounds against the bot, and counts them from its side. */
export async function match(
  opponent: string,
  player: Player,
  learning: string,
): Promise<{ won: number; lost: number }> {
  const source = `mutation ($opponent: String!, $move: Move!) {
    resolve(opponent: $opponent, move: $move, input: { ${learning}: {} })
  }`;
  const tally = { won: 0, lost: 0 };
  for (let round = 0; round < 300; round++) {
    const move = player(round);
    const { data } = await graphql({ schema, source, variableValues: { opponent, move } });
    if (data?.resolve === BEATEN_BY[move]) tally.won++;
    else if (data?.resolve !== move) tally.lost++;
  }
  return tally;
}
