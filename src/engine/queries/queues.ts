import type { ClerkState } from "../../model/clerks/clerk-state";
import { pools } from "../../model/clerks/pool";
import { nameKey } from "../../model/text/names";
import type { WaitingCounts } from "../queue/department-counts";
import type { Memory } from "../state/memory";

/** One department as it stands now. */
export interface Queue extends WaitingCounts {
  readonly clerksAtWork: number;
  readonly clerksFree: number;
}

const NONE_WAITING = { department: null, waiting: 0, overdue: 0, oldestCreatedAt: null };

/** Each department with clerks or waiting tasks, by name. Last come those who are in none. */
export function queuesOf({ roster, queue }: Memory, now: number): Queue[] {
  const counts = queue.waiting.departments.at(now);
  const spellings = new Map(roster.spellings("department").map((it) => [nameKey(it), it]));
  const rowOf = (key: string | null, clerks: readonly ClerkState[]): Queue => {
    const waiting = counts.get(key) ?? NONE_WAITING;
    const atWork = clerks.filter((it) => !it.whyAway(now));
    return {
      ...waiting,
      department: key && (spellings.get(key) ?? waiting.department),
      clerksAtWork: atWork.length,
      clerksFree: atWork.filter((it) => !it.whyNotFree(now, 1)).length,
    };
  };

  const keys = [...new Set([...spellings.keys(), ...counts.keys()])].filter((it) => it !== null);
  const rows = keys.sort().map((key) => rowOf(key, roster.find([pools.department(key)], now)));
  const others = [...roster.all()].filter(({ clerk }) => clerk.departments.length === 0);
  return others.length > 0 || counts.has(null) ? [...rows, rowOf(null, others)] : rows;
}
