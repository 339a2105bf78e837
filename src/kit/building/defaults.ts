import { checkInput } from "../checking/check";
import { DefinitionError, messageOf } from "../errors";
import type { Parsed, Rules } from "../checking/rules";
import type { Shape } from "../checking/shapes";

/** Tries every default at start-up, so that no caller is blamed for one that cannot work. */
export function checkDefaults(rules: Rules): void {
  const attempt = (owner: string, shape: Shape, raw: object, parsed: Parsed): void => {
    try {
      checkInput(rules, shape, raw, parsed);
    } catch (cause) {
      throw new DefinitionError(`${owner} has a faulty default. ${messageOf(cause)}`, { cause });
    }
  };

  for (const shape of rules.shapes.values()) {
    const fallback = shape.oneOf?.family.options.default;
    if (fallback) attempt(`The family ${shape.name}`, shape, fallback, { enumValues: true });

    // A field's own constraints are left out: they may compare it with what the caller gives.
    const defaulted = [...shape.fields.values()]
      .filter((field) => field.defaultValue !== undefined)
      .map((field) => [field.name, { ...field, constraints: [] }] as const);
    const { name, Class } = shape;
    attempt(Class.name, { name, Class: Object, fields: new Map(defaulted) }, {}, {});
  }
}
