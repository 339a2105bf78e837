// What GitHub does and Gitea does not. The stand-in's answers are the examples in GitHub's own
// description, and every request is checked against it.
import { github } from "../../src/connectors/github/github";
import { asCodeSpan, ticketOf } from "../../src/connectors/github/issue";
import { openDesk } from "./support/desk";
import { type Call, openProxy, type Reply, serve } from "./support/http";
import { checkAgainstOpenapi, description } from "./support/openapi";

const { examples } = description.components;
const { pull_request: PULL_REQUEST, ...ISSUE } = examples.issue.value;
const operations = new Set<string>();

async function openGithub(logins: string[], options: { comment?: boolean } = {}) {
  const issues: Record<string, unknown>[] = [];
  const site = {
    repository: {
      ...examples["full-repository-default-response"].value,
      full_name: "Acme/Shop",
      permissions: { pull: true, push: true },
    },
    assignable: logins,
    comments: [] as { body: string }[],
    timeline: [] as { number: number; event: string }[],
    create(fields: object = {}) {
      const issue = { ...ISSUE, number: issues.length + 1, labels: [], assignees: [], ...fields };
      issues.push(issue);
      return issue;
    },
  };

  function answer(call: Call): Reply {
    const operation = checkAgainstOpenapi(call);
    operations.add(operation);
    const { pathname, searchParams } = new URL(call.path, "http://github.test");
    const issue = issues[Number(pathname.split("/")[5]) - 1]!;
    const paged = (items: unknown[]): Reply => {
      const [page, size] = [
        Number(searchParams.get("page") ?? 1),
        Number(searchParams.get("per_page")),
      ];
      searchParams.set("page", String(page + 1));
      const link = `<https://github.test/repositories/1/issues?${searchParams}>; rel="next"`;
      const body = items.slice((page - 1) * size, page * size);
      return { status: 200, body, headers: items.length > page * size ? { link } : {} };
    };
    switch (operation) {
      case "repos/get":
        return { status: 200, body: site.repository };
      case "issues/list-for-repo":
        return paged(issues.filter(({ goneWith }) => !goneWith));
      case "issues/list-events-for-timeline":
        return paged(site.timeline.filter(({ number }) => number === issue.number));
      case "issues/list-assignees":
        return paged(site.assignable.map((login) => ({ login })));
      case "issues/list-comments":
        return paged(site.comments);
      case "issues/create-comment":
        site.comments.push(JSON.parse(call.body));
        return { status: 201, body: examples["issue-comment"].value };
      case "issues/update": {
        const taken = site.assignable.filter((it) => JSON.parse(call.body).assignees.includes(it));
        issue.assignees = taken.map((login) => ({ ...ISSUE.user, login }));
        if (taken.length > 0)
          site.timeline.push({ number: Number(issue.number), event: "assigned" });
      }
    }
    return issue.goneWith
      ? { status: Number(issue.goneWith), body: {} }
      : { status: 200, body: issue };
  }

  const tracker = await openProxy(await serve(answer));
  const adapter = github({
    url: tracker.url,
    token: "token",
    owner: "acme",
    repo: "shop",
    ...options,
  });
  return {
    site,
    tracker,
    desk: await openDesk(
      logins.map((id) => ({ id })),
      adapter,
    ),
  };
}

const loginsOf = (issue) => issue.assignees.map(({ login }) => login);
const isPatch = ({ method }: Call) => method === "PATCH";

test("it pages past pull requests, and names tasks as GitHub spells the repository", async () => {
  const { site, desk } = await openGithub(["ada"]);
  for (let count = 0; count < 100; count++) site.create({ pull_request: PULL_REQUEST });
  const issue = site.create();
  const connector = await desk.start();
  await connector.next();
  expect(loginsOf(issue)).toEqual(["ada"]);
  expect(await desk.stateOf("github:Acme/Shop#101")).toBe("ASSIGNED ada");
  expect(await desk.loads()).toEqual({ ada: 1 });
});

test.each([
  ["drops silently", undefined],
  ["refuses", { status: 422, body: { message: "Validation Failed" } }],
])("a login that GitHub %s is passed over, and the comment says so", async (_, refusal) => {
  const { site, desk, tracker } = await openGithub(["ada", "bo"], { comment: true });
  site.assignable = ["bo"];
  if (refusal) tracker.once(isPatch, () => refusal);
  const issue = site.create();
  await desk.once();
  expect(loginsOf(issue)).toEqual(["bo"]);
  expect(site.comments).toEqual([{ body: expect.stringContaining("would not take ada") }]);
});

