import { github } from "../../src/connectors/github/github";
import { launch } from "../support/cli";
import { until } from "../support/http";
import { CLERKS, crashRepeatedly, OUTSIDER, type People, randomFrom } from "./support/crashes";
import { type Desk, openDesk } from "./support/desk";
import { type Gitea, giteaPath, startGitea } from "./support/gitea";
import { forward, isWrite, openProxy, serve } from "./support/http";
import { checkAgainstOpenapi } from "./support/openapi";

jest.setTimeout(120_000);

let gitea: Gitea;

/** A new repository, and an Allot with these clerks. `stranger` has no access to it. */
async function openRepository(name: string, clerks: object[], options: { comment?: boolean } = {}) {
  const api = (route: string, body?: object) =>
    gitea.api(route.replace(" ", ` /repos/acme/${name}`), body);
  await gitea.api("POST /user/repos", { name, private: true, auto_init: name === "shop" });
  for (const login of [...CLERKS, OUTSIDER])
    await api(`PUT /collaborators/${login}`, { permission: "write" });
  for (const label of ["team:web", "team:data", "skill:sql", "priority:5", "on-hold"]) {
    await api("POST /labels", { name: label, color: "#cccccc" });
  }
  const tracker = await openProxy(gitea.origin);
  const url = `${tracker.url}/api/v1`;
  const adapter = github({ url, token: gitea.token, owner: "acme", repo: name, ...options });
  const desk = await openDesk(clerks, adapter);
  const edit = (number: number | string, fields: object) => api(`PATCH /issues/${number}`, fields);
  const label = (number: number | string, ...labels: string[]) =>
    api(`PUT /issues/${number}/labels`, { labels });
  const create = async (fields: object = {}): Promise<number> =>
    (await api("POST /issues", { title: "Help", ...fields })).number;
  const assignees = async (number: number | string): Promise<string[]> =>
    ((await api(`GET /issues/${number}`)).assignees ?? []).map(({ login }) => login).sort();
  const idOf = (number: number) => `github:acme/${name}#${number}`;
  /** The assignees and the task's state, such as "ada | ASSIGNED ada". */
  const both = async (number: number) =>
    `${(await assignees(number)).join(" ") || "nobody"} | ${(await desk.stateOf(idOf(number))) ?? "no task"}`;
  return { api, tracker, url, desk, edit, label, create, assignees, idOf, both };
}

async function pass(desk: Desk) {
  expect(await desk.once()).toMatchObject({ faults: 0, warnings: [] });
}

