import { labelValues } from "../labels";
import type { Ticket } from "../tracker";

/** The part of an issue that GitHub and Gitea share. */
export interface Issue {
  readonly number: number;
  readonly state: string;
  readonly title: string;
  readonly created_at: string;
  readonly labels: readonly (string | { readonly name?: string })[];
  readonly assignees?: readonly { readonly login: string }[] | null;
  readonly pull_request?: unknown;
}

/** Null for a pull request, which the API lists among the issues. */
export function ticketOf(issue: Issue): Ticket | null {
  if (issue.pull_request) return null;
  const labels = issue.labels.flatMap((it) => (typeof it === "string" ? it : (it.name ?? [])));
  const isOnHold = labels.some((label) => label.toLowerCase() === "on-hold");
  const priorities = labelValues(labels, "priority").filter((it) => /^-?\d{1,9}$/.test(it));
  return {
    key: String(issue.number),
    state: issue.state === "closed" ? "closed" : isOnHold ? "on hold" : "open",
    assignees: (issue.assignees ?? []).map(({ login }) => login),
    createdAt: issue.created_at,
    title: issue.title,
    department: labelValues(labels, "team").sort()[0] ?? null,
    priority: priorities.length > 0 ? Math.max(...priorities.map(Number)) : 0,
    labels,
  };
}

/**
 * Text as one Markdown code span, in which nothing is markup, a link or a mention. The invisible
 * space after each `@` is for the bots that read a comment's source.
 */
export function asCodeSpan(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").replaceAll("@", "@\u200b");
  const longestRun = Math.max(0, ...(line.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = "`".repeat(longestRun + 1);
  return `${fence} ${line} ${fence}`;
}
