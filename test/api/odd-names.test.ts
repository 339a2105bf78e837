import {
  ClerkDocument,
  PolicyDocument,
  ResolveDocument,
  SavePolicyDocument,
  type StrategyInput,
  TaskDocument,
  TasksDocument,
  UpsertAccountsDocument,
  UpsertClerksDocument,
} from "../../src/client";
import { DATABASES } from "../support/databases";
import { startApi } from "./api";

describe.each(DATABASES)("on %s", (kind) => {
  test.each(["__proto__", "constructor", "Søk'; --"])("%s is an ordinary name", async (name) => {
    const api = await startApi(kind);
    const attributes = [{ name, value: name }];
    const clerk = {
      id: name,
      name,
      departments: [name],
      languages: [name],
      skills: [{ name, level: 1 }],
      attributes,
    };
    expect(await api.request(ClerkDocument, { id: name })).toEqual({ clerk: null });
    expect(await api.request(PolicyDocument, { name })).toEqual({ policy: null });
    await api.request(UpsertClerksDocument, { clerks: [{ id: "0" }, clerk] });
    await api.request(UpsertAccountsDocument, { accounts: [{ id: name, ownerId: name }] });

    const department: StrategyInput = {
      department: {
        department: name,
        where: [
          { attribute: { name, in: [name] } },
          { language: { in: [name] } },
          { skill: { name } },
        ],
        pick: { roundRobin: { rotation: name } },
      },
    };
    await api.request(SavePolicyDocument, { name, strategy: department });
    const inputs: StrategyInput[] = [
      { policy: { name } },
      { account: { accountId: name, pick: { weighted: { rotation: name } } } },
      { sticky: { key: name, otherwise: department } },
      { adaptive: { name, strategies: [department] } },
      { rules: { cases: [{ when: { attribute: { name, in: [name] } }, then: department }] } },
    ];
    for (const input of inputs) {
      const { resolve } = await api.request(ResolveDocument, { input, task: { attributes } });
      expect(resolve.clerk).toEqual({ id: name, name });
    }
    const task = { id: name, title: name, accountId: name };
    await api.request(ResolveDocument, { input: department, task, idempotencyKey: name });

    expect((await api.request(ClerkDocument, { id: name })).clerk).toMatchObject(clerk);
    expect((await api.request(TaskDocument, { id: name })).task).toMatchObject({
      ...task,
      account: { ownerId: name },
    });
    expect((await api.request(TasksDocument, { clerkId: name })).tasks.nodes).toHaveLength(6);
  });
});