(giteaPath ? describe : describe.skip)("against a real Gitea", () => {
  beforeAll(async () => {
    gitea = await startGitea([...CLERKS, OUTSIDER, "stranger"]);
  });
  afterAll(() => gitea?.stop());

  describe("one repository, through every kind of change", () => {
    let repo: Awaited<ReturnType<typeof openRepository>>;
    const pulls: number[] = [];

    beforeAll(async () => {
      const clerks = [
        { id: "ada", departments: ["web"], capacity: 1 },
        { id: "bo", departments: ["web"], capacity: 1 },
        { id: "CY", departments: ["data"], skills: [{ name: "sql" }], capacity: 1 },
      ];
      repo = await openRepository("shop", clerks);
      await repo.label(await repo.create({ title: "Cart is empty" }), "team:web");
      await repo.label(await repo.create({ assignees: ["ada"] }), "team:web");
      await repo.label(await repo.create(), "team:web");
      for (const head of ["one", "two"]) {
        await repo.api(`POST /contents/${head}`, { content: "", new_branch: head });
        pulls.push((await repo.api("POST /pulls", { title: head, head, base: "main" })).number);
      }
      // Gitea lists the newest first, so these push the three above onto the second page.
      for (let count = 0; count < 9; count++) await repo.create({ assignees: [OUTSIDER] });
      await pass(repo.desk);
    });
    afterEach(() => repo.tracker.take().forEach(checkAgainstOpenapi));

    test("an issue with no assignee is routed, with its own age", async () => {
      expect(repo.tracker.calls.some(({ path }) => path.includes("&page=2"))).toBe(true);
      const routed = [await repo.both(1), await repo.both(3)];
      expect(routed).toEqual(["bo | ASSIGNED bo", "nobody | QUEUED"]);
      const { created_at } = await repo.api("GET /issues/1");
      expect(await repo.desk.task(repo.idOf(1))).toMatchObject({
        title: "Cart is empty",
        department: "web",
        createdAt: new Date(created_at).toISOString(),
      });
    });

    test("one that a clerk already has counts towards their load", async () => {
      expect(await repo.both(2)).toBe("ada | ASSIGNED ada");
      expect(await repo.desk.loads()).toEqual({ ada: 1, bo: 1, CY: 0 });
    });

    test("one that someone outside the roster has is left alone, as are pull requests", async () => {
      expect(await repo.both(6)).toBe("guest | no task");
      for (const number of pulls) expect(await repo.both(number)).toBe("nobody | no task");
    });

    test("new labels update the task, and a waiting one goes to its new team", async () => {
      await repo.label(3, "team:data", "skill:sql", "priority:5");
      await pass(repo.desk);
      expect(await repo.both(3)).toBe("cy | ASSIGNED CY");
      const facts = { department: "data", priority: 5, skills: [{ name: "sql" }] };
      expect(await repo.desk.task(repo.idOf(3))).toMatchObject(facts);
    });

    test("a person's choice wins, even of a clerk who is full", async () => {
      await repo.edit(1, { assignees: ["ada"] });
      await pass(repo.desk);
      expect(await repo.both(1)).toBe("ada | ASSIGNED ada");
      expect(await repo.desk.loads()).toMatchObject({ ada: 2, bo: 0 });
    });

    test("when a person clears the assignee, it goes to someone else, or waits", async () => {
      await repo.edit(1, { assignees: [] });
      await repo.edit(3, { assignees: [] });
      await pass(repo.desk);
      expect([await repo.both(1), await repo.both(3)]).toEqual([
        "bo | ASSIGNED bo",
        "nobody | QUEUED",
      ]);
    });

    test("on hold it takes no capacity, and then it resumes", async () => {
      await repo.label(1, "team:web", "on-hold");
      await pass(repo.desk);
      expect(await repo.both(1)).toBe("bo | ON_HOLD bo");
      expect(await repo.desk.loads()).toMatchObject({ bo: 0 });
      await repo.label(1, "team:web");
      await pass(repo.desk);
      expect(await repo.both(1)).toBe("bo | ASSIGNED bo");
    });

    test("closing completes the task, or cancels it if it waited; reopening reopens it", async () => {
      for (const number of [1, 3]) await repo.edit(number, { state: "closed" });
      await pass(repo.desk);
      expect([await repo.both(1), await repo.both(3)]).toEqual([
        "bo | COMPLETED bo",
        "nobody | CANCELLED",
      ]);
      await repo.edit(1, { state: "open" });
      await pass(repo.desk);
      expect(await repo.both(1)).toBe("bo | ASSIGNED bo");
    });

    test("when Allot moves the task the assignee follows, and a second assignee stays", async () => {
      await repo.edit(1, { assignees: ["bo", OUTSIDER] });
      const connector = await repo.desk.start();
      await repo.desk.mutate(`assignTask(id: "${repo.idOf(1)}", clerkId: "ada") { id }`);
      await connector.next();
      expect(await repo.both(1)).toBe("ada guest | ASSIGNED ada");

      await repo.desk.upsert({ id: "bo", available: false });
      await repo.desk.mutate(`reassignTask(id: "${repo.idOf(2)}", excludeHolder: true) { id }`);
      await connector.next();
      expect(await repo.both(2)).toBe("nobody | QUEUED");
    });

    test("its own writes do not come back, and a poll asks only for what has changed", async () => {
      const connector = await repo.desk.start();
      [repo.tracker, repo.desk.proxy].forEach((proxy) => proxy.take());
      await connector.next();
      expect([...repo.tracker.calls, ...repo.desk.proxy.calls].filter(isWrite)).toEqual([]);
      expect(repo.tracker.calls.length).toBeGreaterThan(0);
      for (const { path } of repo.tracker.calls) expect(path).toMatch(/\/issues\?.*since=/);

      await repo.edit(2, { state: "closed" });
      await connector.next();
      expect(await repo.both(2)).toBe("nobody | CANCELLED");
    });

    test("an issue that is given to an outsider, or deleted, frees its clerk", async () => {
      await repo.edit(1, { assignees: [OUTSIDER] });
      const deleted = await repo.create({ assignees: ["bo"] });
      await pass(repo.desk);
      expect(await repo.desk.loads()).toEqual({ ada: 0, bo: 1, CY: 0 });
      await repo.api(`DELETE /issues/${deleted}`);
      await pass(repo.desk);
      expect(await repo.desk.loads()).toEqual({ ada: 0, bo: 0, CY: 0 });
      expect(await repo.both(1)).toBe("guest | CANCELLED ada");
    });
  });

  test("clerks who cannot be assigned are passed over, and no name becomes markup", async () => {
    const name = "@guest `x` **b** <b>c</b> [l](http://example.com) #1";
    const clerks = [{ id: "a-typo" }, { id: "stranger" }, { id: "bo", name }];
    const repo = await openRepository("names", clerks, { comment: true });
    await repo.create({ assignees: ["bo"] });
    const number = await repo.create({ title: name });
    expect((await repo.desk.once()).warnings).toHaveLength(2);
    expect(await repo.both(number)).toBe("bo | ASSIGNED bo");

    const comments = await repo.api(`GET /issues/${number}/comments`);
    expect(comments).toHaveLength(1);
    const render = (Text: string) =>
      gitea.api("POST /markdown", { Text, Mode: "comment", Context: "/acme/names" });
    expect(await render(name)).toMatch(/<a [^>]*guest/);
    const html = await render(comments[0].body);
    expect(html.match(/<\w+/g)).toEqual(["<p", "<code"]);
    expect(html).toContain("**b**");
    expect(html).toContain("would not take a-typo, stranger.");
    repo.tracker.take().forEach(checkAgainstOpenapi);
  });

  test("a wrong token or repository stops it at start", async () => {
    const { desk, url } = await openRepository("start", []);
    const start = (changes: object) =>
      desk.start({
        adapter: github({ url, token: gitea.token, owner: "acme", repo: "start", ...changes }),
      });
    await expect(start({ token: "wrong" })).rejects.toThrow(
      "Gitea does not accept the credentials.",
    );
    await expect(start({ repo: "strat" })).rejects.toThrow(
      "The token sees no repository acme/strat",
    );
    await expect(start({ url: gitea.origin })).rejects.toThrow(`in an API at ${gitea.origin}.`);
  });

  test("Gitea's own webhook prompts it", async () => {
    const repo = await openRepository("hooks", [{ id: "ada" }]);
    const connector = await repo.desk.start({
      listen: { host: "127.0.0.1", port: 0, secret: "secret" },
    });
    const config = {
      url: /at (\S+)/.exec(connector.lines[0]!)![1],
      content_type: "json",
      secret: "secret",
    };
    await repo.api("POST /hooks", { type: "gitea", active: true, events: ["issues"], config });
    const number = await repo.create();
    await until(() => connector.warnings.length > 0 || connector.lines.join().includes("assigned"));
    expect(await repo.both(number)).toBe("ada | ASSIGNED ada");
  });

  test("the command, killed at random and sent webhooks twice or never, ends in agreement", async () => {
    const repo = await openRepository(
      "kills",
      CLERKS.map((id) => ({ id })),
    );
    let listener: (() => string | undefined) | undefined;
    let deliveries = 0;
    const relay = await serve(async (call) => {
      for (let times = deliveries++ % 3; times > 0; times--) {
        const url = listener?.();
        if (url) await forward(url, call).catch(() => undefined);
      }
      return { status: 200 };
    });
    const config = { url: relay, content_type: "json", secret: "secret" };
    await repo.api("POST /hooks", { type: "gitea", active: true, events: ["issues"], config });

    const people: People = {
      idPrefix: "github:acme/kills#",
      create: async () => String(await repo.create()),
      assigneeOf: async (key) => (await repo.assignees(key))[0] ?? null,
      assign: (key, login) => repo.edit(key, { assignees: login ? [login] : [] }),
      async setState(key, state) {
        await repo.edit(key, { state: state === "closed" ? "closed" : "open" });
        await repo.label(key, ...(state === "on hold" ? ["on-hold"] : []));
      },
      keyWrittenBy: ({ method, path }) => (method === "PATCH" ? path.split("/").at(-1) : undefined),
    };
    const args = `connect github --repo acme/kills --policy triage --url ${repo.url} --server ${repo.desk.proxy.url} --listen 0 --interval 1`;
    const env = { GITHUB_TOKEN: gitea.token, GITHUB_WEBHOOK_SECRET: "secret" };
    const { kills, wrongs } = await crashRepeatedly({
      ...repo,
      people,
      random: randomFrom(1),
      rounds: 5,
      actionsPerRound: 4,
      launch() {
        repo.tracker.take();
        const { child, output, exited } = launch(args.split(" "), { env });
        listener = () => /webhooks at (\S+)/.exec(output.stdout)?.[1];
        const hasPolledAgain = () => repo.tracker.calls.some(({ path }) => path.includes("since="));
        return {
          idle: until(() => child.killed || child.exitCode !== null || hasPolledAgain()),
          async kill() {
            listener = undefined;
            child.kill("SIGKILL");
            expect(await exited).toMatchObject({ signal: "SIGKILL" });
          },
        };
      },
    });
    expect(wrongs).toEqual([]);
    expect(kills).toBeGreaterThan(1);
    expect(deliveries).toBeGreaterThan(2);
  });
});
