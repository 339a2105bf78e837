// The one place that reads type-graphql's metadata. That store is global to the process, so every
// look-up here starts from a given class: two kits may each have an input type of the same name.
import { getMetadataStorage } from "type-graphql";
import { DefinitionError, messageOf } from "../errors";
import type { InputClass } from "../family";

const GRAPHQL_NAME = /^(?!__)[_A-Za-z][_0-9A-Za-z]*$/;

/** Why nothing can have this name, as the rest of a sentence; `undefined` if the name is fine. */
export function faultInName(name: unknown): string | undefined {
  if (typeof name !== "string" || !GRAPHQL_NAME.test(name)) {
    return `is named "${String(name)}", which GraphQL forbids. Use letters, digits and "_", and start with neither a digit nor "__".`;
  }
  // graphql-js would find such a field in every variable, whether the caller gave it or not.
  if (name in Object.prototype) return `is named "${name}", which every JavaScript object has.`;
  return undefined;
}

/** Whether `target` has the `@InputType` decorator. */
export function isInputClass(target: unknown): boolean {
  return inputTypeName(target) !== undefined;
}

/** The GraphQL name of an input class. */
export function inputTypeName(target: unknown): string | undefined {
  return getMetadataStorage().inputTypes.find((it) => it.target === target)?.name;
}

/**
 * The input classes among `roots` and within their fields at any depth, by GraphQL name. Throws if
 * one is broken or two share a name.
 */
export function reachableInputClasses(roots: readonly unknown[]): Map<string, InputClass> {
  const classes = new Map<string, InputClass>();
  const reached = new Set(roots);
  for (const target of reached) {
    for (const field of getMetadataStorage().fields) {
      if (!isOrExtends(target, field.target)) continue;
      const fault = faultInName(field.name);
      if (fault) throw new DefinitionError(`A field of ${field.target.name} ${fault}`);
      reached.add(field.getType());
    }
    const name = inputTypeName(target);
    if (name === undefined) continue;
    const [Class, twin] = [target as InputClass, classes.get(name)];
    const fault = twin ? `and ${twin.name} are both named ${name}.` : faultInClass(Class, name);
    if (fault) throw new DefinitionError(`${Class.name} ${fault}`);
    classes.set(name, Class);
  }
  return classes;
}

/** Runs `build` with broken input classes hidden: type-graphql trips over even the unused ones. */
export function withoutBrokenInputs<T>(build: () => T): T {
  const storage = getMetadataStorage();
  const all = storage.inputTypes;
  storage.inputTypes = all.filter(({ target, name }) => !faultInClass(target as InputClass, name));
  try {
    return build();
  } finally {
    storage.inputTypes = all;
  }
}

/** The types that these resolver classes, or object types' own methods, take as arguments. */
export function argumentTypesOf(resolvers: readonly object[], typeNames: Set<string>): unknown[] {
  const { params, objectTypes } = getMetadataStorage();
  const objects = objectTypes.filter((it) => typeNames.has(it.name)).map((it) => it.target);
  const owners = [...resolvers, ...objects];
  return params
    .filter((param) => owners.some((owner) => isOrExtends(owner, param.target)))
    .flatMap((param) => (param.kind === "arg" || param.kind === "args" ? [param.getType()] : []));
}

/** The `@ArgsType` classes of one field of the schema. */
export function argsClassesOf(
  resolvers: readonly object[],
  typeName: string,
  fieldName: string,
): InputClass[] {
  const { queries, mutations, subscriptions, fieldResolvers, objectTypes, params } =
    getMetadataStorage();
  const roots = { Query: queries, Mutation: mutations, Subscription: subscriptions };
  const objects = objectTypes.filter((it) => it.name === typeName).map((it) => it.target);
  const handlers = Object.hasOwn(roots, typeName)
    ? roots[typeName as keyof typeof roots]
    : fieldResolvers.filter((it) => objects.some((o) => isOrExtends(o, it.getObjectType?.())));
  const handler = handlers.find(
    ({ schemaName, target }) =>
      schemaName === fieldName && [...resolvers, ...objects].some((it) => isOrExtends(it, target)),
  );
  return params
    .filter((it) => it.target === handler?.target && it.methodName === handler.methodName)
    .flatMap((it) => (it.kind === "args" ? [it.getType() as InputClass] : []));
}

function faultInClass(Class: InputClass, name: string): string | undefined {
  try {
    new Class();
    return faultInName(name);
  } catch (error) {
    return `cannot be constructed: ${messageOf(error)}`;
  }
}

function isOrExtends(target: unknown, base: unknown): boolean {
  if (typeof target !== "function" || typeof base !== "function") return false;
  return target === base || target.prototype instanceof base;
}
