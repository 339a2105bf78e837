import { show } from "../show";
import { schema } from "./products";

async function main(): Promise<void> {
  const filters = '[{ inStock: {} }, { price: { to: 5000 } }, { text: { contains: "lamp" } }]';
  await show(
    schema,
    `{ resolve(input: { chain: { filters: ${filters} } }) { inMemory inDatabase sql } }`,
  );
}

void main();
