// Rosters in the shapes that HR systems, directories and help desks export. All are made up.
import { COLLECTIONS } from "../../src/import/collections";
import { importFile } from "../../src/import/import-file";
import { readRecords } from "../../src/import/records/read-records";
import { clerksKind } from "../../src/import/roster/kinds";
import { faultLines } from "../../src/tabular/faults";
import { clerksIn, fileOf, kit, read, scratchPath } from "./files";
import { savedForms } from "./saved-forms";

const map = (fields: object) => ({ map: Object.entries(fields) });

/** The clerks as an export would show them, and the notes. */
async function imported(content, options = {}, db = ":memory:") {
  const { clerks } = COLLECTIONS;
  const { changes, notes } = await importFile(clerks, fileOf(content), { db, ...options });
  return { clerks: changes.map(({ after }) => clerks.cells(after)), notes: notes.join("\n") };
}

const each = (field: string, ...values: string[]) => values.map((it) => ({ [field]: it }));

test.each([
  [
    "row-per-team.csv",
    {},
    each("departments", "Billing|Network|Returns", "Billing", "Network"),
    /joined.*"aberg"/,
  ],
  [
    "leavers.csv",
    {},
    each("available", "true", "false", "false", "true"),
    /"Terminated": "2"\.\n.*"Suspended": "3"/,
  ],
  ["absence-counts.csv", {}, each("absences", "", "", ""), /"Absences" was left out/],
  [
    "skills-matrix.csv",
    map({ skills: "#3-#5" }),
    each("skills", "VAT:3|Refunds:1", "Payroll:5", "VAT:1|Payroll:2"),
    /ignored: "Desk"/,
  ],
  [
    "skills-matrix.csv",
    map({ "skills.vat": "VAT" }),
    each("skills", "vat:3", "", "vat:1"),
    /"VAT" as skills.vat/,
  ],
  [
    "weekday-columns.csv",
    {},
    each(
      "shifts",
      "Mon 09:00-17:00|Tue 09:00-17:00|Thu 09:00-13:00|Fri 09:00-17:00",
      "Tue 22:00-06:00|Wed 22:00-06:00|Sat 10:00-14:00|Sun 10:00-14:00",
    ),
    /"Sun" as shifts/,
  ],
  [
    "comma-lists.csv",
    { listSeparator: "," },
    [{ skills: "VAT:1|Payroll:1", languages: "en|sv" }, {}],
    /^(?!.*separator)/s,
  ],
  ["comma-lists.csv", {}, each("languages", "en, sv", "en"), /add --list-separator ,/],
  [
    "nested.json",
    map({ name: "profile.real_name", email: "profile.email" }),
    [
      { name: "Ada Berg", email: "ada@example.com", departments: "Billing", available: "true" },
      { available: "false" },
    ],
    /"deleted" is "true": "U02"/,
  ],
  [
    "german-headers.csv",
    {},
    [{ id: "0041", name: "Jörg Müller", departments: "Einkauf" }, {}],
    /"Vorname" \+ "Name" as name/,
  ],
  ["email-only.csv", {}, each("id", "ada@example.com", "bo@example.com"), /"Email" is the id/],
  [
    "places.csv",
    {},
    [
      { countries: "BO", timeZone: "America/La_Paz" },
      { countries: "TZ", timeZone: "Africa/Nairobi" },
      { countries: "DE", timeZone: "Europe/Berlin" },
    ],
    /is America\/La_Paz/,
  ],
])("%s with %j, however it is saved", async (name, options, clerks, note) => {
  for (const [form, content] of Object.entries(savedForms(name))) {
    const result = await imported(content, options);
    expect({ form, ...result }).toMatchObject({ form, clerks, notes: expect.stringMatching(note) });
  }
});

test("a mapped column that does not fit is refused in one line", async () => {
  for (const content of Object.values(savedForms("absence-counts.csv"))) {
    await expect(imported(content, map({ absences: "Absences" }))).rejects.toThrow(
      /^Row \d, column "Absences", value "3": .* 3 rows are like this.*\nThe file has 3 faults/,
    );
  }
});

