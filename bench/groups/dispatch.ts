// What the kit's checking and dispatch cost, beside the switch that one would write by hand.
import { Max, Min, MinLength } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import { defineFamily, Kit } from "../../src/kit";
import { groupOf } from "../group";
import { figure, median } from "../report";

const CALLS = 200_000;

const labels = defineFamily<string, undefined>({ name: "LabelInput", description: "A label." });

@InputType()
class TeamParams {
  @Field(() => String)
  @MinLength(1)
  team!: string;
}

@InputType()
class LevelParams {
  @Field(() => Int)
  @Min(1)
  @Max(100)
  level: number = 1;
}

@labels.strategy({ name: "team", description: "By team.", params: TeamParams })
class ByTeam {
  run({ team }: TeamParams): string {
    return team;
  }
}

@labels.strategy({ name: "level", description: "By level.", params: LevelParams })
class ByLevel {
  run({ level }: LevelParams): string {
    return String(level);
  }
}

interface Raw {
  readonly team?: { readonly team?: unknown };
  readonly level?: { readonly level?: unknown };
}

function byHand(raw: Raw): string {
  const [name, ...others] = Object.keys(raw);
  if (others.length > 0) throw new Error("Give one branch.");
  switch (name) {
    case "team": {
      const team = raw.team?.team;
      if (typeof team !== "string" || team === "") throw new Error("Give a team.");
      return team;
    }
    case "level": {
      const level = raw.level?.level ?? 1;
      if (typeof level !== "number" || level < 1 || level > 100) throw new Error("Give a level.");
      return String(level);
    }
    default:
      throw new Error("Give one branch.");
  }
}

export const dispatch = groupOf(
  { name: "kit", title: "The kit", head: ["The kit, µs", "A hand-written switch, µs"] },
  [
    {
      name: "dispatch",
      title: "checking an input of one field, and dispatching it",
      async measure({ rounds }) {
        const kit = new Kit([ByTeam, ByLevel]);
        const byKit = (raw: Raw): string => kit.check(labels.Input, raw).run(undefined);
        const times = (call: typeof byKit): number[] =>
          Array.from({ length: rounds + 1 }, () => microseconds(call)).slice(1);
        return [[byKit, byHand].map((call) => figure(median(times(call)), 2))];
      },
    },
  ],
);

function microseconds(call: (raw: Raw) => string): number {
  const [team, level] = [{ team: { team: "billing" } }, { level: { level: 7 } }];
  let length = 0;
  const start = performance.now();
  for (let n = 0; n < CALLS; n += 2) length += call(team).length + call(level).length;
  if (length !== (CALLS / 2) * "billing7".length) throw new Error("The answers are wrong.");
  return ((performance.now() - start) * 1000) / CALLS;
}
