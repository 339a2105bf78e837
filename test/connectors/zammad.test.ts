import { isWrite, postZammadWebhook } from "./support/http";
import { openZammadDesk } from "./support/zammad";

describe("tickets", () => {
  test("a new one gets an owner and an internal note, and its task gets its facts", async () => {
    const { site, desk } = await openZammadDesk(["ada"], { skills: [{ name: "vpn" }] });
    const escalation_at = "2025-03-04T12:00:00.000Z";
    const tags = ["vip", "skill:vpn"];
    const ticket = site.create({ title: "No VPN", priority: "3 high", escalation_at, tags });

    expect(await desk.once()).toMatchObject({ faults: 0, warnings: [] });
    expect(ticket.owner).toBe("ada");
    expect(ticket.articles).toEqual([
      {
        type: "note",
        internal: true,
        content_type: "text/plain",
        body: expect.stringMatching(/^Allot: ada .*free/),
      },
    ]);
    expect(await desk.task("zammad:1")).toMatchObject({
      status: "ASSIGNED",
      title: "No VPN",
      department: "Support",
      priority: 3,
      createdAt: ticket.created_at,
      dueAt: escalation_at,
      skills: [{ name: "vpn" }],
      attributes: expect.arrayContaining([{ name: "label:vip", value: "true" }]),
    });
  });

  test("a state counts by its type, whatever the site calls it", async () => {
    const { site, desk } = await openZammadDesk(["ada"]);
    const ticket = site.create();
    const connector = await desk.start();
    for (const [state, expected] of [
      ["pending reminder", "ON_HOLD ada"],
      ["open", "ASSIGNED ada"],
      ["pending close", "ON_HOLD ada"],
      ["solved", "COMPLETED ada"],
      ["open", "ASSIGNED ada"],
      ["merged", "CANCELLED ada"],
    ]) {
      site.update(ticket, { state });
      await connector.next();
      expect([state, await desk.stateOf("zammad:1")]).toEqual([state, expected]);
    }
  });

  test("one that moves to a group that its owner lacks goes to a clerk of that group", async () => {
    const { site, desk } = await openZammadDesk(["ada", "bo"]);
    site.user("cy", { groups: { Sales: ["full"] } });
    await desk.upsert({ id: "cy", departments: ["Sales"] });
    const ticket = site.create({ owner: "ada" });
    await desk.once();

    site.update(ticket, { group: "Sales" });
    expect(ticket.owner).toBe("-");
    await desk.once();
    expect(ticket.owner).toBe("cy");
    expect(await desk.loads()).toEqual({ ada: 0, bo: 0, cy: 1 });
  });

  test("one that is deleted, or moves out of the token's sight, frees its clerk", async () => {
    const { site, desk } = await openZammadDesk(["ada"]);
    const [deleted, moved] = [site.create(), site.create()];
    const connector = await desk.start();
    expect(await desk.loads()).toEqual({ ada: 2 });

    site.tickets.delete(deleted.id);
    site.update(moved, { group: "Board" });
    for (let poll = 0; poll < 20; poll++) await connector.next();
    expect(await desk.loads()).toEqual({ ada: 0 });
  });

  test("none counts as gone when the token has lost its permission", async () => {
    const { site, desk } = await openZammadDesk(["ada", "bo"]);
    const ticket = site.create({ owner: "ada" });
    const listen = { host: "127.0.0.1", port: 0, secret: "secret" };
    const connector = await desk.start({ listen });
    site.permissions = [];
    const url = /at (\S+)/.exec(connector.lines[0]!)![1]!;
    await postZammadWebhook(url, "secret", JSON.stringify({ ticket }));
    await connector.paused();
    expect(connector.warnings).toEqual([expect.stringContaining("lacks the permission")]);
    expect(await desk.stateOf("zammad:1")).toBe("ASSIGNED ada");
  });

  test("more than a page of them are all read", async () => {
    const { site, desk, tracker } = await openZammadDesk(["ada"]);
    site.user("guest");
    for (let count = 0; count < 200; count++) site.create({ owner: "guest" });
    const last = site.create();
    await desk.once();
    expect(last.owner).toBe("ada");
    expect(tracker.take().filter(isWrite)).toHaveLength(1);
  });

  test.each([
    ["silently reset", false],
    ["refused by a core workflow", true],
  ])("owners who are %s are all passed over, and it says why", async (_, hasOwnerWorkflow) => {
    const { site, desk } = await openZammadDesk(["ada", "bo", "cy"]);
    site.hasOwnerWorkflow = hasOwnerWorkflow;
    site.user("ada", { groups: { Support: ["read"] } });
    site.user("bo", { active: false });
    site.create({ owner: "cy" });
    const ticket = site.create();

    const { faults, warnings } = await desk.once();
    expect([faults, ticket.owner]).toEqual([0, "cy"]);
    expect(warnings).toEqual(["ada", "bo"].map((id) => expect.stringContaining(`not take ${id}`)));
    expect(ticket.articles.at(-1)!.body).toContain("would not take ada, bo.");
    expect(await desk.loads()).toEqual({ ada: 0, bo: 0, cy: 2 });
  });

  test("one whose next owner is reset does not go back to whom a person took off it", async () => {
    const { site, desk } = await openZammadDesk(["ada", "bo"]);
    site.user("bo", { groups: {} });
    const ticket = site.create({ owner: "ada" });
    await desk.once();
    site.update(ticket, { owner: "-" });
    await desk.once();
    expect([ticket.owner, await desk.stateOf("zammad:1")]).toEqual(["-", "QUEUED"]);
  });

  test("one that no clerk may own waits, and is not written again", async () => {
    const { site, desk, tracker } = await openZammadDesk(["ada", "bo"]);
    for (const login of ["ada", "bo"]) site.user(login, { groups: {} });
    site.create();
    await desk.once();
    await desk.once();
    expect(await desk.stateOf("zammad:1")).toBe("QUEUED");
    expect(tracker.take().filter(isWrite)).toHaveLength(2);
  });
});

