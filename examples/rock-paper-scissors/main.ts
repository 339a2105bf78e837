import { show } from "../show";
import { schema } from "./game";
import { biased, match, rotating } from "./match";

async function main(): Promise<void> {
  for (const learning of ["counters", "moveToFront"]) {
    for (const player of [rotating, biased]) {
      const opponent = `${player.name} against ${learning}`;
      const { won, lost } = await match(opponent, player, learning);
      console.log(`${opponent}: the bot won ${won} and lost ${lost} of 300 rounds.`);
      await show(schema, `{ ranking(opponent: "${opponent}") }`);
    }
  }
}

void main();
