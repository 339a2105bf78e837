// The one place that reads type-graphql's metadata. That store is global to the process, so every
// look-up here starts from a given class: two kits may each have an input type of the same name.
import { getMetadataStorage } from "type-graphql";
import { DefinitionError } from "./errors";
import type { InputClass } from "./family";

/** Whether `target` has the `@InputType` decorator. */
export function isInputClass(target: unknown): boolean {
  return inputTypeName(target) !== undefined;
}

/** The GraphQL name of an input class. */
export function inputTypeName(target: unknown): string | undefined {
  return getMetadataStorage().inputTypes.find((it) => it.target === target)?.name;
}

/** The input classes among `roots` and within their fields at any depth, by GraphQL name. */
export function reachableInputClasses(roots: readonly unknown[]): Map<string, InputClass> {
  const classes = new Map<string, InputClass>();
  const reached = new Set(roots);
  for (const target of reached) {
    for (const field of getMetadataStorage().fields) {
      if (isOrExtends(target, field.target)) reached.add(field.getType());
    }
    const name = inputTypeName(target);
    if (name === undefined) continue;
    if (classes.has(name)) throw new DefinitionError(`Two input classes are both named ${name}.`);
    classes.set(name, target as InputClass);
  }
  return classes;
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

function isOrExtends(target: unknown, base: unknown): boolean {
  if (typeof target !== "function" || typeof base !== "function") return false;
  return target === base || target.prototype instanceof base;
}
