// Runs class-validator's decorators. Its own `validate` searches all metadata on every call and
// knows nothing of `@oneOf`, so the checker asks for each field's constraints once instead.
import { getMetadataStorage, type ValidationArguments, ValidationTypes } from "class-validator";
import { DefinitionError } from "../errors";
import type { InputClass } from "../family";

/** One class-validator decorator on one field. */
export interface Constraint {
  /** The validator's name, such as `min`. */
  readonly name: string | undefined;
  /** The decorator's arguments, such as the minimum. */
  readonly operands: readonly unknown[];
  /** It holds for each item of a list, not for the list. */
  readonly each: boolean;
  /** What is wrong with `value`, a field of `owner`; `undefined` if nothing is. */
  readonly faultIn: (value: unknown, owner: object) => string | undefined;
}

type Condition = (owner: object, value: unknown) => boolean;

/** The constraints on a field of `target`, inherited ones included. */
export function constraintsOf(target: InputClass, property: string): Constraint[] {
  const storage = getMetadataStorage();
  const rules = storage
    .getTargetValidationMetadatas(target, "", true, false)
    .filter((rule) => rule.propertyName === property);
  const conditions = rules
    .filter((rule) => rule.type === ValidationTypes.CONDITIONAL_VALIDATION)
    .map((rule) => rule.constraints[0] as Condition);

  return rules.flatMap((rule) =>
    storage.getTargetValidatorConstraints(rule.constraintCls).map(({ instance, async }) => {
      if (async) refuseAsynchronous(target, property);
      const operands: unknown[] = rule.constraints ?? [];
      const applies = rule.validateIf ? [...conditions, rule.validateIf] : conditions;
      const faultIn = (value: unknown, object: object): string | undefined => {
        if (!applies.every((condition) => condition(object, value))) return undefined;
        const args = { targetName: target.name, property, object, value, constraints: operands };
        const valid = instance.validate(value, args);
        // A promise is truthy, so one that was not declared would let every value through.
        if (valid instanceof Promise) refuseAsynchronous(target, property);
        if (valid) return undefined;
        if (typeof rule.message === "function") return rule.message(args);
        return fillIn(
          rule.message || instance.defaultMessage?.(args) || "$property is not valid",
          args,
        );
      };
      return { name: rule.name, operands, each: rule.each, faultIn };
    }),
  );
}

/** Reports what is wrong with one field of `owner`, and the index if an item is at fault. */
export function findViolations(
  constraints: readonly Constraint[],
  value: unknown,
  owner: object,
  report: (message: string, ...index: number[]) => void,
): void {
  for (const { each, faultIn } of constraints) {
    if (each && Array.isArray(value)) {
      for (const [index, item] of value.entries()) {
        const message = item === undefined || item === null ? undefined : faultIn(item, owner);
        if (message) report(message, index);
      }
      continue;
    }
    // A faulty item has left a gap, which would only confuse a constraint on the whole list.
    if (Array.isArray(value) && value.includes(undefined)) continue;
    const message = faultIn(value, owner);
    if (message) report(message);
  }
}

function refuseAsynchronous(target: InputClass, property: string): never {
  throw new DefinitionError(`${target.name}.${property} has an asynchronous constraint.`);
}

function fillIn(template: string, args: ValidationArguments): string {
  const text = template.replace(/\$(?:constraint(\d+)|(property|value|target))/g, (_, n, word) => {
    if (word === "target") return args.targetName;
    if (word) return String(word === "value" ? args.value : args.property);
    return [args.constraints[Number(n) - 1]].flat().join(", ");
  });
  return text.endsWith(".") ? text : `${text}.`;
}
