import { sql } from "kysely";
import { createLookups } from "../../src/engine/planning/lookups";
import { isPostgresUrl } from "../../src/store/backends/location";
import { emptyDatabase } from "../support/databases";
import { openEngine } from "../support/engine";

export const ANYONE = { match: {} };
export const BILLING = { department: { department: "billing" } };
export const SALES = { department: { department: "sales" } };

export const only = (id) => ({ clerk: { id } });
export const billing = (id, more = {}) => ({ id, departments: ["billing"], ...more });
export const range = (length) => Array.from({ length }, (_, index) => index);

/** An engine on a database of its own, with these clerks. */
export async function openOffice(kind, clerks = [], options = {}) {
  const office = await openEngine({ db: await emptyDatabase(kind), ...options });
  await office.clerks(...clerks);
  return office;
}

/** Each task's stored status and clerk, such as "ASSIGNED A". */
export function states(office, ...ids) {
  return Promise.all(
    ids.map(async (id) => {
      const { status, clerkId } = await office.task(id);
      return [status, clerkId].filter(Boolean).join(" ");
    }),
  );
}

/** A task's events, such as "TASK_OFFERED B from A". */
export async function story(office, id) {
  return (await office.events())
    .filter(({ taskId }) => taskId === id)
    .map(({ type, clerkId, previousClerkId }) =>
      [type, clerkId, previousClerkId && `from ${previousClerkId}`].filter(Boolean).join(" "),
    );
}

/** The counted reasons of a decision's first step. */
export function reasons({ explanation }) {
  return Object.fromEntries(explanation.steps[0].rejections.map((it) => [it.reason, it.count]));
}

/** How often each value occurs. */
export function tally(values) {
  const counts = {};
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}

/** Sends `count` requests one after the other, and gives who got each. */
export async function inTurn(office, count, input, task?) {
  const clerks = [];
  while (clerks.length < count) clerks.push(await office.who(input, task));
  return clerks;
}

/** The number of commits that changed something. */
export async function commits(office) {
  const { db } = office.engine.store;
  return (await db.selectFrom("revisions").select("revision").execute()).length;
}

export function refusal(code, words = "") {
  return { extensions: { code }, message: expect.stringContaining(words) };
}

/** Makes the database say that it is full at the last statement of every turn, until it is mended. */
export async function breakCommits(store, location) {
  const trigger = "create trigger broken before insert on revisions";
  const [broken, mended] = isPostgresUrl(location)
    ? [
        [
          "create function fail() returns trigger language plpgsql as 'begin raise disk_full; end'",
          `${trigger} execute function fail()`,
        ],
        ["drop function fail cascade"],
      ]
    : [
        // A table that has used its last row id is "full".
        [
          "create table spent (id integer primary key autoincrement)",
          "insert into spent values (9223372036854775807)",
          `${trigger} begin insert into spent values (null); end`,
        ],
        ["drop trigger broken", "drop table spent"],
      ];
  const execute = (statements) =>
    store.write(async (db) => {
      for (const statement of statements) await sql.raw(statement).execute(db);
    });
  await execute(broken);
  return () => execute(mended);
}

/** Look-ups that read at once, but whose answers are held back until `release` is called. */
export function heldLookups(office, kind) {
  const real = createLookups(office.engine.store.db);
  let release, onRead;
  const released = new Promise((resolve) => (release = resolve));
  const hasRead = new Promise((resolve) => (onRead = resolve));
  const held = async (...key) => {
    const found = await real[kind](...key);
    onRead();
    await released;
    return found;
  };
  return { lookups: { ...real, [kind]: held }, hasRead, release };
}
