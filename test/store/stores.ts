import { randomBytes } from "node:crypto";
import { Store } from "../../src/store/store";
import { onPostgres } from "../support/databases";

const opened = [];
const databases = [];

/** A store that is closed when the test ends. */
export async function openStore(location) {
  const store = await Store.open(location);
  opened.push(store);
  return store;
}

/** The sentence with which a location is refused. */
export function refusalOf(location) {
  return openStore(location).then(
    () => "It was opened.",
    ({ message }) => message,
  );
}

/** The URL of a whole PostgreSQL database, for what a schema cannot show. */
export async function ownDatabase(encoding = "UTF8") {
  const name = `allot_test_${randomBytes(6).toString("hex")}`;
  await onPostgres(`create database ${name} encoding '${encoding}' locale 'C' template template0`);
  databases.push(name);
  return Object.assign(new URL(process.env.ALLOT_TEST_POSTGRES), { pathname: name }).href;
}

afterAll(async () => {
  for (const name of databases) await onPostgres(`drop database ${name} with (force)`);
});

afterEach(() => Promise.all(opened.splice(0).map((store) => store.close())));
