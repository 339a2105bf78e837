import { readdirSync } from "node:fs";
import path from "node:path";
import { COLLECTIONS } from "../../src/import/collections";
import { withEngine } from "../../src/import/database";
import { importFile, type ImportOptions } from "../../src/import/import-file";
import { reportLines } from "../../src/import/report";
import { DATABASES, freshDatabase } from "../support/databases";
import { openEngine } from "../support/engine";
import { fileOf, scratchPath } from "./files";

const STAFF = "id,name,team,country,capacity,deputy\na,Ann,sales,Namibia,3,b\nb,Bo,billing,SWE,,";
const READ = 'Columns read: "team" as departments; "deputy" as deputyId.';

async function run(kind: keyof typeof COLLECTIONS, content: string, options: ImportOptions) {
  const result = await importFile(COLLECTIONS[kind], fileOf(content), options);
  return [...reportLines(COLLECTIONS[kind], result, options.dryRun ?? false)];
}

describe.each(DATABASES)("on %s", (kind) => {
  let db: string;
  const stored = (name: keyof typeof COLLECTIONS = "clerks") =>
    withEngine(db, (engine) => COLLECTIONS[name].all(engine));

  beforeEach(async () => {
    db = await freshDatabase(kind);
    expect(await run("clerks", STAFF, { db })).toEqual([
      READ,
      "Imported 2 clerks: 2 added, 0 changed, 0 unchanged.",
    ]);
  });

  test("importing twice changes nothing", async () => {
    expect(await run("clerks", STAFF, { db })).toEqual([
      READ,
      "Imported 2 clerks: 0 added, 0 changed, 2 unchanged.",
    ]);
    expect(await stored()).toMatchObject([
      { id: "a", name: "Ann", countries: ["NA"], capacity: 3, deputyId: "b" },
      { id: "b", name: "Bo", countries: ["SE"], capacity: null, deputyId: null },
    ]);
  });

  test("an absent column keeps its values, and an empty cell clears one", async () => {
    expect(await run("clerks", "id,capacity,Salary\na,,50000", { db })).toEqual([
      'Columns ignored: "Salary".',
      "Imported 1 clerk: 0 added, 1 changed, 0 unchanged.",
    ]);
    const [ann, bo] = await stored();
    expect(ann).toMatchObject({ name: "Ann", departments: ["sales"], capacity: null });
    expect(bo.id).toBe("b");
    expect(JSON.stringify(ann)).not.toContain("50000");
  });

  test("a column for one attribute leaves the others alone", async () => {
    await run("clerks", "id,attributes\na,SITE:Oslo|tier:gold\nb,site:Lund|tier:tin", { db });
    const options = { db, map: [["attributes.site", "City"]] } as const;
    const moves = "id,City\na,Bergen\nb,";
    await run("clerks", moves, options);
    expect(await stored()).toMatchObject([
      {
        attributes: [
          { name: "site", value: "Bergen" },
          { name: "tier", value: "gold" },
        ],
      },
      { attributes: [{ name: "tier", value: "tin" }] },
    ]);
    expect(await run("clerks", moves, options)).toContainEqual(
      expect.stringContaining("2 unchanged"),
    );
    expect(await run("clerks", '[{"id": "a"}, {"id": "b", "City": ""}]', options)).toContainEqual(
      expect.stringContaining("2 unchanged"),
    );
  });

  test("a dry run lists what would happen, and stores nothing", async () => {
    const before = await stored();
    const file = "id,team,capacity\na,sales|vip,\nb,billing,\nc,sales,1";
    expect(await run("clerks", file, { db, dryRun: true })).toEqual([
      'Change "a":',
      "  departments: sales -> sales|vip",
      "  capacity: 3 -> (none)",
      'Add "c": name c, available true, departments sales, capacity 1, weight 1, timeZone UTC',
      'Columns read: "team" as departments.',
      "Dry run of 3 clerks: 1 to add, 1 to change, 1 unchanged. Nothing was stored.",
    ]);
    expect(await stored()).toEqual(before);
  });

  test("faults of cells and of references come together, and nothing is imported", async () => {
    const before = await stored();
    const file = "id,Weight,Deputy\nc,1,d\nc,1,yan\nd,0,zed\ne,1,e\na,2,xi";
    await expect(run("clerks", file, { db })).rejects.toThrow(
      [
        'Row 3, column "id", value "c": Row 2 has the same id, but differs in deputyId.',
        'Row 4, column "Weight", value "0": weight must not be less than 1.',
        'Row 4, column "Deputy", value "zed": There is no clerk "zed". 2 rows are like this: 4, 6 ("xi").',
        'Row 5, column "Deputy", value "e": A clerk cannot be their own deputy.',
        "The file has 5 faults. Nothing was imported.",
      ].join("\n"),
    );
    await expect(run("clerks", "id,weight\na,2\nb,x", { db })).rejects.toThrow("has 1 fault.");
    expect(await stored()).toEqual(before);
  });

  test("a deputy whose row does not fit the header is not called unknown", async () => {
    const file = "id,name,deputy\nc,Cy,d\nd,Doe, Di,#N/A\ne,Ed,zed";
    const message = await run("clerks", file, { db }).catch((error) => error.message);
    expect(message.split("\n")).toEqual([
      expect.stringMatching(/^Row 3: It has 4 cells/),
      'Row 4, column "deputy", value "zed": There is no clerk "zed".',
      "The file has 2 faults. Nothing was imported.",
    ]);
  });

  describe("--remove-missing", () => {
    const file = "id,departments\na,sales|billing";

    test("removes those whom the file lacks, and a server routes their tasks again", async () => {
      const server = await openEngine({ db });
      expect(await server.who({ department: { department: "billing" } }, { id: "t" })).toBe("b");
      expect(
        (await run("clerks", file, { db, removeMissing: true, dryRun: true })).slice(-2),
      ).toEqual([
        'Remove "b": Bo',
        "Dry run of 1 clerk: 0 to add, 1 to change, 0 unchanged, 1 to remove. Nothing was stored.",
      ]);
      expect(await stored()).toHaveLength(2);

      expect(await run("clerks", file, { db, removeMissing: true })).toEqual([
        'Removed: "b".',
        "Imported 1 clerk: 0 added, 1 changed, 0 unchanged, 1 removed.",
      ]);
      await server.wait(0);
      expect(await stored()).toMatchObject([{ id: "a", deputyId: null }]);
      expect(await server.task("t")).toMatchObject({ status: "ASSIGNED", clerkId: "a" });
    });

    test.each([
      ["id,name\n", "would remove them all"],
      ["[]", "would remove them all"],
      ["id,weight\na,x", "has 1 fault"],
      ["id,deputy\na,b", '"b" is not in the file'],
    ])("removes no one for %j", async (content, message) => {
      const before = await stored();
      await expect(run("clerks", content, { db, removeMissing: true })).rejects.toThrow(message);
      expect(await stored()).toEqual(before);
    });
  });

  test("an account's owner must be a clerk", async () => {
    await expect(run("accounts", "id,Owner\n1,a\n2,zed", { db })).rejects.toThrow(
      /^Row 3, column "Owner", value "zed": /,
    );
    await run("accounts", "id,Owner,Country\n1,a,uk", { db });
    expect(await stored("accounts")).toMatchObject([{ id: "1", ownerId: "a", country: "GB" }]);
  });
});

test("only a successful import creates the database file", async () => {
  const db = scratchPath("new.db");
  await run("clerks", STAFF, { db, dryRun: true });
  for (const faulty of ["", "id,weight\na,0", "id,deputy\na,zed"]) {
    await expect(run("clerks", faulty, { db })).rejects.toThrow(/empty|1 fault/);
  }
  expect(readdirSync(path.dirname(db))).toEqual([]);
  await run("clerks", STAFF, { db });
  expect(readdirSync(path.dirname(db))).toContain("new.db");
});
