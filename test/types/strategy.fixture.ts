// Each faulty strategy differs from `Fits` in one way only.
import { type ChoiceOf, defineFamily, Kit } from "allot/strategy";

const Pricing = defineFamily<number, { price: number }, string>({ name: "P", description: "" });

class Params {
  percent!: number;
  note?: string;
}
class OtherOptionalParams {
  code?: string;
}
class OptionalParams {
  note?: string;
}
const percent = { name: "percent", description: "", params: Params };

@Pricing.strategy(percent)
export class Fits {
  run({ percent }: Params, { price }: { price: number }): number {
    return price * percent;
  }
  paramsFor(subject: string): { percent: number } {
    return { percent: subject.length };
  }
  cost({ percent }: Params, subject: string): number {
    return percent * subject.length;
  }
}

// @ts-expect-error: it needs a parameter that the class lacks
@Pricing.strategy(percent)
export class NeedsAnother {
  run = ({ amount }: { amount: number }): number => amount;
}

// @ts-expect-error: it takes a parameter as the wrong type
@Pricing.strategy(percent)
export class WrongType {
  run({ percent }: { percent: string }): number {
    return percent.length;
  }
}

// @ts-expect-error: it counts on a parameter that may be left out
@Pricing.strategy(percent)
export class CountsOnOptional {
  run({ note }: { percent: number; note: string }): number {
    return note.length;
  }
}

// @ts-expect-error: it takes another class, although all of its fields are optional
@Pricing.strategy({ ...percent, params: OptionalParams })
export class TakesAnotherClass {
  run({ code }: OtherOptionalParams & OptionalParams): number {
    return code?.length ?? 0;
  }
}

// @ts-expect-error: it takes parameters, but declares none
@Pricing.strategy({ name: "percent", description: "" })
export class DeclaresNone {
  run({ percent }: Params): number {
    return percent;
  }
}

// @ts-expect-error: it returns what the family does not
@Pricing.strategy(percent)
export class WrongResult {
  run({ percent }: Params): string {
    return `${percent}`;
  }
}

// @ts-expect-error: it wants a context that the family does not give
@Pricing.strategy(percent)
export class WrongContext {
  run(_: Params, { tax }: { price: number; tax: number }): number {
    return tax;
  }
}

// @ts-expect-error: it has no run method
@Pricing.strategy(percent)
export class CannotRun {}

// @ts-expect-error: it proposes a parameter of the wrong type
@Pricing.strategy(percent)
export class ProposesWrongType {
  run = (): number => 0;
  paramsFor = (subject: string): { percent: string } => ({ percent: subject });
}

// @ts-expect-error: it proposes a parameter that the class lacks
@Pricing.strategy(percent)
export class ProposesAnother {
  run = (): number => 0;
  paramsFor = (): { percent: number; amount: number } => ({ percent: 1, amount: 1 });
}

// @ts-expect-error: a profile's class must also return what the family does
@Pricing.strategy({ name: "percent", description: "", profile: "gold" })
export class WrongVariant {
  run = (): string => "";
}

const choice: ChoiceOf<typeof Pricing> = new Kit([Fits]).check(Pricing.Input, {});
export const result: number = choice.run({ price: 1 });
// @ts-expect-error: the result is a number
export const text: string = choice.run({ price: 1 });
// @ts-expect-error: the context is missing
choice.run();
// @ts-expect-error: the subject is a string
new Kit([Fits]).select(Pricing, 1);
