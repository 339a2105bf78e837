import { sql } from "kysely";
import { nameKey, quote } from "../../../model/text/names";
import { updateSummaries } from "../../queries/task-blocks";
import { readJson } from "../json";
import { searchTextOf } from "../rows";
import type { Db, Tables } from "../tables";
import type { Migration } from "./migration";

const PAGE = 500;

/** What statistics, filtered lists and a task's history need. */
export const addStatistics: Migration = async ({ db, backend, execute }) => {
  const { integer, text } = backend.types;
  await execute(
    `alter table tasks add column department_key ${text}`,
    `alter table tasks add column search_text ${text} not null default ''`,
    `alter table events add column previous_id ${integer}`,
    `update events set previous_id = linked.previous_id
      from (select id, coalesce(lag(id) over (partition by task_id order by id), 0) as previous_id
        from events) as linked
      where linked.id = events.id`,
    `create table task_blocks (
      block ${integer} primary key,
      earliest ${integer} not null,
      latest ${integer} not null,
      departments ${text} not null,
      search_text ${text} not null)`,
  );
  if (backend.kind === "postgres") {
    // Unpacking the summaries would take longer than searching them.
    await execute("alter table task_blocks alter column search_text set storage external");
  }
  await describeTasks(db);
  await execute("create index tasks_by_creation on tasks (created_at, number)");
  const last = db.selectFrom("revisions").select("last_resolution").orderBy("revision", "desc");
  const after = (await last.limit(1).executeTakeFirst())?.last_resolution ?? 0;
  await updateSummaries(db, { before: 0, after });
};

/** What a stored input can refer to. */
interface Referred {
  readonly accounts: ReadonlyMap<string, string | null>;
  readonly policies: readonly Pick<Tables["policies"], "name" | "version" | "strategy">[];
}

/** Gives each task its department, and the text that a search looks in. */
async function describeTasks(db: Db): Promise<void> {
  const accounts = await db.selectFrom("accounts").select(["id", "department"]).execute();
  const referred: Referred = {
    accounts: new Map(accounts.map((it) => [it.id, it.department])),
    policies: await db.selectFrom("policies").select(["name", "version", "strategy"]).execute(),
  };
  const query = db
    .selectFrom("tasks")
    .leftJoin("resolutions", "resolutions.id", "tasks.last_resolution")
    .select(["number", "tasks.id", "facts", "tasks.input", "explanation", "policies"]);
  for (let after: number | undefined = 0; after !== undefined;) {
    const page: typeof query = query.where("number", ">", after);
    const rows = await page.orderBy("number").limit(PAGE).execute();
    if (rows.length === 0) return;
    const values = rows.map((row) => {
      const { title, department: own, accountId } = readJson.facts(row.facts);
      const ofAccount = accountId === null ? null : referred.accounts.get(accountId);
      const department = own ?? ofAccount ?? searchedDepartment(row, referred);
      const key = department && nameKey(department);
      return sql`(${row.number}, ${department}, ${key}, ${searchTextOf(row.id, title)})`;
    });
    await sql`update tasks set department = v.column2, department_key = v.column3,
      search_text = v.column4 from (values ${sql.join(values)}) as v
      where number = cast(v.column1 as bigint)`.execute(db);
    after = rows[PAGE - 1]?.number;
  }
}

/** A task's input, and its last resolution unless that was pruned. */
interface Routing {
  readonly input: Tables["tasks"]["input"];
  readonly explanation: Tables["resolutions"]["explanation"] | null;
  readonly policies: Tables["resolutions"]["policies"] | null;
}

/**
 * Plans were not stored, and making one needs the plug-ins. So this takes the departments that the
 * input and its policies name: the first that the explanation speaks of, else the first.
 */
function searchedDepartment(routing: Routing, { accounts, policies }: Referred): string | null {
  const used = routing.policies === null ? [] : readJson.policyVersions(routing.policies);
  const saved = used.flatMap(({ name, version }) =>
    policies.filter((it) => it.name === name && it.version === version),
  );
  const named = [routing.input, ...saved.map((it) => it.strategy)].flatMap((input) =>
    departmentsIn(readJson.input(input), accounts),
  );
  const summary = routing.explanation && readJson.explanation(routing.explanation).summary;
  const placeOf = (name: string): number => summary?.indexOf(`department ${quote(name)}`) ?? -1;
  const spokenOf = named.filter((it) => placeOf(it) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
  return spokenOf[0] ?? named[0] ?? null;
}

/** In the order in which they stand. A condition and a `not` name no place to search. */
function departmentsIn(input: unknown, accounts: Referred["accounts"]): string[] {
  if (typeof input !== "object" || input === null) return [];
  return Object.entries(input).flatMap(([field, value]: [string, unknown]) => {
    if (field === "when" || field === "not") return [];
    if (field === "accountId") return accounts.get(String(value)) ?? [];
    if (field !== "department") return departmentsIn(value, accounts);
    // The strategy has one `department`, and the filter has a list `in`.
    const names = typeof value === "object" && value && "in" in value ? value.in : value;
    return [names]
      .flat()
      .flatMap((it: unknown) => (typeof it === "string" ? it.trim() : departmentsIn(it, accounts)));
  });
}
