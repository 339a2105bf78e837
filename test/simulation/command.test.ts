import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { allot, freshFolder } from "../support/cli";

const ROOT = path.join(__dirname, "../..");
const SIMULATE = ["simulate", "--clerks", "clerks.csv", "--tasks", "tasks.csv"];

/** A folder with the history that ships with Allot, and these files. */
function folderWith(files: Record<string, string> = {}): string {
  const cwd = freshFolder();
  cpSync(path.join(ROOT, "examples/history"), cwd, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), text);
  return cwd;
}

test("the manual's example prints what the manual shows, and touches no database", async () => {
  const manual = readFileSync(path.join(ROOT, "docs/simulate.md"), "utf8");
  const [, command, shown] = /```sh\nnpx allot (.*?)```\s+```text\n(.*?)```/s.exec(manual);
  const cwd = folderWith();
  const before = readdirSync(cwd);
  const args = command
    .replaceAll("examples/history/", "")
    .trim()
    .split(/[\s\\]+/);
  const result = await allot(args, { cwd, env: { ALLOT_DB: "live.db" } });
  expect(result).toMatchObject({ code: 0, stderr: "", stdout: shown });
  expect(readdirSync(cwd).sort()).toEqual([...before, "report.html"].sort());
});

test("the same input gives the same bytes in any zone and locale", async () => {
  const args = [...SIMULATE, "--strategy", '{"match":{"pick":{"random":{}}}}', "--json"];
  async function run(env: Record<string, string>) {
    const cwd = folderWith();
    const { stdout } = await allot([...args, "--html", "out.html"], { cwd, env });
    return [stdout, readFileSync(path.join(cwd, "out.html"), "utf8")];
  }
  const first = await run({ TZ: "UTC", LC_ALL: "en_US.UTF-8" });
  expect(JSON.parse(first[0]).strategies[0].placed).toBe(418);
  expect(await run({ TZ: "Asia/Kathmandu", LC_ALL: "ar_EG.UTF-8" })).toEqual(first);
});

test("options reach each file, and accounts route their tasks", async () => {
  const cwd = folderWith({
    "clerks.csv": "Badge\nann\nbob",
    "accounts.json": '[{ "id": "acme", "Rep": "bob" }]',
    "tasks.csv": "When;Took;Account;Mood;Level\n260105 10:00;2;acme;calm;top\n260105 10:01;;acme;;",
  });
  mkdirSync(path.join(cwd, "account")); // A folder does not hide the strategy of its name.
  const maps = [
    "clerks:id=Badge",
    "accounts:ownerId=Rep",
    "createdAt=When",
    "tasks:handlingSeconds=Took",
    "priority=Level",
  ];
  const flags = ["--accounts", "accounts.json", "--strategy", "account", "--json"];
  flags.push(
    ..."--date-format YYMMDD --duration-unit hours --default-handling 10m --within 2m --values priority=top:7".split(
      " ",
    ),
  );
  const args = [...SIMULATE, ...flags, ...maps.flatMap((it) => ["--map", it])];
  const { stdout, stderr } = await allot(args, { cwd });
  expect(stderr).toContain('In --tasks "tasks.csv": Columns ignored: "Mood".\n');
  expect(JSON.parse(stdout)).toMatchObject({
    withinSeconds: 120,
    strategies: [
      {
        byPriority: [{ priority: 7 }, { priority: 0 }],
        clerks: [{ tasks: 0 }, { tasks: 2, handlingSeconds: 7800 }],
      },
    ],
  });
});

test.each([
  ["return context.search({});", 0, /Placed +418/],
  ['throw new Error("No CRM.");', 1, /^Stopped at 2026-03-02T08:16.*"mine" failed: No CRM\.\n$/],
  [
    'if (context.hasWaited(60)) throw new Error("Too late."); return context.skip("Not yet.");',
    1,
    /^Stopped at 2026-03-02T08:17.*Too late\.\n$/,
  ],
])("a plug-in that does `%s`", async (body, code, output) => {
  const cwd = folderWith({
    "mine.js": `import { strategies } from "allot";
      @strategies.strategy({ name: "mine", description: "Mine." })
      export class Mine { run(_, context) { ${body} } }`,
  });
  const result = await allot([...SIMULATE, "--plugin", "mine.js", "--strategy", "mine"], { cwd });
  expect(result.stdout + result.stderr).toMatch(output);
  expect(result.code).toBe(code);
});

test.each([
  [["--html", "./tasks.csv"], 2, "would overwrite"],
  [["--html", "no/such/folder.html"], 1, 'Cannot write "no/such/folder.html": no such file'],
  [["--date-format", "yymmdd"], 2, "M for the month"],
  [["--time-zone", "BST"], 2, "Europe/London"],
  [["--from", "May"], 2, "--from needs a day or a time"],
  [["--tasks", "tasks.csv"], 2, "It takes one file."],
  [["--accounts", "-", "--strategy", "-"], 2, "only one file can come from standard input"],
])("%j is refused", async (flags, code, message) => {
  const result = await allot([...SIMULATE, "--strategy", "auto", ...flags], { cwd: folderWith() });
  expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
});
