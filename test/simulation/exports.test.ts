// Histories in the shapes that help desks, trackers and call centres export. All are made up.
import { readHistory } from "../../src/simulation/history/history";
import { fileOf } from "../import/files";
import { savedForms } from "../import/saved-forms";

const clerks = { file: fileOf("id\nann") };

async function replayed(content, { map = {}, values = {}, ...options } = {}) {
  const notes: string[] = [];
  const source = {
    file: fileOf(content),
    map: Object.entries<string>(map),
    values: Object.entries<string>(values),
  };
  const sources = { clerks, ...options, tasks: { ...source, ...options } };
  const { tasks } = await readHistory(sources, (it) => notes.push(it));
  const work = Math.round(tasks.reduce((sum, it) => sum + it.handlingSeconds, 0) * 1000) / 1000;
  return {
    tasks,
    work,
    first: new Date(tasks[0].createdAt).toISOString(),
    notes: notes.join("\n"),
  };
}

const NINE = "2026-03-02T09:00:00.000Z";
const note = expect.stringMatching;
const priorities = (...all: number[]) => all.map((priority) => ({ priority }));
const JIRA = { map: { handlingSeconds: "Time Spent", skills: "Labels" }, defaultHandling: 1800 };
const OWN_WORDS = { createdAt: "Eingang", completedAt: "Erledigt", priority: "Dringlichkeit" };
const CALLS = { createdDate: "day", createdTime: "arrived", handlingSeconds: "talk_secs" };

test.each([
  ["hours.csv", {}, { work: 13_500, notes: note(/\(in hours\)/) }],
  ["hours.csv", { map: { handlingSeconds: "Time to resolve (hrs)" } }, { work: 13_500 }],
  ["three-decimals.csv", {}, { work: 152, notes: note(/is for decimals/) }],
  [
    "opened-closed.csv",
    { defaultHandling: 600 },
    { work: 6000, tasks: priorities(0, 4, -1), notes: note(/includes waiting/) },
  ],
  [
    "opened-closed.csv",
    {},
    { tasks: [{ id: "INC001" }, { id: "INC002" }], notes: note(/Left out: 1 task/) },
  ],
  [
    "tracker-export.csv",
    JIRA,
    {
      work: 6300,
      first: NINE,
      tasks: [
        { id: "SUP-1", priority: 2, skills: [{ name: "vat" }, { name: "refund" }] },
        ...priorities(-1, 0),
      ],
      notes: note(/in seconds, unless --duration-unit/),
    },
  ],
  [
    "own-words.csv",
    { map: OWN_WORDS, values: { priority: "hoch:2,niedrig:0" } },
    { work: 1800, first: NINE, tasks: priorities(2, 0) },
  ],
  [
    "event-log.csv",
    { events: true },
    {
      work: 3000,
      tasks: [
        { id: "c1", department: "Billing" },
        { id: "c2", department: "Network" },
      ],
    },
  ],
  [
    "calls.tsv",
    { map: CALLS, dateFormat: "yyMMdd" },
    { work: 263, first: "2026-03-02T07:02:47.000Z", tasks: [{}, {}, {}] },
  ],
])("%s with %j, however it is saved", async (name, options, expected) => {
  for (const [form, content] of Object.entries(savedForms(name))) {
    expect({ form, ...(await replayed(content, options)) }).toMatchObject({ form, ...expected });
  }
});

test.each([
  ["own-words.csv", {}, /--map "createdAt=Eingang" --map "completedAt=Erledigt"/],
  [
    "own-words.csv",
    { map: OWN_WORDS },
    /:\n.*"hoch", "niedrig".*--values "priority=hoch:0,niedrig:0".*\nThe file/,
  ],
  ["event-log.csv", {}, /:\n.*add --events.*\nThe file/],
  ["calls.tsv", {}, /:\n.*--date-format yyMMdd.*\nThe file/],
])("%s with %j is refused with the way out", async (name, options, message) => {
  for (const content of Object.values(savedForms(name))) {
    await expect(replayed(content, options)).rejects.toThrow(message);
  }
});

test.each(
  Object.entries({
    Zendesk: `Summation column,Id,Group,Subject,Priority,Created at,Solved at,Full resolution time in minutes
      1,7,Billing,Refund,High,2026-03-02 09:00,2026-03-02 09:30,30\n1,8,Billing,Late,-,2026-03-02 09:05,,`,
    Freshdesk: `Ticket ID,Subject,Priority,Group,Created time,Resolved time,Closed time,Time tracked,Resolution time (in hrs)
      7,Refund,High,Billing,2026-03-02 09:00:00,2026-03-02 09:30:00,2026-03-04 09:30:00,00:00,00:30:00
      8,Late,Low,Billing,2026-03-02 09:05:00,,,00:00,00:00:00`,
    ServiceNow: `number,opened_at,short_description,priority,assignment_group,sys_created_on,closed_at,resolved_at
      7,02-03-2026 09:00:00,Refund,2 - High,Billing,02-03-2026 09:01:00,17-03-2026 09:30:00,02-03-2026 09:30:00
      8,17-03-2026 09:00:00,Late,4 - Low,Billing,17-03-2026 09:01:00,?,?`,
    Zammad: `Tickets of March\n\n#,Title,State,Priority,Group,Time Units Total,Created At,Closed At,Close In Min
      7,Refund,closed,3 high,Billing,,2026-03-02 09:00:00,2026-03-02 09:30:00,30`,
    GLPI: `"ID";"Titre";"Date d'ouverture";"Date de résolution";"Priorité";"Attribué à - Groupe de techniciens";
      "7";"Refund";"02-03-2026 09:00";"02-03-2026 09:30";"High";"Billing";\n"8";"Late";"13-03-2026 09:00";"";"Low";"Billing";`,
    "Jira's API": `{"total":1,"names":{},"issues":[{"key":"7","fields":{"summary":"Refund","priority":{"name":"High"},
      "team":{"name":"Billing"},"created":"2026-03-02T10:00:00.000+0100","resolutiondate":"2026-03-02T10:30:00.000+0100"}}]}`,
    "a call centre": `Call Id,Date,Time,Queue,Subject,Priority,Talk Time\n7,2026-03-02 00:00:00,9:00 a.m.,Billing,Refund,P2,0:30:00`,
  }),
)("an export of %s needs no options", async (_, content) => {
  const task = { id: "7", title: "Refund", department: "Billing", priority: 1 };
  expect(await replayed(content)).toMatchObject({ first: NINE, work: 1800, tasks: [task] });
});

