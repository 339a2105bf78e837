import { show } from "../show";
import { schema } from "./solver";

async function main(): Promise<void> {
  const symmetric = "system: { a: [[4, 1], [1, 3]], b: [6, 7] }";
  const lopsided = "system: { a: [[4, 1], [-2, 3]], b: [6, 4] }";
  for (const args of [
    symmetric,
    lopsided,
    `${lopsided}, input: { gmres: { restart: 1 } }`,
    `${lopsided}, input: { gradientDescent: { gradient: { differences: {} } } }`,
    `${lopsided}, input: { gradientDescent: { step: { fixed: { size: 0.05 } } } }`,
  ]) {
    await show(schema, `{ resolve(${args}) { solver x iterations converged } }`);
  }
}

void main();
