// What a key with the role `clerk` can reach. A field that is not listed here is closed to it, so a
// new field stays closed until someone has seen that it shows nothing of another clerk's.
import {
  type ASTNode,
  type GraphQLResolveInfo,
  type OperationDefinitionNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { Refusal } from "../model/errors";
import type { TaskEvent } from "../model/tasks/event";
import { factsOf } from "../model/tasks/facts";
import type { Task } from "../model/tasks/task";
import { quote } from "../model/text/names";
import type { Access } from "./access";

/**
 * By type. Explanations, resolutions, accounts and deputies are left out because they name other
 * clerks. An open field that leads to a task or an event passes it through a function below.
 */
const OPEN_FIELDS: Readonly<Record<string, string>> = {
  Query: "viewer clerk task tasks events lastEventId",
  Mutation: "acceptTask declineTask holdTask resumeTask completeTask setAvailability",
  Subscription: "events",
  Viewer: "name role clerk",
  Clerk: `id name email available status departments countries languages skills attributes capacity
    load weight intake wrapUpSeconds maxMissedOffers timeZone shifts absences removed`,
  Task: `id status version title department effectiveDepartment country language accountId skills
    attributes priority cost acceptWithinSeconds offerExpiresAt dueAt assignedAt heldUntil endedAt
    createdAt updatedAt clerk`,
  Event: "id type actor createdAt task clerk previousClerk",
  TaskConnection: "nodes edges pageInfo totalCount",
  TaskEdge: "cursor node",
  PageInfo: "hasNextPage hasPreviousPage startCursor endCursor",
  Absence: "from to",
  Attribute: "name value",
  Intake: "tasks perSeconds",
  Shift: "days from to",
  Skill: "name level",
  SkillNeed: "name minLevel",
};

/** Each open field, as `Type.field`. */
export const OPEN_TO_CLERKS: ReadonlySet<string> = new Set(
  Object.entries(OPEN_FIELDS).flatMap(([type, fields]) =>
    fields.split(/\s+/).map((field) => `${type}.${field}`),
  ),
);

const passed = new WeakSet<OperationDefinitionNode>();

/** Refuses a whole operation that names any closed field, so that it changes nothing. */
export function refuseClosedFields({ schema, operation, fragments }: GraphQLResolveInfo): void {
  if (passed.has(operation)) return;
  const reached = new Set<ASTNode | undefined>([operation]);
  const typeInfo = new TypeInfo(schema);
  const visitor = visitWithTypeInfo(typeInfo, {
    FragmentSpread: ({ name }) => void reached.add(fragments[name.value]),
    Field({ name }) {
      if (name.value.startsWith("__")) return false; // The schema is no secret.
      const field = `${typeInfo.getParentType()?.name}.${name.value}`;
      if (OPEN_TO_CLERKS.has(field)) return undefined;
      throw new Refusal("FORBIDDEN", `${field} is closed to a key with the role clerk.`);
    },
  });
  for (const node of reached) if (node) visit(node, visitor);
  passed.add(operation);
}

/** Whether the caller may see what belongs to this clerk, or to no one. */
export function maySee(access: Access, clerkId: string | null): boolean {
  return access.clerkId === undefined || access.clerkId === clerkId;
}

/** The clerk whom a list is about. For a clerk's key that is its own, whether or not it says so. */
export function listedClerk({ clerkId }: Access, asked: string | null = null): string | null {
  if (clerkId === undefined || asked === null || asked === clerkId) return clerkId ?? asked;
  throw new Refusal("FORBIDDEN", `This key reads for the clerk ${quote(clerkId)} alone.`);
}

/** A clerk's own event or decline can lead to a task that has left them. Its content is then hidden. */
export function visibleTask(access: Access, task: Task): Task {
  if (maySee(access, task.clerkId)) return task;
  const { priority, cost } = task.facts;
  const times = { offerExpiresAt: null, assignedAt: null, heldUntil: null, endedAt: null };
  return { ...task, ...times, effectiveDepartment: null, facts: factsOf({ priority, cost }) };
}

/** Another key's name may be another clerk's. */
export function visibleEvent(access: Access, event: TaskEvent): TaskEvent {
  const isHidden = access.role === "clerk" && event.actor !== access.actor;
  return isHidden ? { ...event, actor: null } : event;
}
