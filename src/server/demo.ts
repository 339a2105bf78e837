import type { Engine } from "../engine/engine";
import { StartupError } from "../model/errors";
import { strategies } from "../routing/families";
import { DEMO_ACCOUNTS, DEMO_CLERKS, DEMO_POLICIES } from "./demo-roster";

/**
 * Fills an empty database with the demo, and leaves a demo as its user changed it. Any other
 * database is refused, so that made-up clerks never get real tasks.
 */
export async function seedDemo(engine: Engine): Promise<void> {
  const present = await engine.clerksById(DEMO_CLERKS.map(({ id }) => id));
  if (present.size < DEMO_CLERKS.length) {
    for (const table of ["clerks", "accounts", "policies", "tasks"] as const) {
      if (!(await engine.history.hasAny(table))) continue;
      throw new StartupError(
        `The database has ${table} of its own, so serve it without --demo, or give the demo another with --db.`,
      );
    }
  } else if (await engine.history.hasAny("policies")) return;

  // Policies come last, so a start that was cut short is finished by the next.
  await engine.upsertClerks(DEMO_CLERKS);
  await engine.upsertAccounts(DEMO_ACCOUNTS);
  for (const [name, strategy] of Object.entries(DEMO_POLICIES)) {
    await engine.savePolicy(name, engine.strategies.kit.check(strategies.Input, strategy));
  }
}
