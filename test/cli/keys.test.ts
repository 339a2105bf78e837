import { existsSync } from "node:fs";
import { allot, spawnServer } from "../support/cli";
import { DATABASES, freshDatabase } from "../support/databases";
import { clientWithKey, until } from "../support/http";
import { openServer } from "../support/server";

describe.each(DATABASES)("allot keys on %s", (kind) => {
  test("creates, lists and revokes a key beside a live server", async () => {
    const db = await freshDatabase(kind);
    const keys = (...args: string[]) => allot(["keys", ...args, "--db", db]);
    const server = await spawnServer(["--db", db]);
    await server.data("{ __typename }");

    const { code, stdout } = await keys("create", "desk", "--role", "reader", "--profile", "eu");
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^allot_[\w-]{43}\n$/)]);
    const client = clientWithKey(server.url, stdout.trim());
    expect((await client.request(`mutation { removeClerk(id: "a") }`)).errors).toMatchObject([
      { extensions: { code: "FORBIDDEN" } },
    ]);
    expect(await keys("create", "desk", "--role", "admin")).toMatchObject({
      code: 1,
      stdout: "",
      stderr: 'There is already a key named "desk". Revoke it, or choose another name.\n',
    });
    expect(await keys("revoke", "dsk")).toMatchObject({
      code: 1,
      stderr: 'There is no active key named "dsk". Did you mean "desk"?\n',
    });

    expect((await keys("revoke", "desk")).code).toBe(0);
    await until(async () => (await client.request("{ __typename }")).status === 401);
    expect((await keys("create", "desk", "--role", "admin")).code).toBe(0);
    expect((await keys("list")).stdout).toMatch(
      /^NAME +ROLE +PROFILE +CREATED +REVOKED +CLERK\ndesk +reader +eu +\S+Z +\S+Z +-\ndesk +admin +- +\S+Z +- +-\n$/,
    );
    await server.stop();
  });
});

test("a SQLite file that is not there is made only for a new key, and not silently", async () => {
  const db = await freshDatabase();
  for (const words of ["keys list", "keys revoke desk", "webhooks list"]) {
    expect(await allot([...words.split(" "), "--db", db])).toMatchObject({
      code: 1,
      stderr: `There is no database ${db}. Name one with --db.\n`,
    });
  }
  expect(existsSync(db)).toBe(false);

  const create = (name: string) => allot(["keys", "create", name, "--role", "admin", "--db", db]);
  expect((await create("first")).stderr).toContain(`Created the database ${db}.`);
  expect((await create("second")).stderr).not.toContain("Created");
});

test("a clerk's key needs the role, the clerk's id, and that clerk on the roster", async () => {
  const db = await freshDatabase();
  const server = await openServer({ db });
  await server.engine.upsertClerks([{ id: "Ada" }]);
  const create = (flags: string) =>
    allot(["keys", "create", "ada", ...flags.split(" "), "--db", db]);
  for (const flags of ["--role clerk", "--role admin --clerk Ada"]) {
    expect(await create(flags)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("go together"),
    });
  }
  expect(await create("--role clerk --clerk ada")).toMatchObject({
    code: 1,
    stderr: 'There is no clerk "ada". Did you mean "Ada"?\n',
  });
  const client = clientWithKey(
    server.url,
    (await create("--role clerk --clerk Ada")).stdout.trim(),
  );
  expect(await client.data("{ viewer { name role clerk { id } } }")).toEqual({
    viewer: { name: "ada", role: "clerk", clerk: { id: "Ada" } },
  });
  expect((await allot(["keys", "list", "--db", db])).stdout).toMatch(/\nada +clerk .* Ada\n$/);
  await server.close();
});
