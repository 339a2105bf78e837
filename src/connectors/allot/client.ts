import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { print } from "graphql";
import { z } from "zod";
import type { StrategyInput, TaskStatus } from "../../client";
import { hasCode, Outage, RequestFailed, SetupError } from "../errors";
import { jsonOf, type Send } from "../http";
import * as Api from "./generated";

export type Task = Api.TaskFragment;
export type Clerk = Api.ClerkFragment;

interface Settings {
  readonly server: string;
  readonly key: string | undefined;
  readonly policy: string | undefined;
}

interface Page<Item> {
  readonly nodes: readonly Item[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor?: string | null };
}

/** Each may do what those before it may. */
const ROLES = ["reader", "router", "admin"];
const OPEN: readonly TaskStatus[] = ["QUEUED", "OFFERED", "ASSIGNED", "ON_HOLD"];

const Answer = z.object({
  data: z.unknown().optional(),
  errors: z
    .array(
      z.object({
        message: z.string(),
        extensions: z.object({ code: z.string(), limit: z.string() }).partial().optional(),
      }),
    )
    .optional(),
});

/** Allot, through its public API. */
export class AllotClient {
  /** What new tickets are routed by. */
  readonly strategy: StrategyInput;
  private readonly url: string;

  constructor(
    private readonly send: Send,
    private readonly settings: Settings,
  ) {
    const { server, policy } = settings;
    this.url = `${server.replace(/(\/graphql)?\/*$/, "")}/graphql`;
    this.strategy = policy === undefined ? { auto: {} } : { policy: { name: policy } };
  }

  /** Throws `SetupError` unless the key has at least that role, and the policy exists. */
  async check(role: "reader" | "router" | "admin"): Promise<void> {
    const { policy } = this.settings;
    const variables = { policy: policy ?? "", hasPolicy: policy !== undefined };
    const found = await this.request(Api.SetupDocument, variables).catch((error: unknown) => {
      if (!hasCode(error, "GRAPHQL_VALIDATION_FAILED")) throw error;
      throw new SetupError(`The Allot at ${this.url} is too old for connectors.`);
    });
    if (ROLES.indexOf(found.viewer.role) < ROLES.indexOf(role)) {
      throw new SetupError(`Allot's key has the role ${found.viewer.role}, but needs ${role}.`);
    }
    if (policy !== undefined && !found.policy) {
      throw new SetupError(`Allot has no policy ${JSON.stringify(policy)}.`);
    }
  }

  async request<Data, Variables>(
    document: TypedDocumentNode<Data, Variables>,
    variables: Variables,
  ): Promise<Data> {
    const { key } = this.settings;
    const response = await this.send(this.url, {
      method: "POST",
      headers: {
        "content-type": "application/json",
        ...(key && { authorization: `Bearer ${key}` }),
      },
      body: JSON.stringify({ query: print(document), variables }),
    });
    const { status } = response;
    const { data, errors } = Answer.safeParse(await jsonOf(response)).data ?? {};
    if (errors?.[0]) {
      const { message, extensions: { code, limit } = {} } = errors[0];
      if (code === "UNAVAILABLE" || limit === "waitingWrites")
        throw new Outage(`Allot: ${message}`);
      if (code === "FORBIDDEN") throw new SetupError(`Allot: ${message}`);
      throw new RequestFailed(`Allot: ${message}`, status, code);
    }
    if (data) return z.custom<Data>().parse(data);
    throw new RequestFailed(
      `${this.url} does not answer as Allot does (status ${status}).`,
      status,
    );
  }

  async task(id: string): Promise<Task | null> {
    return (await this.request(Api.ReadTaskDocument, { id })).task ?? null;
  }

  /** Why a task is where it is, and the id of the resolution that says so. */
  async latestResolution(taskId: string): Promise<{ id: string; summary: string }> {
    const { task } = await this.request(Api.ExplainDocument, { id: taskId });
    if (!task) throw new Error("Allot no longer has the task.");
    return { id: task.resolution.id, summary: task.resolution.explanation.summary };
  }

  /** The open tasks whose ids start with `prefix`. */
  async openTasks(prefix: string): Promise<Task[]> {
    const lists: Task[][] = [];
    for (const status of OPEN) {
      lists.push(
        await all(
          async (after) => (await this.request(Api.TasksDocument, { status, after })).tasks,
        ),
      );
    }
    return lists.flat().filter(({ id }) => id.startsWith(prefix));
  }

  async clerkIds(): Promise<string[]> {
    const clerks = await all(
      async (after) => (await this.request(Api.ClerkIdsDocument, { after })).clerks,
    );
    return clerks.map(({ id }) => id);
  }

  clerks(): Promise<Clerk[]> {
    return all(async (after) => (await this.request(Api.ClerksDocument, { after })).clerks);
  }
}

async function all<Item>(read: (after?: string | null) => Promise<Page<Item>>): Promise<Item[]> {
  let page = await read();
  const items = [...page.nodes];
  while (page.pageInfo.hasNextPage) {
    page = await read(page.pageInfo.endCursor);
    items.push(...page.nodes);
  }
  return items;
}
