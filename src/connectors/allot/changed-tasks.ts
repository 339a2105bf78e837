import { hasCode } from "../errors";
import type { AllotClient, Task } from "./client";
import { EventsDocument, type EventsQuery, LastEventDocument } from "./generated";

const PAGE_SIZE = 500;

/** Follows Allot's event log, to learn which tasks others have changed. */
export class ChangedTasks {
  /** The last event read. */
  private after = "0";
  private readonly seenVersions = new Map<string, number>();

  constructor(
    private readonly allot: AllotClient,
    private readonly idPrefix: string,
  ) {}

  /** Notes a task that the connector has dealt with, so that its own writes do not come back. */
  markSeen({ id, version }: Task): void {
    this.seenVersions.set(id, version);
  }

  /** The ids of the tasks that changed since the last call, or null if the log has lost its place. */
  async read(): Promise<Set<string> | null> {
    const ids = new Set<string>();
    let { after } = this;
    for (let isFull = true; isFull;) {
      const events = await this.page(after);
      if (!events) return null;
      for (const { task } of events) {
        const isNews = this.seenVersions.get(task.id) !== task.version;
        if (isNews && task.id.startsWith(this.idPrefix)) ids.add(task.id);
      }
      after = events.at(-1)?.id ?? after;
      isFull = events.length === PAGE_SIZE;
    }
    this.after = after;
    this.seenVersions.clear();
    return ids;
  }

  /** Goes to the log's end without reading it. */
  async skipToEnd(): Promise<void> {
    this.after = (await this.allot.request(LastEventDocument, {})).lastEventId;
  }

  /** Null if the events after `after` have been pruned, or the database is an older copy. */
  private async page(after: string): Promise<EventsQuery["events"] | null> {
    try {
      return (await this.allot.request(EventsDocument, { after, first: PAGE_SIZE })).events;
    } catch (error) {
      if (hasCode(error, "NOT_FOUND")) return null;
      throw error;
    }
  }
}
