import { isWrite } from "./support/http";
import { openZammadDesk } from "./support/zammad";

test("a poll with nothing to do writes nothing, and asks each side one question", async () => {
  const { site, desk, tracker } = await openZammadDesk(["ada", "bo"]);
  for (let count = 0; count < 4; count++) site.create();
  const connector = await desk.start();
  [tracker, desk.proxy].forEach((proxy) => proxy.take());
  await connector.next();
  expect([...tracker.take(), ...desk.proxy.take()].filter(isWrite)).toEqual([]);

  await connector.next();
  expect(tracker.take().map(({ body }) => body)).toEqual([expect.stringContaining("updated_at")]);
  expect(desk.proxy.take().map(({ body }) => body)).toEqual([expect.stringContaining("Events")]);
});

test("loads are put right before anything is routed, and the most urgent goes first", async () => {
  const { site, desk } = await openZammadDesk(["ada", "bo"], { capacity: 1 });
  const tickets = [
    site.create(),
    site.create({ priority: "3 high" }),
    site.create({ owner: "ada" }),
  ];
  const { lines } = await desk.once();
  expect(tickets.map(({ owner }) => owner)).toEqual(["-", "bo", "ada"]);
  expect(lines.at(-1)).toMatch(/^zammad:1: waits\. .*capacity/);
});

test("the ticket that a freed clerk gets is assigned in the same pass", async () => {
  const { site, desk } = await openZammadDesk(["ada"], { capacity: 1 });
  const [first, second] = [site.create(), site.create()];
  await desk.once();
  site.update(first, { state: "closed" });
  await desk.once();
  expect(second.owner).toBe("ada");
});

test("a dry run says what it would do, and changes nothing", async () => {
  const { site, desk, tracker } = await openZammadDesk(["ada"]);
  const closed = site.create();
  await desk.once();
  site.update(closed, { state: "closed" });
  site.user("bo");
  site.create({ owner: "bo" });
  site.create();
  [tracker, desk.proxy].forEach((proxy) => proxy.take());

  const { lines } = await desk.once({ once: false, dryRun: true, syncClerks: true });
  expect(lines).toEqual([
    "ada: would update the clerk.",
    "bo: would add the clerk.",
    "zammad:2: would count it as bo's, who has the ticket.",
    "zammad:1: would complete the task.",
    expect.stringMatching(/^zammad:3: would route it\. ada /),
  ]);
  expect([...tracker.take(), ...desk.proxy.take()].filter(isWrite)).toEqual([]);
});

test("what others set on a task stays, and so do their tasks", async () => {
  const { site, desk } = await openZammadDesk(["ada"]);
  await desk.mutate(`resolve(input: { auto: {} }, task: { id: "phone:zammad:1" }) { id }`);
  const ticket = site.create({ tags: ["old"] });
  await desk.once();
  const { attributes } = await desk.task("zammad:1");
  await desk.server.data(
    `mutation ($changes: TaskChanges!) { updateTask(id: "zammad:1", changes: $changes) { id } }`,
    { changes: { cost: 3, attributes: [...attributes, { name: "mood", value: "calm" }] } },
  );

  site.update(ticket, { tags: ["new"] });
  await desk.once();
  const names = (await desk.task("zammad:1")).attributes.map(({ name }) => name);
  expect(names.sort()).toEqual(["connector", "label:new", "mood"]);
  expect(await desk.loads()).toEqual({ ada: 4 });
});

test("if its attribute is erased, the tracker's assignee stands", async () => {
  const { site, desk } = await openZammadDesk(["ada", "bo"]);
  const ticket = site.create({ owner: "ada" });
  await desk.once();
  await desk.mutate(`updateTask(id: "zammad:1", changes: { attributes: [] }) { id }`);
  site.update(ticket, { owner: "bo" });
  await desk.once();
  expect([ticket.owner, await desk.stateOf("zammad:1")]).toEqual(["bo", "ASSIGNED bo"]);
});

test("text that Allot could not store is cut to fit", async () => {
  const { site, desk } = await openZammadDesk(["ada"]);
  site.create({ title: `a\0b\ud800${"c".repeat(10_000)}`, tags: ["x".repeat(255), "VIP", "vip"] });
  expect(await desk.once()).toMatchObject({ faults: 0 });
  expect((await desk.task("zammad:1")).title).toMatch(/^ab\ufffdc+$/);
});

test("it follows a log that has other tasks' events, from wherever it ends", async () => {
  const { site, desk, tracker } = await openZammadDesk(["ada", "bo"]);
  const others = (count: number) =>
    desk.mutate(
      `resolveBatch(input: { auto: {} }, tasks: [${"{},".repeat(count)}], mode: IN_ORDER) { id }`,
    );
  await others(37);
  const ticket = site.create({ owner: "ada" });
  const connector = await desk.start();
  await others(500);
  await desk.mutate(`assignTask(id: "zammad:1", clerkId: "bo") { id }`);
  tracker.take();
  await connector.next();
  expect(ticket.owner).toBe("bo");
  expect(tracker.take().filter(isWrite)).toHaveLength(1);
});

