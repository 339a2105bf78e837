import { until } from "../support/http";
import { type Call, forward, isWrite, postZammadWebhook, type Reply } from "./support/http";
import { openZammadDesk } from "./support/zammad";

const isPut = ({ method }: Call) => method === "PUT";
const DATE = "Mon, 03 Mar 2025 09:00:00 GMT";
const RESET = String(Date.parse(DATE) / 1000 + 900);

test.each<[string, Reply | null, number]>([
  ["a dropped connection", null, 1000],
  ["a proxy's error page", { status: 502, body: "<html>" }, 1000],
  ["Retry-After in seconds", { status: 429, headers: { "retry-after": "120" } }, 120_000],
  [
    "Retry-After as a date",
    { status: 503, headers: { date: DATE, "retry-after": "Mon, 03 Mar 2025 09:05:00 GMT" } },
    300_000,
  ],
  [
    "a quota that is used up",
    {
      status: 403,
      headers: { date: DATE, "x-ratelimit-remaining": "0", "x-ratelimit-reset": RESET },
    },
    900_000,
  ],
  ["a rate limit with no time", { status: 403, body: { message: "secondary rate limit" } }, 60_000],
])("after %s it waits, and carries on", async (_, reply, wait) => {
  const { site, desk, tracker } = await openZammadDesk(["ada"]);
  const tickets = [site.create(), site.create()];
  tracker.once(isPut, () => reply);
  expect(await desk.once()).toMatchObject({ faults: 0, waits: [wait] });
  expect(tickets.map(({ owner, articles }) => `${owner} ${articles.length}`)).toEqual([
    "ada 1",
    "ada 1",
  ]);
});

test("it sends nothing more once an answer says that the quota is used up", async () => {
  const { site, desk, tracker } = await openZammadDesk(["ada"]);
  const ticket = site.create();
  tracker.once(
    ({ path }) => path.includes("ticket_history"),
    async (_, pass) => ({
      ...(await pass()),
      headers: { date: DATE, "x-ratelimit-remaining": "0", "x-ratelimit-reset": RESET },
    }),
  );
  const connector = await desk.start();
  expect(tracker.calls.at(-1)!.path).toContain("ticket_history");
  expect(connector.waits[0]).toBeGreaterThan(800_000);
  await connector.next();
  expect(ticket.owner).toBe("ada");
});

test("a side that never answers is given up on, and tried again", async () => {
  const { desk, tracker } = await openZammadDesk(["ada"]);
  desk.proxy.intercept = tracker.intercept = () => new Promise(() => {});
  await expect(desk.once({ timeoutMs: 10 })).rejects.toThrow("Allot did not answer in 0.01 s.");
});

test("a write is not repeated if a person takes the ticket during the wait", async () => {
  const { site, desk, tracker } = await openZammadDesk(["ada", "bo"]);
  const ticket = site.create();
  tracker.once(isPut, () => (site.update(ticket, { owner: "bo" }), { status: 429 }));
  await desk.once();
  expect([ticket.owner, await desk.stateOf("zammad:1")]).toEqual(["bo", "ASSIGNED bo"]);
});

test("while Allot is down it waits longer each time, and then loses nothing", async () => {
  const { site, desk } = await openZammadDesk(["ada"]);
  const connector = await desk.start();
  const ticket = site.create();
  desk.proxy.intercept = () => null;
  for (let tries = 0; tries < 8; tries++) await connector.next();
  expect(connector.waits.slice(1).map((ms) => ms / 1000)).toEqual([1, 2, 4, 8, 16, 32, 60, 60]);

  desk.proxy.intercept = undefined;
  await connector.next();
  expect(ticket.owner).toBe("ada");
});

test("it may be started before either side is up", async () => {
  const { site, desk, tracker } = await openZammadDesk(["ada"]);
  const ticket = site.create();
  tracker.intercept = () => ({ status: 500 });
  const connector = await desk.start();
  tracker.intercept = undefined;
  await connector.next();
  expect(ticket.owner).toBe("ada");
});

