import { readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { allot, freshFolder, spawnServer } from "../support/cli";
import { DATABASES, freshDatabase } from "../support/databases";
import { until } from "../support/http";

const oneSentence = (pattern: string) => ({
  code: 1,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^.*${pattern}.*\n$`)),
});

/** Runs `work` while a port is taken by a listener that hangs up on every caller. */
async function withTakenPort(work: (port: number) => Promise<void>) {
  const listener = createServer((socket) => socket.destroy());
  await new Promise<void>((resolve) => listener.listen(0, "127.0.0.1", resolve));
  await work((listener.address() as { port: number }).port).finally(() => listener.close());
}

test("--demo prints a request that works, keeps to its own file, and stops on Ctrl-C", async () => {
  const cwd = freshFolder();
  const server = await spawnServer(["--demo"], { cwd });
  await until(() => server.output.stdout.includes("curl"));
  const [, url, body] = /curl (\S+) .* -d '(.*)'/.exec(server.output.stdout) ?? [];
  expect(url).toBe(`${server.url}/graphql`);
  expect((await server.post(`${body}`)).data.resolve.clerk).toEqual({ name: "Freja Holm" });

  const { code, stderr } = await server.stop("SIGINT");
  expect(code).toBe(0);
  expect(readdirSync(cwd)).toEqual(["allot-demo.db"]);
  for (const line of stderr.trim().split("\n")) expect(JSON.parse(line).level).toBe("info");
});

test("settings come from variables, and a flag beats its variable", async () => {
  const cwd = freshFolder();
  const env = {
    ALLOT_DEMO: "false",
    ALLOT_DB: "from-variable.db",
    ALLOT_LOG_LEVEL: "debug",
    ALLOT_CORS_ORIGIN: "https://a.example.com, https://b.example.com",
  };
  const server = await spawnServer(["--log-level", "silent"], { cwd, env });
  expect(await server.data("{ clerks { totalCount } }")).toEqual({ clerks: { totalCount: 0 } });
  const origin = "https://b.example.com";
  const { headers } = await fetch(`${server.url}/healthz`, { headers: { origin } });
  expect(headers.get("access-control-allow-origin")).toBe(origin);
  expect(await server.stop()).toMatchObject({ code: 0, stderr: "" });
  expect(readdirSync(cwd)).toEqual(["from-variable.db"]);
});

describe("one plain sentence says why it cannot start", () => {
  test("a port in use", () =>
    withTakenPort(async (port) => {
      expect(await allot(["serve", "--port", `${port}`])).toMatchObject(
        oneSentence(`${port}.*in use`),
      );
    }));

  test("a database that cannot be written", async () => {
    const cwd = freshFolder();
    writeFileSync(path.join(cwd, "plain"), "");
    expect(await allot(["serve", "--port", "0", "--db", "plain/allot.db"], { cwd })).toMatchObject(
      oneSentence("Cannot use the database plain/allot.db"),
    );
  });

  test("a PostgreSQL that hangs up, without its password", () =>
    withTakenPort(async (port) => {
      const db = `postgres://me:hunter2@127.0.0.1:${port}/a`;
      const result = await allot(["serve", "--port", "0", "--db", db]);
      expect(result).toMatchObject(oneSentence("Cannot use the database"));
      expect(result.stderr).not.toContain("hunter2");
    }));

  test("another host without a key", async () => {
    expect(await allot(["serve", "--port", "0", "--host", "0.0.0.0"])).toMatchObject(
      oneSentence("allot keys create"),
    );
  });
});

test("input nested 5,000 deep is refused under a 256 MB heap", async () => {
  const server = await spawnServer([], { env: { NODE_OPTIONS: "--max-old-space-size=256" } });
  const deep = (q: string) =>
    `{${q}sticky${q}:{${q}otherwise${q}:`.repeat(5000) + `{${q}match${q}:{}}` + "}}".repeat(5000);
  const query = "mutation ($it: StrategyInput!) { resolve(input: $it) { id } }";
  for (const answer of [
    await server.post(`{ "query": "${query}", "variables": { "it": ${deep('"')} } }`),
    await server.request(`mutation { resolve(input: ${deep("")}) { id } }`),
  ]) {
    expect(answer.errors).toMatchObject([
      { extensions: { code: "LIMIT_EXCEEDED", limit: "brackets" } },
    ]);
  }
  expect((await server.stop()).code).toBe(0);
});

test.each(DATABASES)("SIGTERM under load on %s stores exactly what it answered", async (kind) => {
  const args = ["--demo", "--db", await freshDatabase(kind)];
  const server = await spawnServer(args);
  const answered: string[] = [];
  const resolveUntilRefused = async () => {
    for (;;) {
      const answer = await server
        .data("mutation { resolve(input: { match: {} }) { id } }")
        .catch(() => {});
      if (!answer) return;
      answered.push(answer.resolve.id);
    }
  };
  const clients = Promise.all(Array.from({ length: 20 }, resolveUntilRefused));
  await until(() => answered.length > 100);
  expect((await server.stop("SIGTERM")).code).toBe(0);
  await clients;

  const restarted = await spawnServer(args);
  expect(await restarted.data("{ resolutions { totalCount } }")).toEqual({
    resolutions: { totalCount: answered.length },
  });
  await restarted.stop();
});
