import type { ClerkState } from "../../model/clerks/clerk-state";
import type { Pool } from "../../model/clerks/pool";
import type { Roster } from "../../model/clerks/roster";
import { trySearch } from "../../routing/decide/decide";
import { applyTests } from "../../routing/decide/filtering";
import type { Search } from "../../routing/plan/plan";
import { byServiceOrder } from "./service-order";
import { SortedSet } from "./sorted-set";
import type { TaskKind } from "./task-kind";

const NO_KEYS: readonly string[] = [];
const byHead = (a: TaskKind, b: TaskKind): number => byServiceOrder(a.head, b.head);

/** The kinds of task that wait for the same clerks at the same cost, in the order of service. */
export class Line {
  readonly kinds = new SortedSet(byHead);
  /** The search's pools, with each stored id looked up. Undefined until that is done. */
  among: readonly Pool[] | undefined = undefined;
  /** The keys under which clerks find this line. */
  poolKeys: readonly string[] = NO_KEYS;

  constructor(
    readonly key: string,
    readonly search: Search,
    readonly cost: number,
  ) {}

  /** Whether the clerk's record leaves it open that they could take its tasks. */
  mayFit(clerk: ClerkState): boolean {
    return (
      (this.among ?? []).every((pool) => pool.has(clerk)) &&
      this.search.tests.every((it) => it.callsPlugin || !it.readsRecordOnly || it.passes(clerk))
    );
  }

  /** Those of `clerks` who could take its tasks now. Where a plug-in fails, the decision will say so. */
  takers(clerks: readonly ClerkState[], roster: Roster, now: number): readonly ClerkState[] {
    const { among, search, cost } = this;
    if (!among) return [];
    const free = clerks.filter(
      (it) => among.every((pool) => pool.has(it)) && !it.whyNotFree(now, cost),
    );
    if (free.length === 0 || search.tests.length === 0) return free;
    const passing = trySearch(search, () => applyTests(free, search.tests, roster).passing);
    return "kind" in passing ? free : passing;
  }
}