test.each([
  "Matricule;Nom;Prénom;Service;Pays\n7;Berg;Ada;Billing;Allemagne",
  "Número de empleado;Nombre;Apellidos;Departamento;País\n7;Ada;Berg;Billing;Alemania",
  "Matrícula;Nome;Sobrenome;Setor;Pais\n7;Ada;Berg;Billing;Alemanha",
  "Pers.-Nr.;Name;Vorname;Gruppe;Land\n7;Ada Berg;Ada;Billing;Deutschland",
  "Associate ID,Legal First Name,Legal Last Name,Dept,Country\n7,Ada,Berg,Billing,Federal Republic of Germany",
  '{"users":[{"id":7,"name":{"fullName":"Ada Berg"},"manager":{"email":"x@example.com"},"team":{"name":"Billing"},"country":"DE"}],"meta":{}}',
])("%j is Ada Berg of Billing", async (content) => {
  expect((await imported(content)).clerks).toMatchObject([
    { id: "7", name: "Ada Berg", departments: "Billing", countries: "DE", email: "" },
  ]);
});

describe("a guess", () => {
  test("gives way to a header that names the field", async () => {
    const clerks = await clerksIn("Email,Login,Queue,Team\na@example.com,a,x,y");
    expect(clerks).toEqual([{ id: "a", email: "a@example.com", departments: ["y"] }]);
  });

  test("does not clear stored values with an empty column", async () => {
    expect(await clerksIn("id,Queue\na,")).toEqual([{ id: "a" }]);
  });

  test.each([
    "id,Mon,Tue\na,8,7.5",
    "id,absences\na,3",
    "id,Weight\na,81 kg",
    "id,Country\na,EMEA",
    "id,Service\na,12 years",
  ])("is dropped for %j, with a note", async (content) => {
    expect(await read(content)).toMatchObject({
      records: [{ id: "a" }],
      faults: [],
      notes: [expect.stringContaining("was left out")],
    });
  });

  test.each([
    ["id,Absences\na,03/04/2026", "--date-order"],
    ["id,Country\na,Sweeden", "Did you mean"],
    ["id,Mon,Tue\na,9-5,9-5", "afternoon"],
    ["id,Mon,Tue\na,9-17,9-17\nb,off,off", "No day has hours"],
  ])("is kept for %j, which only needs correcting", async (content, message) => {
    expect((await read(content)).faults).toMatchObject([
      { message: expect.stringContaining(message) },
    ]);
  });
});

describe("rows with one id", () => {
  test("add up every list", async () => {
    const { clerks } = await imported(
      "id,skill,shifts\na,vat:2,Mon 9-17\nb,,\na,tax,Tue 9-17\na,vat:2,",
    );
    expect(clerks[0]).toMatchObject({
      skills: "vat:2|tax:1",
      shifts: "Mon 09:00-17:00|Tue 09:00-17:00",
    });
  });

  test.each([
    ["name", "Ada", "Bo"],
    ["capacity", "2", ""],
    ["skills", "vat:1", "VAT:2"],
    ["attributes.site", "Oslo", "Lund"],
  ])("must agree in %s", async (header, first, second) => {
    const { faults } = await read(`id,team,${header}\na,x,${first}\na,y,${second}`);
    const message = `Row 2 has the same id, but differs in ${header.split(".")[0]}.`;
    expect(faults).toEqual([{ row: 3, column: "id", value: "a", message }]);
  });

  test("have a faulty item reported in its own row", async () => {
    expect((await read("id,skills\na,vat\na,tax:500")).faults).toMatchObject([{ row: 3 }]);
  });
});

