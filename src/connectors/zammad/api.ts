import { z } from "zod";
import { RequestFailed } from "../errors";
import { answeredAt, jsonOf, type Send } from "../http";

/** The most that Zammad's searches return at once. */
const PAGE_SIZE = 200;
const ErrorBody = z.object({ error: z.string() });

/** Zammad's REST API. Every answer is expanded, so that it has names beside the ids. */
export class ZammadApi {
  constructor(
    private readonly send: Send,
    private readonly url: string,
    private readonly token: string,
  ) {}

  /** Sends `route`, such as `GET tickets/1`, and checks the answer's shape. */
  async request<T>(route: string, shape: z.ZodType<T>, body?: object): Promise<T> {
    return (await this.exchange(route, shape, body)).data;
  }

  /** Reads every page of a list, in the order of ids, which no update disturbs. */
  async list<T>(
    route: string,
    item: z.ZodType<T>,
    body?: object,
  ): Promise<{ items: T[]; at: number }> {
    const items: T[] = [];
    let at: number | undefined;
    for (let page = 1; ; page++) {
      const paged = withQuery(route, `sort_by=id&order_by=asc&per_page=${PAGE_SIZE}&page=${page}`);
      const { data, headers } = await this.exchange(paged, z.array(item), body);
      at ??= answeredAt(headers.get("date"));
      items.push(...data);
      if (data.length < PAGE_SIZE) return { items, at };
    }
  }

  private async exchange<T>(
    route: string,
    shape: z.ZodType<T>,
    body: object | undefined,
  ): Promise<{ data: T; headers: Headers }> {
    const [method, path] = withQuery(route, "expand=true").split(" ");
    const response = await this.send(`${this.url}/api/v1/${path}`, {
      method,
      headers: {
        authorization: `Token token=${this.token}`,
        accept: "application/json",
        "content-type": "application/json",
        "user-agent": "Allot",
      },
      body: body && JSON.stringify(body),
    });
    const { ok, status, headers } = response;
    const json = await jsonOf(response);
    const parsed = shape.safeParse(json);
    if (ok && parsed.success) return { data: parsed.data, headers };
    const reason = ErrorBody.safeParse(json).data?.error;
    const said = reason ? `: ${JSON.stringify(reason)}` : ", and not as its API does";
    throw new RequestFailed(`Zammad answered with status ${status}${said}.`, status);
  }
}

function withQuery(route: string, query: string): string {
  return `${route}${route.includes("?") ? "&" : "?"}${query}`;
}