describe("a person wins", () => {
  test("over a move in Allot at the same time", async () => {
    const { site, desk } = await openZammadDesk(["ada", "bo", "cy"]);
    const ticket = site.create({ owner: "ada" });
    await desk.once();
    site.update(ticket, { owner: "bo" });
    await desk.mutate(`assignTask(id: "zammad:1", clerkId: "cy") { id }`);
    await desk.once();
    expect([ticket.owner, await desk.stateOf("zammad:1")]).toEqual(["bo", "ASSIGNED bo"]);
  });

  test("when they take the ticket while it is being routed", async () => {
    const { site, desk } = await openZammadDesk(["ada", "bo"]);
    const ticket = site.create();
    desk.proxy.once(
      ({ body }) => body.includes("writing"),
      (_, pass) => (site.update(ticket, { owner: "bo" }), pass()),
    );
    await desk.once();
    expect([ticket.owner, ticket.articles]).toEqual(["bo", []]);
    expect(await desk.loads()).toEqual({ ada: 0, bo: 1 });
  });

  test("when they move the task in Allot while the connector works on it", async () => {
    const { site, desk } = await openZammadDesk(["ada", "bo"]);
    const ticket = site.create();
    desk.proxy.once(
      ({ body }) => body.includes("writing"),
      (_, pass) => desk.mutate(`assignTask(id: "zammad:1", clerkId: "bo") { id }`).then(pass),
    );
    expect(await desk.once()).toMatchObject({ faults: 0 });
    expect([ticket.owner, ticket.articles.length]).toEqual(["bo", 1]);
  });

  test.each(["pending reminder", "closed"])(
    "after %s: their choice stays though that clerk is full, and Allot's own moves on",
    async (state) => {
      const { site, desk } = await openZammadDesk(["ada"]);
      const [chosen, routed] = [site.create({ owner: "ada" }), site.create()];
      await desk.once();
      for (const ticket of [chosen, routed]) site.update(ticket, { state });
      await desk.once();
      site.user("bo");
      await desk.upsert({ id: "ada", capacity: 0 }, { id: "bo", departments: ["Support"] });
      for (const ticket of [chosen, routed]) site.update(ticket, { state: "open" });
      await desk.once();
      expect([chosen.owner, routed.owner]).toEqual(["ada", "bo"]);
      expect(await desk.loads()).toEqual({ ada: 1, bo: 1 });
    },
  );

  test("when they clear the assignee of a ticket on hold", async () => {
    const { site, desk } = await openZammadDesk(["ada"]);
    const ticket = site.create({ owner: "ada", state: "pending reminder" });
    await desk.once();
    site.update(ticket, { owner: "-" });
    await desk.upsert({ id: "ada", available: false });
    await desk.once();
    site.update(ticket, { state: "open" });
    await desk.once();
    await desk.upsert({ id: "ada", available: true });
    await desk.once();
    expect([ticket.owner, await desk.stateOf("zammad:1")]).toEqual(["-", "QUEUED"]);
  });

  test("when they take a ticket and close it between two polls", async () => {
    const { site, desk } = await openZammadDesk(["ada", "bo"]);
    const ticket = site.create({ owner: "ada" });
    await desk.once();
    site.update(ticket, { owner: "bo", state: "closed" });
    await desk.once();
    expect(await desk.stateOf("zammad:1")).toBe("COMPLETED bo");
  });
});

test("a ticket on hold that nobody has is routed only when the hold ends", async () => {
  const { site, desk } = await openZammadDesk(["ada"]);
  const ticket = site.create({ state: "pending reminder" });
  await desk.once();
  expect([ticket.owner, await desk.stateOf("zammad:1")]).toEqual(["-", undefined]);
  site.update(ticket, { state: "open" });
  await desk.once();
  expect(ticket.owner).toBe("ada");
});

test("a ticket that nobody had is reopened for its new group, not its old one", async () => {
  const { site, desk } = await openZammadDesk(["ada"], { available: false });
  site.user("cy", { groups: { Sales: ["full"] } });
  const ticket = site.create();
  await desk.once();
  site.update(ticket, { state: "closed" });
  await desk.once();
  await desk.upsert({ id: "ada", available: true }, { id: "cy", departments: ["Sales"] });
  site.update(ticket, { state: "open", group: "Sales" });
  expect(await desk.once()).toMatchObject({ warnings: [] });
  expect(ticket.owner).toBe("cy");
});
