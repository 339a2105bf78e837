import { request } from "@octokit/request";
import { z } from "zod";
import { messageOf, Outage, RequestFailed } from "../errors";
import { jsonOf, type Send } from "../http";

export interface ApiOptions {
  readonly name: string;
  readonly url: string;
  readonly token: string;
  /** The most writes in any minute. */
  readonly writesPerMinute: number;
}

const MINUTE_MS = 60_000;
const ErrorBody = z.object({ message: z.string().min(1) });

/** Octokit's typed `request`, with the connectors' errors and a limit on the pace of writes. */
export function createRequest(
  send: Send,
  clock: () => number,
  options: ApiOptions,
): typeof request {
  const { name, url, token, writesPerMinute } = options;
  let writeTimes: number[] = [];

  function countWrite(): void {
    const now = clock();
    writeTimes = writeTimes.filter((at) => at > now - MINUTE_MS);
    if (writeTimes.length >= writesPerMinute) {
      const wait = Math.min(...writeTimes) + MINUTE_MS - now;
      throw new Outage(`${name} allows ${writesPerMinute} writes a minute.`, wait);
    }
    writeTimes.push(now);
  }

  const fetch: Send = async (address, init) => {
    if (init?.method !== "GET") countWrite();
    const response = await send(address, init);
    const { ok, status, headers } = response;
    if (ok && headers.get("content-type")?.includes("json")) return response;
    const reason = ErrorBody.safeParse(await jsonOf(response)).data?.message;
    const said = reason ? `: ${JSON.stringify(reason)}` : ", and not as its API does";
    throw new RequestFailed(`${name} answered with status ${status}${said}.`, status);
  };

  return request.defaults({
    baseUrl: url,
    headers: { authorization: `token ${token}`, "user-agent": "Allot" },
    request: {
      fetch,
      // Octokit wraps whatever `fetch` throws in an error of its own.
      hook: (perform: (endpoint: unknown) => Promise<unknown>, endpoint: unknown) =>
        perform(endpoint).catch((error: unknown) => {
          throw error instanceof Error && error.cause instanceof Error
            ? error.cause
            : new Error(messageOf(error));
        }),
    },
  });
}

interface Page<Item> {
  /** Gitea gives null for some empty lists. */
  readonly data: readonly Item[] | null;
  readonly headers: { readonly link?: string; readonly date?: string };
}

/**
 * Reads every page of a list. Of each `Link` it takes only the query: a server behind a proxy may
 * name another address for itself, and the token must not go there.
 */
export async function readPages<Item>(
  read: (query: object) => Promise<Page<Item>>,
): Promise<{ items: Item[]; date: string | undefined }> {
  const pages: Page<Item>[] = [];
  let query: object | undefined = {};
  while (query) {
    const page: Page<Item> = await read(query);
    pages.push(page);
    query = nextQuery(page);
  }
  return { items: pages.flatMap(({ data }) => data ?? []), date: pages[0]?.headers.date };
}

function nextQuery({ headers }: Page<unknown>): object | undefined {
  const query = /<[^<>?]*\?([^<>]*)>;\s*rel="next"/.exec(headers.link ?? "")?.[1];
  return query === undefined ? undefined : Object.fromEntries(new URLSearchParams(query));
}
