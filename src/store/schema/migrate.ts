import type { Backend, Run } from "../backends/backend";
import { MIGRATIONS } from "./migrations";
import type { Db } from "./tables";

/** Applies the migrations that are missing. It runs under the write lock, so only one server does. */
export async function migrate(db: Db, run: Run, backend: Backend): Promise<void> {
  const version = (await backend.hasTable(run, "allot_formats")) ? await formatOf(db) : 0;
  if (version > MIGRATIONS.length) {
    const formats = `its format is ${version}, and this version knows up to ${MIGRATIONS.length}`;
    throw new Error(`a newer Allot wrote it (${formats})`);
  }
  for (const [index, migration] of MIGRATIONS.entries()) {
    if (index < version) continue;
    for (const statement of migration(backend.types)) await run(statement, []);
    await db
      .insertInto("allot_formats")
      .values({ version: index + 1 })
      .execute();
  }
  // A read-only database may grant the lock, and would otherwise fail only at the first request.
  await db.deleteFrom("allot_formats").where("version", "<", 0).execute();
}

async function formatOf(db: Db): Promise<number> {
  const rows = await db.selectFrom("allot_formats").select("version").execute();
  return Math.max(0, ...rows.map(({ version }) => version));
}
