import { show } from "../show";
import { schema } from "./payments";

async function main(): Promise<void> {
  console.log("The fees are made up. No provider is called, and no money moves.\n");
  for (const processor of ["card", "bank"]) {
    for (const kind of ["payment", "refund"]) {
      const args = `processor: { ${processor}: {} }, input: { ${kind}: { cents: 10000 } }`;
      await show(schema, `{ resolve(${args}) { account debit credit } }`);
    }
  }
}

void main();
