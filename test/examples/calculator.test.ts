import { schema } from "../../examples/calculator/calculator";
import { ask } from "./ask";

const resolve = (input: string) => ask(schema, `{ resolve(input: ${input}) { value expression } }`);

test.each([
  ["{ add: { terms: [1, 2.5, -4] } }", -0.5, "1 + 2.5 + -4"],
  ["{ divide: { dividend: 7, divisor: 2 } }", 3.5, "7 / 2"],
  ["{ pi: {} }", Math.PI, "π"],
])("%s is %d", async (input, value, expression) => {
  expect(await resolve(input)).toEqual({ value, expression });
});

test("division by zero is an input error at the divisor", async () => {
  expect(await resolve("{ divide: { dividend: 1, divisor: 0 } }")).toMatchObject({
    code: "BAD_USER_INPUT",
    issues: [{ path: ["input", "divide", "divisor"] }],
  });
});
