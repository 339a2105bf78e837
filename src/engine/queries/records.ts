import type { Account } from "../../model/account";
import type { Policy } from "../../model/policy";
import type { ReportedOutcome, Resolution } from "../../model/tasks/resolution";
import type { TaskEvent } from "../../model/tasks/event";
import type { Task } from "../../model/tasks/task";
import type { EventPage } from "../../store/queries/events";
import * as history from "../../store/queries/history";
import * as records from "../../store/queries/records";
import type { Store } from "../../store/store";
import { type StatisticsPeriod, type StatisticsRequest, statisticsSeries } from "./statistics";

export type { Page, PageRequest } from "../../store/queries/history";

/** Reads what is stored. A key that is not stored is missing from a result. A signal stops a long read. */
export class Records {
  constructor(private readonly store: Store) {}

  tasksById(ids: readonly string[]): Promise<Map<string, Task>> {
    return records.tasksById(this.store.db, ids);
  }

  accountsById(ids: readonly string[]): Promise<Map<string, Account>> {
    return records.accountsById(this.store.db, ids);
  }

  allAccounts(): Promise<Account[]> {
    return records.allAccounts(this.store.db);
  }

  resolutionsById(ids: readonly number[]): Promise<Map<number, Resolution>> {
    return records.resolutionsById(this.store.db, ids);
  }

  outcomesByResolution(ids: readonly number[]): Promise<Map<number, ReportedOutcome>> {
    return records.outcomesByResolution(this.store.db, ids);
  }

  /** Every version of the named policies, the oldest first. */
  policiesByName(names: readonly string[]): Promise<Map<string, Policy[]>> {
    return records.policiesByName(this.store.db, names);
  }

  /** The version of each policy that routes, by name. */
  async latestPolicies(): Promise<Policy[]> {
    return [...(await records.latestPolicies(this.store.db)).values()];
  }

  taskPage(
    filter: history.TaskFilter,
    page: history.PageRequest<number>,
    signal?: AbortSignal,
  ): Promise<history.Page<Task>> {
    return history.taskPage(this.store.scanUntil(signal), filter, page);
  }

  /** One task's events, oldest first. */
  eventsOfTask(taskId: string, page: Omit<EventPage, "upTo">): Promise<TaskEvent[]> {
    return history.eventsOfTask(this.store.scanDb, taskId, page);
  }

  /** The figures of each period, from one pass over the tasks. */
  statistics(request: StatisticsRequest, signal?: AbortSignal): Promise<StatisticsPeriod[]> {
    return statisticsSeries(this.store.scanUntil(signal), request);
  }

  resolutionPage(
    filter: history.ResolutionFilter,
    page: history.PageRequest<number>,
    signal?: AbortSignal,
  ): Promise<history.Page<Resolution>> {
    return history.resolutionPage(this.store.scanUntil(signal), filter, page);
  }

  accountPage(page: history.PageRequest<string>): Promise<history.Page<Account>> {
    return history.accountPage(this.store.scanDb, page);
  }
}
