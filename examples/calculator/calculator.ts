// The smallest family: three operations behind one `resolve(input:)`.
import { type ChoiceOf, defineFamily, Kit, ParameterError } from "allot/strategy";
import { Arg, Field, Float, InputType, ObjectType, Query, Resolver } from "type-graphql";

@ObjectType()
class Answer {
  @Field(() => Float) value!: number;
  @Field(() => String) expression!: string;
}

const Operation = defineFamily<Answer>({ name: "Operation", description: "A calculation." });

@InputType()
class AddParams {
  @Field(() => [Float]) terms!: number[];
}

@Operation.strategy({ name: "add", description: "The sum of the terms.", params: AddParams })
class Add {
  run({ terms }: AddParams): Answer {
    return { value: terms.reduce((sum, term) => sum + term, 0), expression: terms.join(" + ") };
  }
}

@InputType()
class DivideParams {
  @Field(() => Float) dividend!: number;
  @Field(() => Float) divisor!: number;
}

@Operation.strategy({ name: "divide", description: "The quotient.", params: DivideParams })
class Divide {
  run({ dividend, divisor }: DivideParams): Answer {
    if (divisor === 0) throw new ParameterError("divisor", "Nothing can be divided by zero.");
    return { value: dividend / divisor, expression: `${dividend} / ${divisor}` };
  }
}

@Operation.strategy({ name: "pi", description: "A circle's circumference over its diameter." })
class Pi {
  run(): Answer {
    return { value: Math.PI, expression: "π" };
  }
}

@Resolver()
class Calculator {
  @Query(() => Answer)
  resolve(@Arg("input", () => Operation.Input) input: ChoiceOf<typeof Operation>): Answer {
    return input.run();
  }
}

export const schema = new Kit([Add, Divide, Pi]).buildSchema({ resolvers: [Calculator] });
