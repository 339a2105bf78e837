import { once } from "node:events";
import { createServer } from "node:net";
import { messageOf } from "../../src/model/errors";
import { describeLocation } from "../../src/store/backends/location";
import { parametersOf, urlsToTry } from "../../src/store/backends/postgres-url";
import { refusalOf } from "./stores";

test.each([
  ["postgres://allot:secret@db:5432/allot", "postgres://db:5432/allot"],
  ["postgresql://db/allot?password=secret", "postgresql://db/allot"],
  ["postgres://allot:se/cret@db/allot", "at the given URL"],
  ["postgres://allot:12#secret@db/allot", "at the given URL"],
  ["postgres://allot:s@ecret@db/allot", "postgres://db/allot"],
  ["postgres:/allot:secret@db/allot", "at the given URL"],
  ["data/allot.db", "data/allot.db"],
])("%s is shown as %s", (location, shown) => {
  expect(describeLocation(location)).toBe(shown);
});

test.each([
  "mysql://allot:secret@db/allot",
  "postgres:/allot:secret@db/allot",
  " postgres://allot:secret@db/allot",
  "jdbc:postgresql://db/allot?password=secret",
  "host=db dbname=allot password=secret",
  "host=db dbname=allot",
  "dbname = allot",
])("%s is not taken for a file, and its password is not repeated", async (location) => {
  const message = await refusalOf(location);
  expect(message).toMatch(/: give a file or a postgres:\/\/ URL\.$/);
  expect(message).not.toContain("secret");
});

test.each([
  ["postgres://allot:secret@127.0.0.1:1,127.0.0.1:2/allot", "several hosts are not supported"],
  ["postgres://127.0.0.1,127.0.0.2/allot", "several hosts are not supported"],
  ["postgres:///allot?host=127.0.0.1,127.0.0.2", "several hosts are not supported"],
  ["postgres://127.0.0.1:1/?dbname=allot", "the parameter dbname is not supported"],
  ["postgres://127.0.0.1:1/allot?sslmode=required", "sslmode must be one of disable, allow,"],
])("%s is refused: %s", async (location, reason) => {
  const message = await refusalOf(location);
  expect(message).toContain(reason);
  expect(message).not.toContain("secret");
});

test.each([
  ["a:b,c@db/allot", ["disable", "require"]],
  ["db/allot?sslmode=prefer", ["require", "disable"]],
  ["db/allot?sslmode=verify-ca", ["verify-full"]],
  ["db/allot?sslrootcert=system", ["verify-full"]],
  ["a@/allot?host=/run/postgresql&sslmode=require", ["disable"]],
  ["db/allot?ssl=true", [undefined]],
])("postgres://%s is tried with the modes %j", (rest, modes) => {
  const urls = urlsToTry(`postgres://${rest}`);
  expect(urls.map((url) => parametersOf(url).getAll("sslmode").at(-1))).toEqual(modes);
});

test("a server that hangs up is named without the password", async () => {
  const server = createServer((socket) => socket.resume().end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  const place = `127.0.0.1:${server.address().port}/allot`;
  const message = await refusalOf(`postgres://allot:secret@${place}`);
  server.close();
  expect(message).toBe(
    `Cannot use the database postgres://${place}: Connection terminated unexpectedly.`,
  );
});

test("a host whose every address refuses has a reason, although Node gives it no message", () => {
  const refusals = ["::1", "127.0.0.1"].map((it) => new Error(`connect ECONNREFUSED ${it}`));
  expect(messageOf(new AggregateError(refusals))).toBe("connect ECONNREFUSED ::1");
});