test.each([301, 404, 410])("an issue that answers %i frees its clerk", async (status) => {
  const { site, desk } = await openGithub(["ada"]);
  const issue = site.create();
  await desk.once();
  issue.goneWith = status;
  await desk.once();
  expect(await desk.stateOf("github:Acme/Shop#1")).toBe("CANCELLED ada");
});

test("of issues opened in the same second, the first is routed first", async () => {
  const { site, desk, tracker } = await openGithub(["ada"]);
  await desk.upsert({ id: "ada", capacity: 1 });
  const issues = [site.create(), site.create()];
  tracker.once(
    ({ path }) => path.includes("state=open"),
    () => ({ status: 200, body: issues.toReversed() }),
  );
  await desk.once();
  expect(issues.map(loginsOf)).toEqual([["ada"], []]);
});

test("a comment is posted once, whether the first try was refused or its answer lost", async () => {
  for (const isLost of [false, true]) {
    const { site, desk, tracker } = await openGithub(["ada"], { comment: true });
    site.create();
    tracker.once(
      ({ method }) => method === "POST",
      (_, pass) => (isLost ? pass().then(() => null) : { status: 429 }),
    );
    await desk.once();
    expect(site.comments).toHaveLength(1);
  }
});

test("an issue that takes no comment is still assigned", async () => {
  const { site, desk, tracker } = await openGithub(["ada"], { comment: true });
  const issue = site.create();
  const locked = { status: 403, body: { message: "Issue is locked" } };
  tracker.intercept = (call, pass) => (call.method === "POST" ? locked : pass());
  expect(await desk.once()).toMatchObject({
    faults: 0,
    warnings: [expect.stringContaining("locked")],
  });
  expect(loginsOf(issue)).toEqual(["ada"]);
});

test("an assignee whom a person took off, unseen, is not written again", async () => {
  const { site, desk, tracker } = await openGithub(["ada", "bo"]);
  const issue = site.create();
  tracker.once(isPatch, (_, pass) => pass().then(() => ((issue.assignees = []), null)));
  await desk.once();
  expect(loginsOf(issue)).toEqual(["bo"]);
});

test("it makes at most 80 writes a minute", async () => {
  const { tracker, site } = await openGithub(["ada"]);
  let now = 0;
  const adapter = github({ url: tracker.url, token: "token", owner: "acme", repo: "shop" });
  const issues = await adapter.open(fetch, () => now);
  const ticket = ticketOf(site.create())!;
  for (; now < 8000; now += 100) await issues.assign(ticket, ["ada"], "");
  await expect(issues.assign(ticket, ["ada"], "")).rejects.toMatchObject({ retryAfterMs: 52_000 });
  now += 52_000;
  expect(await issues.assign(ticket, [], "")).toMatchObject({ assignees: [] });
});

test.each([
  [{ has_issues: false }, "acme/shop has its issues turned off."],
  [{ archived: true }, "acme/shop is archived."],
  [{ permissions: { pull: true } }, "The token may not assign issues in acme/shop."],
])("a repository with %j stops it at start", async (fields, message) => {
  const { site, desk } = await openGithub(["ada"]);
  Object.assign(site.repository, fields);
  await expect(desk.start()).rejects.toThrow(message);
});

test("the tests above made every request that the adapter has, and the check can fail", () => {
  expect(operations.size).toBe(8);
  const check =
    (method: string, path: string, body = "") =>
    () =>
      checkAgainstOpenapi({ method, path: `/repos/a/b${path}`, headers: {}, body });
  expect(check("GET", "/issues?limit=50")).toThrow("no parameter limit");
  expect(check("GET", "/issues?since=yesterday")).toThrow("date-time");
  expect(check("PATCH", "/issues/1", '{"assignees":"ada"}')).toThrow("must be array");
});

test("labels give the facts, in any letter case, and others are only labels", () => {
  const labels = [
    "Team: Web Shop",
    "priority:2",
    "Priority/7",
    "priority:high",
    "priority:99999999999",
    "team:",
    "On-Hold",
  ];
  expect(ticketOf({ ...ISSUE, labels })).toMatchObject({
    department: "Web Shop",
    priority: 7,
    state: "on hold",
  });
});

test("a code span cannot be ended from within", () => {
  expect(asCodeSpan("a `` b\n\n# c @d")).toBe("``` a `` b # c @\u200bd ```");
});
