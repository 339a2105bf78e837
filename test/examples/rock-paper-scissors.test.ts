import { schema } from "../../examples/rock-paper-scissors/game";
import { biased, match, rotating } from "../../examples/rock-paper-scissors/match";
import { ask } from "./ask";

const bestGuess = async (opponent: string) =>
  (await ask(schema, `{ ranking(opponent: "${opponent}") }`))[0];

describe.each(["counters", "moveToFront"])("learning by %s", (learning) => {
  test("beats a rotating player in most rounds", async () => {
    expect((await match(`rotating ${learning}`, rotating, learning)).won).toBeGreaterThan(250);
  });

  test("beats a biased player more than two to one", async () => {
    const { won, lost } = await match(`biased ${learning}`, biased, learning);
    expect(won).toBeGreaterThan(2 * lost);
  });

  test("follows a player who changes their ways", async () => {
    await match(learning, biased, learning);
    expect((await match(learning, rotating, learning)).won).toBeGreaterThan(240);
  });
});

test("each opponent has a ranking of their own", async () => {
  await match("Ada", rotating, "counters");
  await match("Bo", biased, "counters");
  expect(await Promise.all(["Ada", "Bo", "Cy"].map(bestGuess))).toEqual([
    "rotatesUp",
    "favourite",
    "repeats",
  ]);
});