describe("--sync-clerks", () => {
  const FIELDS = "id name email departments capacity deputyId absences { from to }";
  const roster = async ({ server }) =>
    (await server.data(`{ clerks(first: 500) { nodes { ${FIELDS} } } }`)).clerks.nodes;
  const AWAY = {
    out_of_office: true,
    out_of_office_start_at: "2020-01-01",
    out_of_office_end_at: "2099-01-01",
  };

  test("makes clerks of the agents who can own tickets, with the groups of their roles", async () => {
    const { site, desk } = await openZammadDesk([]);
    site.roles.push({ id: 4, name: "Seller", active: true, groups: { Sales: ["full"] } });
    site.roles.push({ id: 5, name: "Retired", active: false, groups: { Board: ["full"] } });
    site.user("ada", {
      firstname: "Ada",
      lastname: "Berg",
      email: "a@example.com",
      role_ids: [2, 4, 5],
    });
    site.user("reader", { groups: { Support: ["read"] } });
    site.user("inactive", { active: false });
    site.user("customer", { role_ids: [3] });
    const ticket = site.create({ group: "Sales" });

    await desk.once({ syncClerks: true });
    expect(await roster(desk)).toMatchObject([
      { id: "ada", name: "Ada Berg", email: "a@example.com", departments: ["Sales", "Support"] },
    ]);
    expect(ticket.owner).toBe("ada");
  });

  test("follows out-of-office days and replacements, and keeps what was set in Allot", async () => {
    const holiday = { from: "2019-12-24", to: "2019-12-26" };
    const { site, desk } = await openZammadDesk(["ada", "bo"], {
      capacity: 3,
      absences: [holiday],
    });
    const connector = await desk.start({ syncClerks: true });

    site.user("ada", { ...AWAY, out_of_office_replacement_id: site.user("bo").id });
    const tickets = [site.create(), site.create()];
    await connector.next();
    const away = { from: "2020-01-01", to: "2099-01-01" };
    expect((await roster(desk))[0]).toMatchObject({
      capacity: 3,
      deputyId: "bo",
      absences: [holiday, away],
    });
    expect(tickets.map(({ owner }) => owner)).toEqual(["bo", "bo"]);

    site.user("ada", { out_of_office: false });
    await connector.next();
    expect((await roster(desk))[0]).toMatchObject({ deputyId: null, absences: [holiday] });
  });

  test("removes a leaver, whose tickets go to others, and no clerk that it never synced", async () => {
    const { site, desk } = await openZammadDesk(["ada", "bo"]);
    await desk.upsert({ id: "elsewhere" });
    const ticket = site.create({ owner: "ada" });
    await desk.once({ syncClerks: true });

    site.user("ada", { active: false });
    await desk.once({ syncClerks: true });
    expect(await desk.loads()).toEqual({ bo: 1, elsewhere: 0 });
    expect(ticket.owner).toBe("bo");
  });

  test("reads every page of agents, whose replacement may be on another, and writes once", async () => {
    const { site, desk } = await openZammadDesk([]);
    const users = Array.from({ length: 510 }, (_, at) => site.user(`agent${at}`));
    site.user("agent0", { ...AWAY, out_of_office_replacement_id: users.at(-1)!.id });
    expect(await desk.once({ syncClerks: true })).toMatchObject({ faults: 0 });
    expect(
      await desk.server.data(`{ clerks { totalCount } clerk(id: "agent0") { deputyId } }`),
    ).toEqual({
      clerks: { totalCount: 510 },
      clerk: { deputyId: "agent509" },
    });

    desk.proxy.take();
    await desk.once({ syncClerks: true });
    expect(desk.proxy.take().filter(isWrite)).toEqual([]);
  });
});
