// Turns rows into the model's records and back.
import type { Account } from "../../model/account";
import type { TaskEvent } from "../../model/tasks/event";
import type { Policy } from "../../model/policy";
import type { ReportedOutcome, Resolution } from "../../model/tasks/resolution";
import type { Task } from "../../model/tasks/task";
import { readJson, toJson } from "./json";
import type { Tables } from "./tables";

export function accountOf({ owner_id, ...row }: Tables["accounts"]): Account {
  return { ...row, ownerId: owner_id };
}

export function accountRow({ ownerId, ...account }: Account): Tables["accounts"] {
  return { ...account, owner_id: ownerId };
}

export function taskOf(row: Tables["tasks"]): Task {
  return {
    id: row.id,
    number: row.number,
    facts: readJson.facts(row.facts),
    status: row.status,
    clerkId: row.clerk_id,
    input: readJson.input(row.input),
    profile: row.profile,
    reassigned: row.reassigned === 1,
    declinedBy: readJson.list(row.declined_by),
    lapsedBy: readJson.list(row.lapsed_by),
    offerExpiresAt: row.offer_expires_at,
    lastResolution: row.last_resolution,
    lastEvent: row.last_event,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
  };
}

export function taskRow(task: Task): Tables["tasks"] {
  return {
    number: task.number,
    id: task.id,
    status: task.status,
    clerk_id: task.clerkId,
    facts: toJson(task.facts),
    input: toJson(task.input),
    profile: task.profile,
    reassigned: task.reassigned ? 1 : 0,
    declined_by: toJson(task.declinedBy),
    lapsed_by: toJson(task.lapsedBy),
    offer_expires_at: task.offerExpiresAt,
    last_resolution: task.lastResolution,
    last_event: task.lastEvent,
    created_at: task.createdAt,
    updated_at: task.updatedAt,
  };
}

export function resolutionOf(row: Tables["resolutions"]): Resolution {
  return {
    id: row.id,
    taskId: row.task_id,
    clerkId: row.clerk_id,
    strategy: row.strategy,
    path: readJson.list(row.path),
    input: readJson.input(row.input),
    explanation: readJson.explanation(row.explanation),
    policies: readJson.policyVersions(row.policies),
    lessons: readJson.lessons(row.lessons),
    createdAt: row.created_at,
  };
}

export function resolutionRow(resolution: Resolution): Tables["resolutions"] {
  return {
    id: resolution.id,
    task_id: resolution.taskId,
    clerk_id: resolution.clerkId,
    strategy: resolution.strategy,
    path: toJson(resolution.path),
    input: toJson(resolution.input),
    explanation: toJson(resolution.explanation),
    policies: toJson(resolution.policies),
    lessons: toJson(resolution.lessons),
    created_at: resolution.createdAt,
  };
}

export function eventOf(row: Tables["events"]): TaskEvent {
  return {
    id: row.id,
    type: row.type,
    taskId: row.task_id,
    clerkId: row.clerk_id,
    previousClerkId: row.previous_clerk_id,
    createdAt: row.created_at,
  };
}

export function eventRow(event: TaskEvent): Tables["events"] {
  return {
    id: event.id,
    type: event.type,
    task_id: event.taskId,
    clerk_id: event.clerkId,
    previous_clerk_id: event.previousClerkId,
    created_at: event.createdAt,
  };
}

export function outcomeOf(row: Tables["outcomes"]): ReportedOutcome {
  return {
    resolutionId: row.resolution_id,
    clerkId: row.clerk_id,
    success: row.success === 1,
    rating: row.rating,
    createdAt: row.created_at,
  };
}

export function outcomeRow(outcome: ReportedOutcome): Tables["outcomes"] {
  return {
    resolution_id: outcome.resolutionId,
    clerk_id: outcome.clerkId,
    success: outcome.success ? 1 : 0,
    rating: outcome.rating,
    created_at: outcome.createdAt,
  };
}

export function policyOf(row: Tables["policies"]): Policy {
  return {
    name: row.name,
    version: row.version,
    strategy: readJson.input(row.strategy),
    outline: readJson.outline(row.outline),
    removed: row.removed === 1,
    createdAt: row.created_at,
  };
}

export function policyRow(policy: Policy): Tables["policies"] {
  return {
    name: policy.name,
    version: policy.version,
    strategy: toJson(policy.strategy),
    outline: toJson(policy.outline),
    removed: policy.removed ? 1 : 0,
    created_at: policy.createdAt,
  };
}
