import { ValidateBy, type ValidationOptions } from "class-validator";
import { findCountry, unknownCountry } from "../model/text/countries";
import { LIMITS } from "../model/limits";
import { LimitError } from "../kit";

/** Makes a constraint from a function that says what is wrong with a text, if anything is. */
export function textConstraint(
  name: string,
  faultIn: (text: string, owner: object) => string | undefined,
): (options?: ValidationOptions) => PropertyDecorator {
  return (options) =>
    ValidateBy(
      {
        name,
        validator: { validate: (value, args) => !faultIn(String(value), args?.object ?? {}) },
      },
      { ...options, message: ({ value, object }) => faultIn(String(value), object) ?? "" },
    );
}

/** An id or a name: not blank, and short enough to be a key in every database. */
export const IsName = textConstraint("isName", (text) => {
  const max = LIMITS.nameLength;
  if (text.length <= max) return text.trim() === "" ? "It must not be blank." : undefined;
  const message = `The id or name that starts with ${JSON.stringify(text.slice(0, 20))} is past the limit of ${max} characters.`;
  throw new LimitError("nameLength", max, message);
});

/** A country, by ISO 3166 code or English name. */
export const IsCountry = textConstraint("isCountry", (text) =>
  findCountry(text) ? undefined : unknownCountry(text),
);
