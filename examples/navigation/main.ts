import { show } from "../show";
import { schema } from "./navigation";

async function main(): Promise<void> {
  for (const plan of [undefined, "free", "limited", "premium"]) {
    console.log(`Profile: ${plan ?? "none"}`);
    await show(schema, '{ resolve(input: { drive: { from: "Harbour", to: "Airport" } }) }', {
      plan,
    });
  }
}

void main();
