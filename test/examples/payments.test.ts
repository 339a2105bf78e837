import fc from "fast-check";
import { schema } from "../../examples/payments/payments";
import { ask } from "./ask";

const QUERY = `query ($processor: Processor!, $input: Transaction!) {
  resolve(processor: $processor, input: $input) { account debit credit }
}`;

/** Each account's debit, less its credit. */
async function balances(
  processor: object,
  kind: string,
  cents: number,
): Promise<Record<string, number>> {
  const lines = await ask(schema, QUERY, { processor, input: { [kind]: { cents } } });
  return Object.fromEntries(lines.map(({ account, debit, credit }) => [account, debit - credit]));
}

const [card, foreignCard, bank] = [{ card: {} }, { card: { foreign: true } }, { bank: {} }];

test.each([
  [card, "payment", { sales: -100_000, fees: 1525, "card clearing": 98_475 }],
  [foreignCard, "payment", { sales: -100_000, fees: 3025, "card clearing": 96_975 }],
  [card, "refund", { refunds: 100_000, fees: -1500, "card clearing": -98_500 }],
  [bank, "payment", { sales: -100_000, fees: 500, "bank clearing": 99_500 }],
  [bank, "refund", { refunds: 100_000, fees: 50, "bank clearing": -100_050 }],
])("%j and a %s follow the fee schedule", async (processor, kind, expected) => {
  expect(await balances(processor, kind, 100_000)).toEqual(expected);
});

test("debits equal credits for any amount", async () => {
  const balanced = fc.asyncProperty(
    fc.constantFrom<object>(card, foreignCard, bank),
    fc.constantFrom("payment", "refund"),
    fc.integer({ min: 1, max: 1e9 }),
    async (...args) => Object.values(await balances(...args)).reduce((sum, it) => sum + it) === 0,
  );
  await fc.assert(balanced, { seed: 1 });
});
