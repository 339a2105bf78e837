import {
  AcceptTaskDocument,
  CancelTaskDocument,
  CompleteTaskDocument,
  DeclineTaskDocument,
  EventsDocument,
  ReassignTaskDocument,
  ResolveDocument,
  TaskDocument,
  type TaskInput,
  UpsertAccountsDocument,
  UpsertClerksDocument,
} from "../../src/client";
import { DATABASES } from "../support/databases";
import { START, startApi } from "./api";

const input = { match: {} };
const [ann, bo] = ["ann", "bo"].map((id) => ({ id, name: id }));

describe.each(DATABASES)("tasks on %s", (kind) => {
  test("every field of a task is read back", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [{ id: "ann" }] });
    await api.request(UpsertAccountsDocument, { accounts: [{ id: "acme", name: "Acme" }] });
    const task = {
      id: "t",
      title: "A refund",
      department: "Billing",
      country: "DK",
      language: "Danish",
      accountId: "acme",
      skills: [{ name: "tax", minLevel: 100 }],
      attributes: [{ name: "tier", value: "" }],
      priority: -3,
      cost: 1_000_000,
      acceptWithinSeconds: 60,
      createdAt: START,
      dueAt: "2027-01-05T09:00:00.000Z",
    } satisfies Required<TaskInput>;
    const { resolve } = await api.request(ResolveDocument, { input, task });

    expect((await api.request(TaskDocument, { id: "t" })).task).toEqual({
      ...task,
      status: "OFFERED",
      clerk: ann,
      account: expect.objectContaining({ name: "Acme" }),
      declinedBy: [],
      offerExpiresAt: "2027-01-04T09:01:00.000Z",
      updatedAt: START,
      assignedAt: null,
      heldUntil: null,
      endedAt: null,
      version: 1,
      whyWaiting: null,
      resolution: { ...resolve, input, outcome: null },
    });
  });

  test("an offer is declined, accepted and completed, and each step is an event", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [ann, bo] });
    await api.request(ResolveDocument, { input, task: { id: "t", acceptWithinSeconds: 60 } });

    const { declineTask } = await api.request(DeclineTaskDocument, { id: "t", clerkId: "ann" });
    expect(declineTask).toMatchObject({ status: "OFFERED", clerk: bo });
    const { acceptTask } = await api.request(AcceptTaskDocument, { id: "t", clerkId: "bo" });
    expect(acceptTask).toMatchObject({ status: "ASSIGNED", offerExpiresAt: null });
    await api.advance(5);
    const { completeTask } = await api.request(CompleteTaskDocument, {
      id: "t",
      outcome: { rating: 5 },
    });
    expect(completeTask).toMatchObject({
      status: "COMPLETED",
      updatedAt: "2027-01-04T09:00:05.000Z",
    });
    expect((await api.request(TaskDocument, { id: "t" })).task).toMatchObject({
      declinedBy: [ann],
      resolution: { clerk: bo, outcome: { success: true, rating: 5 } },
    });

    const eventsOf = async (variables) =>
      (await api.request(EventsDocument, variables)).events.map(
        (it) => `${it.type} ${it.clerk?.id}`,
      );
    const all = [
      "TASK_OFFERED ann",
      "TASK_DECLINED ann",
      "TASK_OFFERED bo",
      "TASK_ASSIGNED bo",
      "TASK_COMPLETED bo",
    ];
    expect(await eventsOf({})).toEqual(all);
    expect(await eventsOf({ after: "0" })).toEqual(all);
    expect(await eventsOf({ after: "1", first: 2 })).toEqual(all.slice(1, 3));
    expect(await eventsOf({ after: "1", first: 0 })).toEqual([]);
    expect(await eventsOf({ after: "5" })).toEqual([]);
    expect(await eventsOf({ clerkId: "ann" })).toEqual(all.slice(0, 2));
  });

  test("a task is reassigned and cancelled, and then cannot be completed", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [ann, bo] });
    await api.request(ResolveDocument, { input, task: { id: "t" } });

    const moved = await api.request(ReassignTaskDocument, {
      id: "t",
      input: { clerk: { id: "bo" } },
    });
    expect(moved.reassignTask).toMatchObject({ clerk: bo, task: { status: "ASSIGNED" } });
    const { events } = await api.request(EventsDocument, { after: "1" });
    expect(events).toMatchObject([{ type: "TASK_ASSIGNED", clerk: bo, previousClerk: ann }]);
    expect((await api.request(CancelTaskDocument, { id: "t" })).cancelTask.status).toBe(
      "CANCELLED",
    );
    expect(await api.refusal(`mutation { completeTask(id: "t") { id } }`)).toMatchObject({
      code: "CONFLICT",
      message: expect.stringContaining("CANCELLED"),
    });
  });

  test("a queued task says why it waits now, while its record stays as it was", async () => {
    const api = await startApi(kind);
    await api.request(UpsertClerksDocument, { clerks: [{ id: "ann", available: false }] });
    await api.request(ResolveDocument, { input, task: { id: "t" } });
    await api.request(UpsertClerksDocument, {
      clerks: [{ id: "ann", available: true, capacity: 0 }],
    });

    const reasons = "clerk { id } explanation { steps { rejections { reason } } }";
    const because = (reason) => ({
      clerk: null,
      explanation: { steps: [{ rejections: [{ reason }] }] },
    });
    expect(
      await api.data(`{
        task(id: "t") { status resolution { ${reasons} } }
        resolutions(taskId: "t") { nodes { ${reasons} } }
      }`),
    ).toEqual({
      task: { status: "QUEUED", resolution: because("AT_CAPACITY") },
      resolutions: { nodes: [because("UNAVAILABLE")] },
    });
  });
});