describe("leavers", () => {
  async function availability(content: string, options = {}) {
    const kind = clerksKind(() => Date.parse("2026-03-10T12:00Z"));
    const { records, notes, faults } = await readRecords(fileOf(content), kind, kit, options);
    expect(faults).toEqual([]);
    return { available: records.map((it) => it.available), notes: notes.join("\n") };
  }

  test("are told by a status, and an unknown one is reported with its way out", async () => {
    const file =
      "id,Employment Status\na,Active\nb,Voluntarily Terminated\nc,Active - On Leave\nd,Seconded";
    expect(await availability(file)).toEqual({
      available: [true, false, false, undefined],
      notes: expect.stringMatching(/Row 5.*--values "status=Seconded:yes"/),
    });
    const told = await availability(file, { values: [["status", "seconded:no"]] });
    expect(told.available).toEqual([true, false, false, false]);
  });

  test("are told by a date that has passed", async () => {
    const days = [
      "2026-03-09 17:00",
      "2026-03-10",
      "03/04/2019",
      "01/04/2026",
      "0000-00-00",
      "1900-01-01",
    ];
    const file = ["id,Termination Date", ...days.map((day, n) => `c${n},${day}`)].join("\n");
    expect(await availability(file)).toEqual({
      available: [false, undefined, false, undefined, undefined, undefined],
      notes: expect.stringMatching(/Row 5.*--date-order/),
    });
  });

  test("are told by any of several flags", async () => {
    const file =
      "id,active,suspended,archived\na,true,false,false\nb,true,true,false\nc,true,false,true\nd,false,false,false";
    expect((await availability(file)).available).toEqual([true, false, false, false]);
  });
});

test.each([
  ["id,Skill 1,Skill 2\na,vat:2,tax", {}, { skills: "vat:2|tax:1" }],
  ["id,Team,Team\na,x,y", {}, { departments: "x|y" }],
  ["id,en,sv,de\na,✓,,yes", map({ languages: "#2-#4" }), { languages: "en|de" }],
  [
    "id,VAT,Tax\na,Expert,n/a",
    { ...map({ skills: "#2,#3" }), values: [["skills", "expert:9"]] },
    { skills: "VAT:9" },
  ],
  [
    'id,Montag,Dienstag\na,"0800-1200, 13h-17h30",frei',
    {},
    { shifts: "Mon 08:00-12:00|Mon 13:00-17:30" },
  ],
  ["id,Mon start,Mon end,Tue start,Tue end\na,9:00,17:00,,", {}, { shifts: "Mon 09:00-17:00" }],
  [
    'id,countries,shifts\na,"DK, SE","Sat,Sun 10-14"',
    { listSeparator: "," },
    { countries: "DK|SE", shifts: "Sat,Sun 10:00-14:00" },
  ],
  ["id,tz\na,Eastern Time (US & Canada)", {}, { timeZone: "America/New_York" }],
  ["id,tz\na,(GMT+01:00) Copenhagen", {}, { timeZone: "Europe/Copenhagen" }],
  ['id,capacity\na,"1,200"', { decimalMark: "." }, { capacity: "1200" }],
])("%j with %j", async (content, options, clerk) => {
  expect((await imported(content, options)).clerks).toMatchObject([clerk]);
});

test("a column for one skill leaves the others alone", async () => {
  const db = scratchPath("allot.db");
  await imported("id,skills\na,vat:1|tax:2\nb,vat:1|tax:2", {}, db);
  const { clerks } = await imported("id,skills.VAT\na,4\nb,-", {}, db);
  expect(clerks).toMatchObject(each("skills", "VAT:4|tax:2", "tax:2"));
});

test.each([
  [["skills", "expert"], "--values cannot read"],
  [["skils", "a:1"], 'Did you mean "skills"?'],
  [["capacity", "a:1"], "which has no column"],
])("--values %j is refused", async (values, message) => {
  await expect(read("id,skills\na,b", { values: [values] as never })).rejects.toThrow(message);
});

test("a suggested option is safe to paste into a shell", async () => {
  const { faults } = await read("id,S\na,$(it's)", map({ status: "S" }));
  expect(faultLines(faults)[0]).toContain(`--values 'status=$(it'\\''s):yes'`);
});
