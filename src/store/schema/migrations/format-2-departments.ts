import { groupBy } from "../../../model/group-by";
import { readJson } from "../json";
import type { Migration } from "./migration";

const PAGE = 500;

/** Gives each task the department that it counts under: its own, its account's, or its strategy's. */
export const fillDepartments: Migration = async ({ db }) => {
  const accounts = await db.selectFrom("accounts").select(["id", "department"]).execute();
  const ofAccount = new Map(accounts.map(({ id, department }) => [id, department]));
  const tasks = db.selectFrom("tasks").select(["number", "facts", "input"]).orderBy("number");
  for (let after: number | undefined = 0; after !== undefined;) {
    const page: typeof tasks = tasks.where("number", ">", after);
    const rows = await page.limit(PAGE).execute();
    const groups = groupBy(rows, ({ facts, input }) => {
      const { department, accountId } = readJson.facts(facts);
      return department ?? ofAccount.get(accountId ?? "") ?? firstNamedIn(input);
    });
    for (const [department, group] of groups) {
      if (department === undefined) continue;
      const numbers = group.map(({ number }) => number);
      await db.updateTable("tasks").set({ department }).where("number", "in", numbers).execute();
    }
    after = rows[PAGE - 1]?.number;
  }
};

/** A migration cannot plan, so it cannot tell which case of `rules` a task took. */
function firstNamedIn(input: string): string | undefined {
  const name = /"department":("(?:[^"\\]|\\.)*")/.exec(input)?.[1];
  if (name === undefined || input.includes('"rules":{')) return undefined;
  return String(JSON.parse(name)).trim();
}
