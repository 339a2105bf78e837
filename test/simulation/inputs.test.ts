import { fileOf, kit } from "../import/files";
import { readComparedStrategies } from "../../src/simulation/compared-strategies";
import { readHistory } from "../../src/simulation/history/history";

async function historyOf(tasks: string, { clerks = "id\nann", ...sources } = {}) {
  const notes: string[] = [];
  const files = { clerks: { file: fileOf(clerks) }, tasks: { file: fileOf(tasks) } };
  return { ...(await readHistory({ ...files, ...sources }, (it) => notes.push(it))), notes };
}

describe("a history", () => {
  test("is sorted by arrival, and equal times keep the order of the file", async () => {
    const { tasks, notes } = await historyOf(`id,createdAt,handlingSeconds
      z,2026-01-05T10:00:00Z,1\na,2026-01-05T11:00:00+01:00,1\nm,2026-01-05T09:00:00Z,1`);
    expect(tasks.map(({ id }) => id)).toEqual(["m", "z", "a"]);
    expect(notes).toEqual([]);
  });

  test("takes times without an offset as UTC and says so, unless it is given a zone", async () => {
    const file = "createdAt,handlingSeconds\n2026-01-05 10:00,1";
    const [guessed, told] = [
      await historyOf(file),
      await historyOf(file, { timeZone: "Asia/Tokyo" }),
    ];
    expect(guessed.tasks[0].createdAt).toBe(Date.parse("2026-01-05T10:00Z"));
    expect(guessed.notes).toEqual([expect.stringContaining("--time-zone")]);
    expect(told.tasks[0].createdAt).toBe(Date.parse("2026-01-05T01:00Z"));
    expect(told.notes).toEqual([]);
  });

  test.each([
    "Created date,Created time,handlingSeconds\n25/01/2026,2:30 PM,1",
    "May\nCreated time,handlingSeconds\n25/01/2026 14:30,1",
    "Date opened,handlingSeconds\n25/01/2026 14:30,1",
  ])("has its day and time in one column or two: %j", async (file) => {
    const { tasks } = await historyOf(file);
    expect(tasks).toMatchObject([{ createdAt: Date.parse("2026-01-25T14:30Z") }]);
  });

  test("without times of day gets a note, whose way out works", async () => {
    const file = "Created,Hour,handlingSeconds\n2026-01-05,10:00,1\n2026-01-06,11:00,1";
    const { notes } = await historyOf(file, { timeZone: "Asia/Tokyo" });
    expect(notes.at(-1)).toMatch(/^Every task arrives at midnight.* createdTime=COLUMN/);
    const map = Object.entries({ createdDate: "Created", createdTime: "Hour" });
    const mapped = await historyOf("", { timeZone: "UTC", tasks: { file: fileOf(file), map } });
    expect(mapped.tasks[1].createdAt).toBe(Date.parse("2026-01-06T11:00Z"));
    expect(mapped.notes.join()).not.toContain("midnight");
  });

  test("that names unknown accounts gets a note", async () => {
    const rows = ["acme", "", "zeta", "zeta"].map((id) => `2026-01-05T10:00Z,1,${id}`);
    const { notes } = await historyOf(["createdAt,handlingSeconds,accountId", ...rows].join("\n"), {
      accounts: { file: fileOf("id\nacme") },
    });
    expect(notes).toEqual(['The account of 2 tasks is not in --accounts, such as "zeta".']);
  });

  test("has all its faults reported with row, column and value", async () => {
    const file = `id,createdAt,handlingSeconds,country
      a,2026-01-05,1,DK\na,2026-01-05,1,DK\nb,,-1,Atlantis\nc,1969-01-01,1e9,`;
    const lines = await historyOf(file).catch(({ message }) => message.split("\n"));
    expect(lines.shift()).toMatch(/^In --tasks ".*":$/);
    expect(lines.pop()).toBe("The file has 6 faults. Nothing was simulated.");
    expect(lines.map((it) => it.split(": ")[0]).sort()).toEqual([
      'Row 3, column "id", value "a"',
      'Row 4, column "country", value "Atlantis"',
      'Row 4, column "createdAt", value ""',
      'Row 4, column "handlingSeconds", value "-1"',
      'Row 5, column "createdAt", value "1969-01-01"',
      'Row 5, column "handlingSeconds", value "1e9"',
    ]);
  });

  test.each([
    ["id,deputy\nann,zed", 'Row 2, column "deputy", value "zed": There is no clerk "zed".'],
    ["badge,name\n1,Ann", "--map clerks:id=COLUMN"],
    ["id,name\n", "The file has no clerks."],
  ])("is refused with the roster %j", async (clerks, message) => {
    await expect(historyOf("", { clerks })).rejects.toThrow(message);
  });
});

describe("strategies", () => {
  test("get labels that are short and distinct", async () => {
    const texts = [
      "auto",
      '{"auto":{}}',
      '{"auto":{"by":"COST"}}',
      '{"department":{"department":"a\\nb","pick":{"random":{"seed":7}}}}',
      '{"firstOf":{"strategies":[{"skills":{}},{"clerk":{"id":"ann","deputies":false}}]}}',
      fileOf('\ufeff{"match":{}}', "night shift.json"),
    ];
    expect((await readComparedStrategies(texts, kit)).map(({ label }) => label)).toEqual([
      "auto",
      "auto #2",
      "auto (COST)",
      "department (a b, random (seed 7))",
      "firstOf (skills, clerk (ann, no deputies…",
      "night shift",
    ]);
  });

  test.each([
    ["{auto:{}}", "It is not valid JSON"],
    ["departmnet", 'has no field "departmnet". It has: department,'],
    ["gone.json", 'Cannot read "gone.json"'],
    ['{"auto":{},"match":{}}', /exactly one/i],
    [
      '{"firstOf":{"strategies":[{"country":{"country":"Atlantis"}}]}}',
      "firstOf.strategies[0].country.country: ",
    ],
    [JSON.stringify({ firstOf: { strategies: Array(300).fill({ auto: {} }) } }), "limit of 256"],
  ])("that are wrong are refused with the cause (%#)", async (text, message) => {
    const reading = readComparedStrategies(["auto", text], kit);
    await expect(reading).rejects.toThrow(/^In --strategy "/);
    await expect(reading).rejects.toThrow(message);
  });
});
