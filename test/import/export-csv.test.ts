import { existsSync } from "node:fs";
import { text } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { AccountInput } from "../../src/inputs/account";
import { ClerkInput } from "../../src/inputs/clerk";
import { COLLECTIONS } from "../../src/import/collections";
import { withEngine } from "../../src/import/database";
import { exportCsv } from "../../src/import/export-csv";
import { importFile } from "../../src/import/import-file";
import { Weekday } from "../../src/model/clerks/calendar";
import { MAX_INT } from "../../src/model/limits";
import { fileOf, kit, scratchPath } from "./files";

const SYNTAX = [
  ..."|:\"'\\=+-@＝,; \t\n\r\u00a0\u2028\ufeff\u0085\u0308\ufffd\x1aaë😀",
  "\\n",
  "..",
  "7",
];
const WORDS = [
  "NULL",
  "null",
  "NA",
  "#N/A",
  "Total",
  "007",
  '="7"',
  '"a"',
  "id",
  "sep=;",
  "1.2E+11",
];

const anyText = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...SYNTAX, ...WORDS), maxLength: 4 }) },
  fc.constantFrom(...WORDS),
  fc.string({ unit: "binary" }).filter((it) => !it.includes("\0")),
);
const name = anyText.filter((it) => it.trim() !== "");
const list = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 3 });
const whole = (min: number, max = MAX_INT) => fc.integer({ min, max });
const country = fc.constantFrom("NA", "NO", "Denmark");
const instant = whole(0, 2 ** 26).map((minutes) => new Date(minutes * 60_000).toISOString());
const time = instant.map((it) => it.slice(11, 16));
const day = instant.map((it) => it.slice(0, 10));
const moment = fc.oneof(
  instant.map((it) => it.slice(0, 16)),
  day.map((it) => `${it}T00:00`),
);
const days = fc.oneof(
  fc.subarray(Object.values(Weekday), { minLength: 1 }),
  fc.array(fc.constantFrom(...Object.values(Weekday)), { minLength: 1 }),
);

const clerk = fc.record(
  {
    id: name,
    name,
    email: name,
    available: fc.boolean(),
    departments: list(name),
    countries: list(country),
    languages: list(name),
    skills: list(fc.record({ name, level: whole(1, 100) })),
    attributes: list(fc.record({ name, value: anyText })),
    capacity: whole(0),
    weight: whole(1),
    intake: fc.record({
      tasks: whole(1),
      perSeconds: fc.oneof(whole(1), fc.constantFrom(60, 5400, 7200, 86_400)),
    }),
    timeZone: fc.constantFrom("Europe/Oslo", "Etc/GMT+5"),
    shifts: list(fc.record({ days, from: time, to: time })),
    absences: list(
      fc
        .oneof(fc.tuple(day, day), fc.uniqueArray(moment, { minLength: 2, maxLength: 2 }))
        .map((both) => ({ from: both.sort()[0], to: both[1] })),
    ),
    wrapUpSeconds: whole(0, 3600),
    maxMissedOffers: whole(1),
  },
  { requiredKeys: ["id"] },
);
const account = fc.record({ id: name, name, country, department: name }, { requiredKeys: ["id"] });
const distinct = <T extends { id: string }>(record: fc.Arbitrary<T>) =>
  fc.uniqueArray(record, { selector: ({ id }) => id, minLength: 1, maxLength: 60, size: "max" });

const exported = async (kind: keyof typeof COLLECTIONS, db: string) =>
  text(await exportCsv(COLLECTIONS[kind], { db }));

test("whatever is stored comes back unchanged, and no cell is a formula", async () => {
  let guarded = 0;
  const property = fc.asyncProperty(
    distinct(clerk),
    distinct(account),
    async (clerks, accounts) => {
      const [source, copy] = [scratchPath("source.db"), scratchPath("copy.db")];
      await withEngine(source, async (engine) => {
        await engine.upsertClerks(
          clerks.map((it, at) => kit.check(ClerkInput, { ...it, deputyId: clerks[at + 1]?.id })),
        );
        await engine.upsertAccounts(
          accounts.map((it, at) => kit.check(AccountInput, { ...it, ownerId: clerks[at]?.id })),
        );
      });
      for (const kind of ["clerks", "accounts"] as const) {
        const csv = await exported(kind, source);
        const cells = parse(csv).flat();
        expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
        guarded += cells.filter((cell) => /^'[=+\-@＝]/.test(cell)).length;
        await importFile(COLLECTIONS[kind], fileOf(csv), { db: copy });
        const all = (db: string) => withEngine(db, (engine) => COLLECTIONS[kind].all(engine));
        expect(await all(copy)).toEqual(await all(source));
      }
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 15, endOnFailure: true });
  expect(guarded).toBeGreaterThan(10);
});

test("an export is plain to read", async () => {
  const db = scratchPath("allot.db");
  const csv = [
    "id,name,email,available,departments,countries,languages,skills,attributes,capacity,weight,intake,timeZone,shifts,absences,deputyId,wrapUpSeconds,maxMissedOffers",
    `007,'=Ann,,true,billing|sales,NA,en,vat:3,site:Oslo,0,1,5/1h,Europe/Oslo,"Mon-Fri 09:00-17:00|Sat,Sun 22:00-02:00",2026-07-01..2026-07-14,,30,2`,
    `"""Total""","a;=1",,false,,,,,,,2,,UTC,,,007,,`,
    "",
  ].join("\n");
  await importFile(COLLECTIONS.clerks, fileOf(csv), { db });
  expect(await exported("clerks", db)).toBe(csv);
  expect(await exported("accounts", db)).toBe("id,name,country,department,ownerId\n");
});

test("a database that is not there is an error, and is not created", async () => {
  const db = scratchPath("typo.db");
  await expect(exported("clerks", db)).rejects.toThrow(/^There is no database .*typo\.db\./);
  expect(existsSync(db)).toBe(false);
});
