import { requireOneOf } from "../../src/kit/building/graphql-version";

test.each([
  [15, 10],
  [16, 8],
])("graphql %i.%i is refused, with the command that mends it", (major, minor) => {
  expect(() => requireOneOf({ major, minor })).toThrow(
    `but ${major}.${minor} is installed. Run: npm install graphql@16`,
  );
});

test("the first graphql with @oneOf is taken", () => {
  expect(() => requireOneOf({ major: 16, minor: 9 })).not.toThrow();
});
