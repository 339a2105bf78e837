import { writeFileSync } from "node:fs";
import path from "node:path";
import { Progress } from "../../src/cli/progress";
import { allot, freshFolder, spawnServer } from "../support/cli";

test("a file is imported with its options, and exported", async () => {
  const cwd = freshFolder();
  writeFileSync(path.join(cwd, "hr.csv"), "Badge;City;Absent;Pay\n007;Oslo;03/04/2026;9\n");
  const map = ["--map", "id=Badge", "--map", "attributes.site=City"];
  const args = ["import", "clerks", "hr.csv", ...map, "--date-order", "dmy"];
  expect((await allot([...args, "--dry-run"], { cwd })).stdout).toMatch(/^Add "007": /);
  expect(await allot(args, { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(
      /^Columns read: .*\nColumns ignored: "Pay".\nImported 1 clerk: 1 added/,
    ),
    stderr: "",
  });
  const { code, stdout } = await allot(["export", "clerks", "--bom"], { cwd });
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^\uFEFFid,name,.*\n007,007,.*,site:Oslo,.*,2026-04-03\.\.2026-04-03,,,\n$/,
  );
});

test("a running server hands a waiting task to a clerk imported from standard input", async () => {
  const cwd = freshFolder();
  const server = await spawnServer([], { cwd });
  const resolve = `mutation { resolve(input: { match: {} }, task: { id: "t" }) { task { status } } }`;
  expect(await server.data(resolve)).toEqual({ resolve: { task: { status: "QUEUED" } } });
  const imported = await allot(["import", "clerks", "-"], { cwd, input: "login\nann\n" });
  expect(imported.code).toBe(0);
  // A new request never overtakes the queue, so the server has served it by this answer.
  await server.data("mutation { resolve(input: { match: {} }) { id } }");
  expect(await server.data('{ task(id: "t") { clerk { id } } }')).toEqual({
    task: { clerk: { id: "ann" } },
  });
  await server.stop();
});

test.each([
  [1, "import clerks -", /^Row 2, column "weight", value "x": .*\nThe file has 1 fault\. .*\n$/],
  [1, "export clerks", /^There is no database allot\.db\./],
  [2, "import clerks - --map id", /Expected FIELD=COLUMN/],
  [2, "import accounts - --remove-missing", /for clerks only/],
  [2, "import tasks -", /clerks, accounts/],
])("exits with %i for %s", async (code, line, stderr) => {
  const result = await allot(line.split(" "), { input: "id,weight\na,x" });
  expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringMatching(stderr) });
});

test("standard input past the limit is refused", async () => {
  const input = Buffer.alloc(100 * 2 ** 20 + 1, "a");
  expect(await allot(["import", "clerks", "-"], { input })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("past the limit of 100 MiB"),
  });
});

test.each(["import clerks -", "simulate --clerks - --tasks none.csv --strategy auto"])(
  "%s refuses a file that would outgrow the heap",
  async (line) => {
    const input = ["id", ...Array(250_000).keys()].join("\n");
    const env = { NODE_OPTIONS: "--max-old-space-size=200" };
    expect(await allot(line.split(" "), { input, env })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^The file is too large for Node's heap .*\n$/m),
    });
  },
);

test.each([
  [true, 2500, ["Reading row 2,000…", "Checking row 2,000 of 2,500…", "Applying 2,500 rows…", ""]],
  [true, 10, []],
  [false, 2500, []],
])("progress where isTTY is %s, for %i rows", (isTTY, rows, lines) => {
  const written: string[] = [];
  const progress = new Progress({ isTTY, write: (text) => written.push(text) });
  for (const total of [undefined, rows]) {
    for (let done = 1; done <= rows; done++) progress.rows(done, total);
  }
  progress.saving(rows);
  progress.clear();
  expect(written).toEqual(lines.map((line) => `\r\x1b[K${line}`));
});