test("a ticket that fails is reported, holds up no other, and is tried less and less", async () => {
  const { site, desk, tracker } = await openZammadDesk(["ada"]);
  const [broken, fine] = [site.create(), site.create()];
  const refusal = { status: 422, body: { error: "Missing required value for field 'area'!" } };
  tracker.intercept = (call, pass) => (isPut(call) && call.path.includes("/1?") ? refusal : pass());
  const connector = await desk.start();
  expect(fine.owner).toBe("ada");
  expect(connector.warnings).toEqual([expect.stringMatching(/^zammad:1: .* 422: .*'area'/)]);

  for (let poll = 0; poll < 6; poll++) await connector.next();
  expect(connector.warnings).toHaveLength(3);
  tracker.intercept = undefined;
  await connector.next();
  expect(broken.owner).toBe("ada");
});

test("a ticket that Allot cannot route is reported, and counted", async () => {
  const { site, desk } = await openZammadDesk(["ada"]);
  const [, fine] = [site.create({ escalation_at: "some day" }), site.create()];
  const warnings = [expect.stringMatching(/^zammad:1: Allot: /)];
  expect(await desk.once()).toMatchObject({ faults: 1, warnings });
  expect(fine.owner).toBe("ada");
});

test("a ticket that always times out holds up no other", async () => {
  const { site, desk, tracker } = await openZammadDesk(["ada"]);
  const [, fine] = [site.create(), site.create()];
  tracker.intercept = (call, pass) => (call.path.includes("history/1?") ? { status: 504 } : pass());
  const connector = await desk.start();
  await connector.next();
  expect(fine.owner).toBe("ada");

  const later = site.create();
  for (let tries = 0; tries < 7; tries++) await connector.next();
  expect(later.owner).toBe("ada");
});

describe("webhooks", () => {
  async function listening() {
    const both = await openZammadDesk(["ada"]);
    const listen = { host: "127.0.0.1", port: 0, secret: "secret" };
    const connector = await both.desk.start({ listen });
    return { ...both, connector, url: /at (\S+)/.exec(connector.lines[0]!)![1]! };
  }

  test("one prompts a look at its ticket, and nothing else in it is believed", async () => {
    const { site, desk, tracker, connector, url } = await listening();
    const ticket = site.create();
    const body = JSON.stringify({ ticket: { id: ticket.id, state: "closed" } });
    expect(await postZammadWebhook(url, "secret", body)).toBe(202);
    await connector.paused();
    expect(await desk.stateOf("zammad:1")).toBe("ASSIGNED ada");

    [tracker, desk.proxy].forEach((proxy) => proxy.take());
    await postZammadWebhook(url, "secret", body);
    await connector.paused();
    expect([...tracker.take(), ...desk.proxy.take()].filter(isWrite)).toEqual([]);
  });

  test.each(["payload=%7B%7D", `"${"x".repeat(2_000_000)}"`])(
    "one that names no ticket prompts a poll (%#)",
    async (body) => {
      const { site, url } = await listening();
      const ticket = site.create();
      expect(await postZammadWebhook(url, "secret", body)).toBe(202);
      await until(() => ticket.owner === "ada");
    },
  );

  test("one with a wrong signature, or none, is refused", async () => {
    const { site, tracker, connector, url } = await listening();
    const body = JSON.stringify({ ticket: site.create() });
    tracker.take();
    expect(await postZammadWebhook(url, "guess", body)).toBe(401);
    expect(await forward(url, { method: "POST", path: "/", headers: {}, body })).toMatchObject({
      status: 401,
    });
    await connector.paused();
    expect(tracker.take()).toEqual([]);
  });

  test("a port that is taken stops the connector", async () => {
    const { desk, url } = await listening();
    const listen = { host: "127.0.0.1", port: Number(new URL(url).port), secret: "secret" };
    await expect(desk.start({ listen })).rejects.toThrow(/^Cannot listen .*EADDRINUSE/);
  });
});
