import { readRecords } from "../../src/import/records/read-records";
import { ACCOUNTS } from "../../src/import/roster/kinds";
import { clerksIn, fileOf, kit, read } from "./files";

test.each([
  "id,name,departments,countries,email",
  "ID,NAME,DEPARTMENT,COUNTRY,E-MAIL",
  " Employee ID , Full Name , Team , Country Code , Email Address ",
  "login,display_name,Department(s),Country(ies),work-email",
  "Employee #,EmployeeName,Teams,Country/Region,mail",
])("the header %j names the usual fields", async (header) => {
  expect(await clerksIn(`${header}\na,Ann,sales,DK,a@example.com`)).toEqual([
    { id: "a", name: "Ann", departments: ["sales"], countries: ["DK"], email: "a@example.com" },
  ]);
});

test("accounts have headers of their own", async () => {
  const file = fileOf("Customer No.;Company;Country;Team;Account Manager\n01;Acme;Namibia;sales;a");
  expect((await readRecords(file, ACCOUNTS, kit)).records).toEqual([
    { id: "01", name: "Acme", country: "Namibia", department: "sales", ownerId: "a" },
  ]);
});

describe("a name in two columns", () => {
  test("is joined, first name first", async () => {
    const clerks = await clerksIn("id,Surname,FirstName\na,Ek,Ann\nb,NULL,Bo\nc,Null,\nd,,");
    expect(clerks.map(({ name }) => name)).toEqual(["Ann Ek", "Bo", "Null", null]);
  });

  test("gives way to a full name", async () => {
    const { records, notes } = await read("id,first name,last name,name\na,Ann,Ek,Dr Ek");
    expect(records).toEqual([{ id: "a", name: "Dr Ek" }]);
    expect(notes).toEqual(['Columns ignored: "first name", "last name".']);
  });

  test("is ambiguous when Name stands beside one part", async () => {
    const file = "id,Name,First name\na,Ek,Ann";
    await expect(read(file)).rejects.toThrow("map it to lastName");
    expect(await clerksIn(file, { map: [["lastName", "Name"]] })).toMatchObject([
      { name: "Ann Ek" },
    ]);
    expect(await clerksIn(file, { map: [["name", "Name"]] })).toMatchObject([{ name: "Ek" }]);
  });
});

test("other columns are listed and not read", async () => {
  const { records, notes } = await read(",id,Salary,__proto__,constructor\n0,a,#REF!,x,y");
  expect(records).toEqual([{ id: "a" }]);
  expect(notes).toEqual(['Columns ignored: "Salary", "__proto__", "constructor", #1 (no header).']);
});

test("amounts in an HR file are not taken for a calendar", async () => {
  expect(await clerksIn("id,Vacation,Working hours\na,25,37.5")).toEqual([{ id: "a" }]);
});

test("two columns for one field name the way out, which works", async () => {
  const file = "Employee ID,login,mail,mail\n1,ann,x,y";
  await expect(read(file)).rejects.toThrow(
    'The columns "Employee ID" and "login" could each give id. Choose one, as in --map "id=Employee ID".\n' +
      'The columns "mail" and "mail" could each give email. Choose one, as in --map "email=#3".',
  );
  const map = [
    ["id", "LOGIN"],
    ["email", "#4"],
  ] as const;
  expect(await clerksIn(file, { map })).toEqual([{ id: "ann", email: "y" }]);
});

test("a file without ids says which columns it has", async () => {
  await expect(read("Staff\nKürzel;Abteilung\na;b")).rejects.toThrow(
    'No column gives id. Name one with --map id=COLUMN. The columns are: "Kürzel", "Abteilung".',
  );
});

describe("--map", () => {
  test("finds the header below a title", async () => {
    const clerks = await clerksIn("Staff, all\nKürzel;Raum\na;b", { map: [["id", "kürzel"]] });
    expect(clerks).toEqual([{ id: "a" }]);
  });

  test("makes a column an attribute in place of what it would mean", async () => {
    const file = "id,department,team,attributes.site\na,sales,red,Oslo";
    const [clerk] = await clerksIn(file, { map: [["attributes.Squad", "team"]] });
    expect(clerk).toEqual({
      id: "a",
      departments: ["sales"],
      attributes: [
        { name: "Squad", value: "red" },
        { name: "site", value: "Oslo" },
      ],
    });
  });

  test("lets a column serve as the id too", async () => {
    const clerks = await clerksIn("Email\na@example.com", { map: [["id", "Email"]] });
    expect(clerks).toEqual([{ id: "a@example.com", email: "a@example.com" }]);
  });

  test("skips a field that it gives no column", async () => {
    const clerks = await clerksIn("id,Absence\na,25 days", { map: [["absences", ""]] });
    expect(clerks).toEqual([{ id: "a" }]);
  });

  test.each([
    ["capcity", "x", 'which is not a field. Did you mean "capacity"?'],
    ["title", "x", "For an attribute, write attributes.title=COLUMN."],
    ["capacity", "y", '--map finds no column "y". The columns are: "id", "x".'],
    ["id", "", "No column gives id."],
  ])("%s=%s is refused", async (field, column, message) => {
    await expect(read("id,x\na,1", { map: [[field, column]] })).rejects.toThrow(message);
  });

  test("takes a field once", async () => {
    const map = [
      ["name", "x"],
      ["Full name", "id"],
    ] as const;
    await expect(read("id,x\na,1", { map })).rejects.toThrow("--map gives name twice.");
  });
});
