import { LIMITS } from "../../model/limits";
import type { Outline, PolicyUse } from "../../model/policy";
import { type Choice, LimitError } from "../../kit";
import { pickers, strategies } from "../families";
import { PolicyReference } from "../params";

/** Measures an input, without expanding its policies. */
export function outlineOf(input: Choice): Outline {
  const uses: PolicyUse[] = [];
  const size = { depth: 0, strategies: 0 };
  const visit = (choice: Choice, depth: number): void => {
    const { params, nested } = choice;
    if (isOf(pickers, choice)) return;
    size.depth = Math.max(size.depth, depth);
    if (isOf(strategies, choice)) size.strategies += 1;
    if (params instanceof PolicyReference) {
      const { name, version = null, orDefault } = params;
      uses.push({ name, version, orDefault, depth });
    }
    for (const inner of nested) visit(inner, depth + 1);
  };
  visit(input, 1);
  return { depth: size.depth, strategies: size.strategies, uses };
}

/** Refuses an input that is too large once the policies in `chain` are expanded. */
export function checkSize(depth: number, strategies: number, chain: readonly string[]): void {
  const via = chain.length ? ` through the policies ${chain.join(" → ")}` : "";
  if (depth > LIMITS.nesting) {
    const message = `Nesting is past the limit of ${LIMITS.nesting} levels${via}.`;
    throw new LimitError("nesting", LIMITS.nesting, message);
  }
  if (strategies > LIMITS.strategies) {
    const message = `The input is past the limit of ${LIMITS.strategies} strategies${via}.`;
    throw new LimitError("strategies", LIMITS.strategies, message);
  }
}

function isOf(family: { Input: new () => object }, choice: Choice): boolean {
  return choice instanceof family.Input;
}