const lasting = (header: string, ...cells: string[]) =>
  [`createdAt;${header}`, ...cells.map((cell) => `${NINE};${cell}`)].join("\n");

describe("a duration", () => {
  test.each([
    ["Handle time (min)", "1,5", 90],
    ["HANDLINGSECONDS", "2", 2],
    ["resolutionhours", "2", 7200],
    ["duration_ms", "1500", 1.5],
    ["ResolutionHours", "2", 7200],
    ["Resolution time in days", "0.5", 43_200],
    ["Resolution time (in hrs)", "26:30", 95_400],
    ["Talk time (min)", "1:30", 90],
    ["Duration", "26:01:30", 93_690],
    ["Duration", "1 days 02:00:00", 93_600],
    ["Duration", "1h 30m", 5400],
    ["Duration", "2 heures 1 minute", 7260],
    ["Duration", "PT1M30S", 90],
    ["handlingSeconds", "1.234,5", 1234.5],
  ])("under %j, %j is %d seconds", async (header, cell, work) => {
    expect(await replayed(lasting(header, cell))).toMatchObject({ work });
  });

  test.each([
    ["Full resolution time in minutes within business hours", 120],
    ["Tiempo (horas)", 7200],
    ["work_h", 7200],
    ["Time within business hours", 2],
  ])("in the mapped column %j has the header's unit", async (header, work) => {
    const options = { map: { handlingSeconds: header } };
    expect(await replayed(lasting(header, "2"), options)).toMatchObject({ work });
  });

  test.each([
    ["Duration", "2", "--duration-unit", { durationUnit: "days" }, 172_800],
    ["Duration", "1:30", "--duration-unit", { durationUnit: "minutes" }, 90],
    ["handlingSeconds", "1.200", "--decimal-mark", { decimalMark: "," }, 1200],
    ["Mood", "calm", "--default-handling", { defaultHandling: 5 }, 5],
  ])("under %j, %j needs %s", async (header, cell, flag, options, work) => {
    await expect(replayed(lasting(header, cell))).rejects.toThrow(flag);
    expect(await replayed(lasting(header, cell), options)).toMatchObject({ work });
  });

  test("that would be negative is left out, and counted", async () => {
    const file = lasting("Closed", "2026-03-02T08:00Z", "2026-03-02T09:01Z");
    expect(await replayed(file)).toMatchObject({ work: 60, notes: note(/1 task closed before/) });
  });
});

test("one message names all that a file leaves open", async () => {
  const file = "Created,Priority\n02/03/26 09:00,High\n03/04/26 09:00,Gold";
  await expect(replayed(file)).rejects.toThrow(/--default-handling.*--date-order.*--values/s);
});

test("a due time is read, and one that cannot be is passed over with a note", async () => {
  const { tasks, notes } = await replayed(
    lasting("handlingSeconds;Due by Time", "1;2026-03-04 12:00", "1;ASAP"),
  );
  expect(tasks.map(({ dueAt }) => dueAt)).toEqual([new Date("2026-03-04T12:00Z"), undefined]);
  expect(notes).toMatch(/Passed over: Row 3, column "Due by Time"/);
});

test("a header alone is a file without tasks", async () => {
  await expect(replayed("Opened,Closed\n")).rejects.toThrow("The file has no tasks.");
});

test("a closing date settles the order of day and month for the opening date", async () => {
  expect(await replayed("Opened,Closed\n3/2/26 9:00,3/14/26 9:00")).toMatchObject({ first: NINE });
});

test("the durations of a task's events add up, and a lone event is a task still open", async () => {
  const rows = ["a,09:05,2", "a,09:00,3", "b,09:10,"].map((it) => it.replace(",", ",2026-03-02 "));
  const file = ["Case ID,Timestamp,Duration (min)", ...rows].join("\n");
  expect(await replayed(file, { events: true })).toMatchObject({
    first: NINE,
    tasks: [{ id: "a", handlingSeconds: 300 }],
    notes: note(/Left out: 1 task/),
  });
});

test("a caller's number may come twice", async () => {
  const { tasks, notes } = await replayed(lasting("handlingSeconds;Number", "1;555", "1;555"));
  expect([tasks.length, notes]).toEqual([2, note(/counted as tasks of their own/)]);
});
