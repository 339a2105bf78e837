// The second family: what happens. It runs with the first one's result, so two processors and two
// kinds of transaction take 2 + 2 classes, not 2 × 2.
import { type ChoiceOf, defineFamily, Kit } from "allot/strategy";
import { Max, Min } from "class-validator";
import { Arg, Field, InputType, Int, ObjectType, Query, Resolver } from "type-graphql";
import { Bank, Card, type FeeSchedule, Processor } from "./processors";

@ObjectType()
class Line {
  @Field(() => String) account!: string;
  @Field(() => Int) debit!: number;
  @Field(() => Int) credit!: number;
}

function line(account: string, cents: number): Line {
  return { account, debit: Math.max(0, cents), credit: Math.max(0, -cents) };
}

const Transaction = defineFamily<Line[], FeeSchedule>({
  name: "Transaction",
  description: "Which way the money goes.",
});

@InputType()
class Amount {
  @Field(() => Int) @Min(1) @Max(1_000_000_000) cents!: number;
}

@Transaction.strategy({ name: "payment", description: "A customer pays.", params: Amount })
class Payment {
  run({ cents }: Amount, fees: FeeSchedule): Line[] {
    const fee = fees.payment(cents);
    return [line("sales", -cents), line("fees", fee), line(fees.account, cents - fee)];
  }
}

@Transaction.strategy({ name: "refund", description: "A customer is repaid.", params: Amount })
class Refund {
  run({ cents }: Amount, fees: FeeSchedule): Line[] {
    const fee = fees.refund(cents);
    return [line("refunds", cents), line("fees", fee), line(fees.account, -cents - fee)];
  }
}

@Resolver()
class Ledger {
  @Query(() => [Line], { description: "The ledger lines. No provider is called." })
  resolve(
    @Arg("processor", () => Processor.Input) processor: ChoiceOf<typeof Processor>,
    @Arg("input", () => Transaction.Input) input: ChoiceOf<typeof Transaction>,
  ): Line[] {
    return input.run(processor.run());
  }
}

export const schema = new Kit([Card, Bank, Payment, Refund]).buildSchema({ resolvers: [Ledger] });
