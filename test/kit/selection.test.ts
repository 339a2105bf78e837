import { Min } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import { defineFamily, Kit } from "../../src/kit";
import { Day, faultsOf } from "./shop";

const Carrier = defineFamily<string, void, number>({
  name: "Carrier",
  description: "Carries a weight.",
});

@InputType()
class Load {
  @Field(() => Int) @Min(1) kilos!: number;
  @Field(() => Day) day: Day = Day.MONDAY;
  @Field(() => Int) fee = 10;
}

function carrier(
  name: string,
  traits: { upTo: number; priority?: number; perKilo?: number; profile?: string },
) {
  const { upTo, perKilo, ...options } = traits;
  @Carrier.strategy({ name, description: "A carrier.", params: Load, ...options })
  class Any {
    cost = perKilo === undefined ? undefined : ({ kilos, fee }: Load) => fee + kilos * perKilo;
    paramsFor(kilos: number) {
      return kilos <= upTo ? { kilos, day: Day.FRIDAY } : undefined;
    }
    run({ kilos, day }: Load) {
      return `${kilos} kg by ${name} on ${Day[day]}`;
    }
  }
  return Any;
}

@Carrier.strategy({ name: "collect", description: "Only on request.", priority: 99 })
class Collect {
  run() {
    return "collected";
  }
}

const kit = new Kit([
  Collect,
  carrier("mule", { upTo: 50 }),
  carrier("van", { upTo: 500, perKilo: 2 }),
  carrier("bike", { upTo: 5, perKilo: 3, priority: 2 }),
  carrier("boat", { upTo: 500, perKilo: 2, priority: 1 }),
  carrier("bike", { upTo: 100, perKilo: 0, priority: 2, profile: "athlete" }),
]);
const names = (kilos: number, options = {}) =>
  kit.candidates(Carrier, kilos, options).map((it) => it.name);

test("candidates are those that can handle the subject, by priority and then listing", () => {
  expect(names(5)).toEqual(["bike", "boat", "mule", "van"]);
  expect(names(51)).toEqual(["boat", "van"]);
});

test("by cost, ties go to priority, and those without an estimate come last", () => {
  expect(names(5, { by: "cost" })).toEqual(["boat", "van", "bike", "mule"]);
});

test("a profile's own class answers for its branch", () => {
  expect(names(80, { by: "cost", profile: "athlete" })).toEqual(["bike", "boat", "van"]);
});

test("a profile's class that says nothing of selection keeps its branch's place", () => {
  @Carrier.strategy({ name: "bike", description: "Rings first.", profile: "polite" })
  class Polite {
    run = () => "Ring!";
  }
  const own = new Kit([
    carrier("van", { upTo: 500, perKilo: 2, priority: 1 }),
    carrier("bike", { upTo: 5, perKilo: 1, priority: 2 }),
    Polite,
  ]);
  expect(own.select(Carrier, 3, { profile: "polite" }).run()).toBe("Ring!");
  expect(own.select(Carrier, 3, { profile: "polite", by: "cost" }).run()).toBe("Ring!");
  expect(own.select(Carrier, 6, { profile: "polite" }).name).toBe("van");
});

test("the selected choice runs with its parameters, where an enum is given by value", () => {
  expect(kit.select(Carrier, 3).run()).toBe("3 kg by bike on FRIDAY");
  expect(kit.select(Carrier, 3, { by: "cost" }).toJSON()).toEqual({
    boat: { kilos: 3, day: "FRIDAY", fee: 10 },
  });
});

test("a caller, unlike a strategy, must give an enum by name", () => {
  expect(faultsOf(() => kit.check(Load, { kilos: 1, day: Day.FRIDAY }))).toEqual([
    expect.stringMatching(/^day: Enum "Day"/),
  ]);
});

test("proposed parameters are checked like any others", () => {
  expect(faultsOf(() => kit.select(Carrier, 0))).toEqual([
    "mule.kilos: kilos must not be less than 1.",
  ]);
});

test("if none can handle the subject and there is no default, the input is refused", () => {
  expect(() => kit.select(Carrier, 501)).toThrow("No strategy of Carrier can handle this.");
});

test("the default serves only when none can handle the subject", () => {
  const Sign = defineFamily<number, void, number>({
    name: "Sign",
    description: "A sign.",
    default: { zero: {} },
  });
  @Sign.strategy({ name: "zero", description: "Neither." })
  class Zero {
    run = () => 0;
  }
  @Sign.strategy({ name: "plus", description: "Above zero." })
  class Plus {
    paramsFor = (value: number) => (value > 0 ? {} : undefined);
    run = () => 1;
  }
  const signs = new Kit([Zero, Plus]);
  expect([signs.select(Sign, 7).run(), signs.select(Sign, 0).run()]).toEqual([1, 0]);
});
