import { costLimitRule } from "@escape.tech/graphql-armor-cost-limit";
import { maxAliasesRule } from "@escape.tech/graphql-armor-max-aliases";
import { maxDepthRule } from "@escape.tech/graphql-armor-max-depth";
import {
  type ArgumentNode,
  type DocumentNode,
  type FieldNode,
  getNullableType,
  type GraphQLError,
  type GraphQLField,
  type GraphQLSchema,
  isListType,
  Kind,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  TypeInfo,
  UniqueFragmentNamesRule,
  validate,
  type ValidationRule,
  type ValueNode,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { LIMITS } from "../../model/limits";
import { enforce, pastLimit, REQUEST_LIMITS, type RequestLimit } from "./request-limits";

const { aliases, cost, queryDepth } = REQUEST_LIMITS;
const EVERY_FIELD = { ignoreIntrospection: false, flattenFragments: true };
const ONE_EACH = { objectCost: 1, scalarCost: 1, depthCostFactor: 1 };

const RULES: readonly ValidationRule[] = [
  maxDepthRule({ n: queryDepth.max, ...EVERY_FIELD, ...refusing("queryDepth") }),
  maxAliasesRule({ n: aliases.max, allowList: [], ...refusing("aliases") }),
  costLimitRule({ maxCost: cost.max, ...EVERY_FIELD, ...ONE_EACH, ...refusing("cost") }),
  // The measures above are true only of a document that passes these.
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  UniqueFragmentNamesRule,
];

/**
 * Throws `LIMIT_EXCEEDED` if a document asks for too much, and returns the faults that keep it
 * from being measured. It runs before validation, which takes far longer.
 */
export function limitDocument(
  schema: GraphQLSchema,
  document: DocumentNode,
): readonly GraphQLError[] {
  return validate(schema, outline(schema, document), RULES);
}

function refusing(limit: RequestLimit): { onReject: (() => never)[] } {
  const refuse = (): never => {
    throw pastLimit(limit);
  };
  return { onReject: [refuse] };
}

/**
 * Armor multiplies a field's cost only by a literal `first`. So this copy of the document gives
 * each field just that argument, set to the most items it can return. Fields are counted on the way.
 */
function outline(schema: GraphQLSchema, document: DocumentNode): DocumentNode {
  const typeInfo = new TypeInfo(schema);
  let selections = 0;
  let argumentCount = 0;
  const countArguments = (count: number): void => enforce("arguments", (argumentCount += count));
  const visitor = visitWithTypeInfo(typeInfo, {
    VariableDefinition: () => countArguments(1),
    Directive: (node) => countArguments(1 + (node.arguments?.length ?? 0)),
    SelectionSet: (node) => enforce("selections", (selections += node.selections.length)),
    Field(node): FieldNode | undefined {
      const field = typeInfo.getFieldDef();
      if (!field?.args.length && !node.arguments?.length) return undefined;
      countArguments(node.arguments?.length ?? 0);
      return { ...node, arguments: [first(field ? mostItems(field, node) : 1)] };
    },
  });
  return visit(document, visitor);
}

/** A variable counts as its largest value, so that the verdict holds for every request. */
function mostItems(field: GraphQLField<unknown, unknown>, node: FieldNode): number {
  const given = (name: string): ValueNode | undefined =>
    node.arguments?.find((it) => it.name.value === name)?.value;

  const page = field.args.find(({ name }) => name === "first");
  if (page) {
    const value = given(page.name);
    if (!value) return Number(page.defaultValue ?? LIMITS.pageSize);
    return Math.min(value.kind === Kind.INT ? Number(value.value) : Infinity, LIMITS.pageSize);
  }
  if (field.name === "statisticsSeries") return LIMITS.periods;
  // A field that takes a list and returns one, such as resolveBatch, answers item for item.
  const batch = field.args.find(({ type }) => isListType(getNullableType(type)));
  if (!batch || !isListType(getNullableType(field.type))) return 1;
  const value = given(batch.name);
  if (value?.kind === Kind.VARIABLE) return LIMITS.listItems;
  return value?.kind === Kind.LIST ? Math.min(value.values.length, LIMITS.listItems) : 1;
}

function first(count: number): ArgumentNode {
  return {
    kind: Kind.ARGUMENT,
    name: { kind: Kind.NAME, value: "first" },
    value: { kind: Kind.INT, value: String(count) },
  };
}
