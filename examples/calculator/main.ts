import { show } from "../show";
import { schema } from "./calculator";

async function main(): Promise<void> {
  await show(schema, "{ resolve(input: { add: { terms: [1, 2, 39] } }) { expression value } }");
  await show(schema, "{ resolve(input: { pi: {} }) { expression value } }");
  await show(schema, "{ resolve(input: { divide: { dividend: 1, divisor: 0 } }) { value } }");
}

void main();
