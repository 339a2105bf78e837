import type { request } from "@octokit/request";
import { z } from "zod";
import { hasStatus, SetupError } from "../errors";
import { answeredAt } from "../http";
import { hasLogin } from "../logins";
import type { Adapter, Listing, Ticket, Tracker } from "../tracker";
import { createRequest, readPages } from "./api";
import { asCodeSpan, ticketOf } from "./issue";

export interface GithubOptions {
  /** The API's address, with no slash at its end. Gitea's ends in `/api/v1`. */
  readonly url: string;
  readonly token: string;
  readonly owner: string;
  readonly repo: string;
  /** Also posts each explanation as a comment. */
  readonly comment?: boolean;
}

type Repository = { readonly owner: string; readonly repo: string };

const PAGE = { per_page: 100 };
const MOVED = [301, 302, 307, 308];
const Webhook = z.object({ issue: z.object({ number: z.int() }) });
/** GitHub's timeline has an `event`, and Gitea's a `type`. */
const AssigneeChange = z.union([
  z.object({ event: z.enum(["assigned", "unassigned"]) }),
  z.object({ type: z.literal("assignees") }),
]);

/** The issues of one repository on GitHub, GitHub Enterprise or Gitea. */
export function github({ url, token, owner, repo, comment }: GithubOptions): Adapter {
  const isGitea = url.endsWith("/api/v1");
  const name = isGitea ? "Gitea" : "GitHub";
  const writesPerMinute = isGitea ? Infinity : 80;
  return {
    name,
    webhooks: {
      header: "x-hub-signature-256",
      algorithm: "sha256",
      keyOf: (body) => Webhook.safeParse(body).data?.issue.number.toString(),
    },
    async open(send, clock) {
      const api = createRequest(send, clock, { name, url, token, writesPerMinute });
      const fullName = await findRepository(api, { owner, repo });
      const Kind = comment ? IssuesWithComments : Issues;
      return new Kind(api, { owner, repo }, `github:${fullName}#`);
    },
  };
}

/** Returns the name as the server spells it, so that task ids do not depend on how it was typed. */
async function findRepository(api: typeof request, repository: Repository): Promise<string> {
  const name = `${repository.owner}/${repository.repo}`;
  const { data } = await api("GET /repos/{owner}/{repo}", repository).catch((error: unknown) => {
    const { baseUrl } = api.endpoint.DEFAULTS;
    if (hasStatus(error, ...MOVED)) throw new SetupError(`${name} has moved from ${baseUrl}.`);
    if (!hasStatus(error, 200, 403, 404)) throw error;
    throw new SetupError(`The token sees no repository ${name} in an API at ${baseUrl}.`);
  });
  if (!data.has_issues) throw new SetupError(`${name} has its issues turned off.`);
  if (data.archived) throw new SetupError(`${name} is archived.`);
  // An app's token is shown no permission at all, whatever it may do.
  const { pull, push, triage } = data.permissions ?? {};
  if (pull && !push && !triage) throw new SetupError(`The token may not assign issues in ${name}.`);
  return data.full_name;
}

class Issues implements Tracker {
  constructor(
    protected readonly api: typeof request,
    private readonly repository: Repository,
    readonly idPrefix: string,
  ) {}

  async check(): Promise<void> {
    await findRepository(this.api, this.repository);
    // A token may see a repository, but not its issues.
    await this.api("GET /repos/{owner}/{repo}/issues", { ...this.repository, per_page: 1 }).catch(
      (error: unknown) => {
        if (!hasStatus(error, 403, 404)) throw error;
        throw new SetupError("The token may not read the repository's issues.");
      },
    );
  }

  async list(since?: Date): Promise<Listing> {
    const { items, date } = await readPages((query) =>
      this.api("GET /repos/{owner}/{repo}/issues", {
        ...this.repository,
        ...PAGE,
        state: since ? "all" : "open",
        ...(since && { since: since.toISOString().replace(/\.\d+/, "") }),
        ...query,
      }),
    );
    return { tickets: items.flatMap((issue) => ticketOf(issue) ?? []), at: answeredAt(date) };
  }

  async read(key: string): Promise<Ticket | null> {
    if (!/^\d+$/.test(key)) return null;
    try {
      const route = "GET /repos/{owner}/{repo}/issues/{issue_number}";
      return ticketOf((await this.api(route, this.issue(key))).data);
    } catch (error) {
      if (hasStatus(error, ...MOVED, 404, 410)) return null;
      throw error;
    }
  }

  async assign({ key }: Ticket, logins: readonly string[]): Promise<Ticket | null> {
    try {
      const route = "PATCH /repos/{owner}/{repo}/issues/{issue_number}";
      return ticketOf((await this.api(route, { ...this.issue(key), assignees: [...logins] })).data);
    } catch (error) {
      // Some logins are not dropped but refused: by GitHub with 422, and by Gitea with 500.
      if (!hasStatus(error, 422, 500) || (await this.areAssignable(logins))) throw error;
      return this.read(key);
    }
  }

  async countAssigneeChanges(key: string): Promise<number> {
    const route = "GET /repos/{owner}/{repo}/issues/{issue_number}/timeline";
    const { items } = await readPages((query) =>
      this.api(route, { ...this.issue(key), ...PAGE, ...query }),
    );
    return items.filter((item) => AssigneeChange.safeParse(item).success).length;
  }

  protected issue(key: string): Repository & { issue_number: number } {
    return { ...this.repository, issue_number: Number(key) };
  }

  private async areAssignable(logins: readonly string[]): Promise<boolean> {
    const { items } = await readPages((query) =>
      this.api("GET /repos/{owner}/{repo}/assignees", { ...this.repository, ...PAGE, ...query }),
    );
    const assignable = items.map(({ login }) => login);
    return logins.every((login) => hasLogin(assignable, login));
  }
}

class IssuesWithComments extends Issues {
  async comment(key: string, explanation: string, id: string): Promise<void> {
    const route = "/repos/{owner}/{repo}/issues/{issue_number}/comments";
    const mark = `<!-- allot:${encodeURIComponent(id)} -->`;
    const { items } = await readPages((query) =>
      this.api(`GET ${route}`, { ...this.issue(key), ...PAGE, ...query }),
    );
    if (items.some(({ body }) => body?.includes(mark))) return;
    const body = `Assigned by Allot: ${asCodeSpan(explanation)}\n\n${mark}`;
    await this.api(`POST ${route}`, { ...this.issue(key), body });
  }
}
