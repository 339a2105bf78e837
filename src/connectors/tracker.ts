import type { Send } from "./http";

/** A ticket, in the terms that all trackers share. */
export interface Ticket {
  /** What the tracker finds it by, such as an issue's number. */
  readonly key: string;
  readonly state: "open" | "on hold" | "closed";
  /** Logins, which are the clerks' ids in any letter case. Empty if nobody has it. */
  readonly assignees: readonly string[];
  /** In ISO 8601, as is `dueAt`. */
  readonly createdAt: string;
  readonly title: string;
  readonly department?: string | null;
  readonly priority?: number;
  /** Leave it out if the tracker has no due times; then one that is set in Allot stays. */
  readonly dueAt?: string | null;
  /** `skill:X` becomes a skill that the task needs, and each label an attribute. */
  readonly labels?: readonly string[];
}

/** Tickets, and when they were read. */
export interface Listing {
  readonly tickets: readonly Ticket[];
  /** Tickets that it knows to be gone, such as merged ones. Others are found by a full scan. */
  readonly goneKeys?: readonly string[];
  /** When the first page was answered, in milliseconds on the tracker's own clock. */
  readonly at: number;
}

/** Someone who works on tickets, as the tracker knows them. */
export interface Agent {
  readonly login: string;
  readonly name: string;
  readonly email: string | null;
  readonly departments: readonly string[];
  /** Whole days, as `YYYY-MM-DD`. */
  readonly absence: { readonly from: string; readonly to: string } | null;
  /** The login of whoever stands in. */
  readonly deputy: string | null;
}

/** What the reconciler needs of a tracker. It decides nothing, and keeps nothing that must last. */
export interface Tracker {
  /** A task's id is this and the ticket's key. */
  readonly idPrefix: string;
  /** Throws `SetupError` unless the token still reaches the tickets. */
  check(): Promise<void>;
  /** The tickets that changed at or after `since`, closed ones too. Without it, all but the closed. */
  list(since?: Date): Promise<Listing>;
  /** The ticket as it is now, or null if it was deleted or moved away. */
  read(key: string): Promise<Ticket | null>;
  /**
   * Replaces the assignees, and returns the ticket as it then is. A login that the tracker will
   * not take is no error: it is missing from the result.
   */
  assign(ticket: Ticket, logins: readonly string[], explanation: string): Promise<Ticket | null>;
  /**
   * A number that grows whenever the assignees change, such as a count of the history's entries.
   * After a crash, it tells a write that never arrived from one that a person has undone.
   */
  countAssigneeChanges(key: string): Promise<number>;
  /** Posts an explanation that `assign` cannot. A second call with the same `id` posts nothing. */
  comment?(key: string, explanation: string, id: string): Promise<void>;
  /** All agents. With `ifChanged`, it may be undefined if they are as at the last call. */
  agents?(ifChanged: boolean): Promise<readonly Agent[] | undefined>;
}

/** How a tracker signs its webhooks, and where they name the ticket. */
export interface WebhookFormat {
  /** The header, in lower case, that holds `ALGORITHM=` and the body's HMAC in hexadecimal. */
  readonly header: string;
  readonly algorithm: "sha1" | "sha256";
  /** The key of the ticket that a parsed body is about, if it names one. */
  keyOf(body: unknown): string | undefined;
}

/** One kind of tracker, with its address and token. */
export interface Adapter {
  /** What messages call it. */
  readonly name: string;
  readonly webhooks?: WebhookFormat;
  /** Makes the tracker, which sends every request through `send`. Throws `SetupError` if it cannot. */
  open(send: Send, clock: () => number): Tracker | Promise<Tracker>;
}
