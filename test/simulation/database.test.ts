import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { simulate } from "../../src/simulation/simulate";
import { fileOf } from "../import/files";
import { allot } from "../support/cli";
import { DATABASES, executeOn, freshDatabase, onPostgres } from "../support/databases";
import { MONDAY_NOON, openEngine } from "../support/engine";
import { format1Database } from "../support/format-1";

const TRIAGE = { policy: { name: "triage" } };

async function replayed(sources, ...strategies: (string | object)[]) {
  const notes: string[] = [];
  const texts = strategies.map((it) => (typeof it === "string" ? it : JSON.stringify(it)));
  const report = await simulate(sources, texts, [], 60, (it) => notes.push(it));
  return { ...report, notes: notes.join("\n") };
}

/** Every byte of a SQLite database's folder, or every row of a PostgreSQL schema. */
async function contentOf(db: string) {
  if (!db.startsWith("postgres")) {
    const folder = path.dirname(db);
    return readdirSync(folder).map((name) => [
      name,
      readFileSync(path.join(folder, name), "base64"),
    ]);
  }
  return onPostgres("select schema_to_xml(current_schema(), true, false, '')::text as xml", db);
}

describe.each(DATABASES)("on %s", (kind) => {
  /** Ann works 100 s on a, and 20 s and 30 s on b, which waits 90 s for her and is held between. */
  async function desk() {
    const db = await freshDatabase(kind);
    const live = await openEngine({ db });
    const { engine } = live;
    await live.clerks(
      { id: "ann", capacity: 1, departments: ["billing"] },
      { id: "bob", available: false },
    );
    await engine.upsertAccounts([{ id: "acme", department: "billing", ownerId: "ann" }]);
    await live.savePolicy("triage", { department: { department: "legal" } });
    await live.savePolicy("triage", { department: { department: "billing" } });
    await live.resolve(TRIAGE, { id: "a" });
    await live.wait(10);
    await live.resolve({ account: {} }, { id: "b", accountId: "acme" });
    await engine.updateTask("a", { title: "Refund" });
    await live.wait(90);
    await engine.completeTask("a");
    await live.wait(20);
    await engine.holdTask("b");
    await live.wait(500);
    await engine.resumeTask("b");
    await live.wait(30);
    await engine.completeTask("b");
    await live.resolve(TRIAGE, { id: "open" });
    await engine.setAvailability({ clerkId: "ann", available: false });
    return { db, live };
  }

  test("a running server's tasks are replayed with its roster, accounts and policies", async () => {
    const { db, live } = await desk();
    const before = await live.events();
    const first = { policy: { name: "triage", version: 1 } };
    const report = await replayed({ db }, "as-routed", TRIAGE, first);
    const asLive = {
      waitSeconds: { mean: 45, worst: 90 },
      serviceLevel: 0.5,
      byDepartment: [{ department: "billing", placed: 2 }],
      clerks: [{ id: "ann", tasks: 2, handlingSeconds: 150 }, { tasks: 0 }],
    };
    expect(report.strategies).toMatchObject([
      { ...asLive, input: null },
      asLive,
      { neverPlaced: 2 },
    ]);
    expect(report.notes).toMatch(
      /as available: .*"ann"\.\nLeft unavailable: .*"bob"\.\nLeft out: 1 task .*"open"/,
    );
    expect(await live.events()).toEqual(before);
  });

  test("a period, a default time and a file narrow or replace what is stored", async () => {
    const { db } = await desk();
    const period = {
      db,
      from: MONDAY_NOON + 10_000,
      to: MONDAY_NOON + 650_000,
      defaultHandling: 5,
    };
    expect(await replayed(period, TRIAGE)).toMatchObject({
      tasks: 1,
      firstArrival: "2026-01-05T12:00:10.000Z",
    });
    const clerks = { file: fileOf("id,team\ncy,billing") };
    const { strategies } = await replayed({ db, clerks, defaultHandling: 5 }, "as-routed");
    expect(strategies[0].clerks).toMatchObject([{ id: "cy", tasks: 3, handlingSeconds: 155 }]);
    await expect(replayed({ db, to: 0 }, TRIAGE)).rejects.toThrow("no task from that period");
  });

  test("a database of format 1 is read, and stays as it is", async () => {
    const { db } = await format1Database(kind);
    const before = await contentOf(db);
    const report = await replayed({ db, defaultHandling: 60 }, TRIAGE);
    expect(report.strategies[0].placed).toBeGreaterThan(5);
    expect(report.strategies[0].branches[0].path).toEqual(["policy", "rules", "department"]);
    expect(await contentOf(db)).toEqual(before);
  });

  test("a database that is not Allot's, or a newer one's, is refused", async () => {
    const db = await freshDatabase(kind);
    await executeOn(db, "create table other (id integer)");
    await expect(replayed({ db }, "auto")).rejects.toThrow("Allot has stored nothing in it.");
    await executeOn(db, "create table allot_formats as select 99 as version");
    await expect(replayed({ db }, "auto")).rejects.toThrow("a newer Allot wrote it");
  });
});

test("the command takes --from and --to in --time-zone, and creates no database", async () => {
  const { db } = await format1Database();
  const args = [
    "simulate",
    "--db",
    db,
    "--strategy",
    "match",
    "--default-handling",
    "1m",
    "--json",
  ];
  const period = ["--from", "2026-03-02 10:00", "--to", "2026-03-03", "--time-zone", "Europe/Oslo"];
  const { stdout } = await allot([...args, ...period]);
  expect(JSON.parse(stdout).firstArrival).toMatch(/^2026-03-02T09:0/);

  const missing = await freshDatabase();
  await expect(replayed({ db: missing }, "auto")).rejects.toThrow("there is no such file");
  expect(readdirSync(path.dirname(missing))).toEqual([]);
});
