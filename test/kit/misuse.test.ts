import { Validate, ValidateBy, ValidatorConstraint } from "class-validator";
import { Field, InputType, Int } from "type-graphql";
import { DefinitionError, defineFamily, Kit } from "../../src/kit";
import { Discount, Down, Exact, kit, None, Percent, ShopResolver, StepParams } from "./shop";

/** A class called `className`, decorated as plain JavaScript would do it. */
function strategy(className: string, options = {}, family = Discount) {
  const Class = class {
    run() {
      return 0;
    }
  };
  Object.defineProperty(Class, "name", { value: className });
  family.strategy({ name: "odd", description: "Odd.", ...options })(Class);
  return Class;
}

function expectRefusal(strategies, message: string | RegExp) {
  expect(() => new Kit(strategies)).toThrow(DefinitionError);
  expect(() => new Kit(strategies)).toThrow(message);
}

describe("start-up stops, naming the classes, at", () => {
  test("two classes for one name", () => {
    expectRefusal(
      [None, strategy("Twin", { name: "none" })],
      "None and Twin both serve Discount.none.",
    );
  });

  test("two classes for one name and profile", () => {
    const twins = ["A", "B"].map((name) => strategy(name, { profile: "gold" }));
    expectRefusal(twins, 'A and B both serve Discount.odd for the profile "gold".');
  });

  test("one branch with two parameter classes", () => {
    const gold = strategy("Gold", { name: "none", profile: "gold", params: StepParams });
    expectRefusal(
      [None, gold],
      "None and Gold serve Discount.none with different parameter classes.",
    );
  });

  test.each(["", "two words", "kebab-case", "1st", "søk", "__proto__", "ok\n", undefined])(
    "the name %j",
    (name) => {
      expectRefusal([strategy("Odd", { name })], `Odd is named "${name}", which GraphQL forbids.`);
    },
  );

  test("a forbidden name of a family", () => {
    const family = defineFamily<number, number>({ name: "my-family", description: "Mine." });
    expectRefusal([strategy("Odd", {}, family)], 'my-family.Input is named "my-family"');
  });

  test.each(["__proto__", "$x"])("the field name %s", (name) => {
    @InputType()
    class OddParams {}
    Field(() => Int)(OddParams.prototype, name);
    expectRefusal(
      [strategy("Odd", { params: OddParams })],
      `A field of OddParams is named "${name}"`,
    );
  });

  test("two parameter classes with one GraphQL name", () => {
    @InputType("StepParams")
    class Lookalike {}
    expectRefusal(
      [Down, strategy("Odd", { params: Lookalike })],
      "Lookalike and StepParams are both named StepParams.",
    );
  });

  test("a class without @strategy, even if its parent has one", () => {
    class Bare extends None {}
    expectRefusal([Bare], "Bare is listed as a strategy but has no @strategy decorator.");
    expectRefusal([new Bare()], "Bare is listed as a strategy but has no @strategy decorator.");
  });

  test("a class with two of them", () => {
    const again = Discount.strategy({ name: "again", description: "Again." });
    expect(() => again(strategy("Odd"))).toThrow("Odd has two @strategy decorators.");
  });

  test("a parameter class without @InputType, at any depth", () => {
    class Plain {}
    @InputType()
    class Outer {
      @Field(() => Plain) inner!: Plain;
    }
    expectRefusal(
      [strategy("Odd", { params: Plain })],
      "Odd takes Plain, which has no @InputType decorator.",
    );
    expectRefusal([strategy("Odd", { params: Outer })], /'inner' of 'Outer'/);
    expect(() => kit.check(Plain, {})).toThrow("Plain has no @InputType decorator.");
  });

  test("a class without run", () => {
    const Idle = strategy("Idle");
    Reflect.deleteProperty(Idle.prototype, "run");
    expectRefusal([Idle], "Idle has no run method.");
  });

  test("a gap in the list, as a circular import leaves", () => {
    expectRefusal([None, undefined], "The strategy at index 1 is undefined.");
  });

  test("a family that is used but has no strategy", () => {
    expectRefusal([Percent], "The family Rounding is used, but no strategy of it is listed.");
    expect(() => new Kit([Down]).buildSchema({ resolvers: [ShopResolver] })).toThrow(
      /family Discount is used/,
    );
  });

  test("a default that names a branch which is not listed", () => {
    expectRefusal([Percent, Exact], /^PercentParams has a faulty default.*no field "down"/);
    const family = defineFamily<number, number>({
      name: "Lost",
      description: "Lost.",
      default: { gone: {} },
    });
    expectRefusal([strategy("Odd", {}, family)], /^The family Lost has a faulty default.*"gone"/);
  });

  test("an asynchronous constraint", () => {
    @ValidatorConstraint({ async: true })
    class IsKnown {
      validate = async () => true;
    }
    @InputType()
    class Slow {
      @Field(() => Int)
      @Validate(IsKnown)
      id!: number;
    }
    expectRefusal([strategy("Odd", { params: Slow })], "Slow.id has an asynchronous constraint.");
  });
});

test("a constraint that is asynchronous without saying so lets nothing through", () => {
  @InputType()
  class Sly {
    @Field(() => Int)
    @ValidateBy({ name: "sly", validator: { validate: async () => false } })
    id!: number;
  }
  expect(() => kit.check(Sly, { id: 1 })).toThrow("Sly.id has an asynchronous constraint.");
});
