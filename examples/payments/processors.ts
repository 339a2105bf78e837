// The first family: who carries the money. The fees are made up, and no provider is called.
import { defineFamily } from "allot/strategy";
import { Field, InputType } from "type-graphql";

export interface FeeSchedule {
  /** The ledger account that holds the money until it is paid out. */
  readonly account: string;
  readonly payment: (cents: number) => number;
  /** Negative if the processor gives fees back. */
  readonly refund: (cents: number) => number;
}

export const Processor = defineFamily<FeeSchedule>({
  name: "Processor",
  description: "Who carries the money.",
});

const share = (cents: number, basisPoints: number): number =>
  Math.round((cents * basisPoints) / 10_000);

@InputType()
class CardParams {
  @Field(() => Boolean) foreign = false;
}

@Processor.strategy({
  name: "card",
  description: "1.5% (3% if foreign) and 25 cents. A refund gives back the share.",
  params: CardParams,
})
export class Card {
  run({ foreign }: CardParams): FeeSchedule {
    const rate = foreign ? 300 : 150;
    return {
      account: "card clearing",
      payment: (cents) => share(cents, rate) + 25,
      refund: (cents) => -share(cents, rate),
    };
  }
}

@Processor.strategy({ name: "bank", description: "0.8%, 500 cents at most. A refund costs 50." })
export class Bank {
  run(): FeeSchedule {
    const payment = (cents: number): number => Math.min(share(cents, 80), 500);
    return { account: "bank clearing", payment, refund: () => 50 };
  }
}
