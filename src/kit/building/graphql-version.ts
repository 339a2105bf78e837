import { versionInfo } from "graphql";
import { DefinitionError } from "../errors";

/** An older graphql would print a family without `@oneOf`, and say nothing. */
export function requireOneOf({ major, minor } = versionInfo): void {
  if (major > 16 || (major === 16 && minor >= 9)) return;
  throw new DefinitionError(
    `The kit needs @oneOf, which came with graphql 16.9, but ${major}.${minor} is installed. Run: npm install graphql@16`,
  );
}
