import { connect } from "../../src/connectors";
import { zammad } from "../../src/connectors/zammad/zammad";
import { CLERKS, crashRepeatedly, OUTSIDER, type People, randomFrom } from "./support/crashes";
import { type Intercept, isWrite, postZammadWebhook } from "./support/http";
import { openZammadDesk, TOKEN, type Zammad } from "./support/zammad";

const STATES = { open: "open", "on hold": "pending reminder", closed: "closed" };
const SEEDS = Number(process.env.ALLOT_TEST_SEEDS ?? 1);

function peopleOf(site: Zammad): People {
  const ticket = (key: string) => site.tickets.get(Number(key))!;
  return {
    idPrefix: "zammad:",
    create: async () => String(site.create().id),
    assigneeOf: async (key) => (ticket(key).owner === "-" ? null : ticket(key).owner),
    assign: async (key, login) => site.update(ticket(key), { owner: login ?? "-" }),
    setState: async (key, state) => site.update(ticket(key), { state: STATES[state] }),
    keyWrittenBy: ({ method, path }) => (method === "PUT" ? /\/(\d+)\?/.exec(path)![1] : undefined),
  };
}

test.each(Array.from({ length: SEEDS }, (_, at) => at + 1))(
  "killed at random writes, with webhooks dropped and repeated, it ends in agreement (seed %i)",
  async (seed) => {
    const { site, tracker, desk } = await openZammadDesk(CLERKS);
    site.user(OUTSIDER);
    const launch = () => {
      const stopped = new AbortController();
      let sent: Promise<unknown> = Promise.resolve();
      let becomeIdle!: () => void;
      const idle = new Promise<void>((resolve) => (becomeIdle = resolve));
      const ended = connect({
        adapter: zammad({ url: tracker.url, token: TOKEN }),
        server: desk.proxy.url,
        listen: { host: "127.0.0.1", port: 0, secret: "secret" },
        signal: stopped.signal,
        warn: () => {},
        report(line) {
          const url = /webhooks at (\S+)/.exec(line)?.[1];
          if (!url) return;
          const bodies = [1, 1, 2].map((id) => JSON.stringify({ ticket: { id } }));
          sent = Promise.all(bodies.map((body) => postZammadWebhook(url, "secret", body)));
        },
        async pause(_ms, signal) {
          await sent;
          if (signal.aborted) return;
          becomeIdle();
          await new Promise((resolve) => signal.addEventListener("abort", resolve));
        },
      });
      return { idle, kill: () => sent.then(() => stopped.abort()).then(() => ended) };
    };

    const { kills, wrongs } = await crashRepeatedly({
      desk,
      tracker,
      launch,
      people: peopleOf(site),
      random: randomFrom(seed),
      rounds: 15,
      actionsPerRound: 3,
    });
    expect(wrongs).toEqual([]);
    expect(kills).toBeGreaterThan(3);
  },
);

describe("killed after each write in turn", () => {
  type Site = Awaited<ReturnType<typeof openZammadDesk>>;

  /** Runs one pass, and kills it once that many writes have arrived. False if it made fewer. */
  async function killAfter({ desk, tracker }: Site, writes: number): Promise<boolean> {
    const killed = new AbortController();
    const intercept: Intercept = async (call, pass) => {
      const reply = await pass();
      if (isWrite(call) && --writes === 0) killed.abort();
      return reply;
    };
    tracker.intercept = desk.proxy.intercept = intercept;
    await desk.once({ signal: killed.signal });
    tracker.intercept = desk.proxy.intercept = undefined;
    return killed.signal.aborted;
  }

  test("it assigns a new ticket once, with one note", async () => {
    const both = await openZammadDesk(["ada", "bo"]);
    let writes = 0;
    for (let wasKilled = true; wasKilled;) {
      const ticket = both.site.create();
      wasKilled = await killAfter(both, ++writes);
      await both.desk.once();
      expect(ticket.articles).toHaveLength(1);
      expect(await both.desk.stateOf(`zammad:${ticket.id}`)).toBe(`ASSIGNED ${ticket.owner}`);
    }
    expect(writes).toBe(5);
  });

  test("it does not repeat a write that a person undid before the restart", async () => {
    const both = await openZammadDesk(["ada", "bo"]);
    const ticket = both.site.create({ owner: "ada" });
    await both.desk.once();
    await both.desk.mutate(`assignTask(id: "zammad:1", clerkId: "bo") { id }`);
    await killAfter(both, 2);
    expect(ticket.owner).toBe("bo");

    both.site.update(ticket, { owner: "ada" });
    await both.desk.once();
    expect([ticket.owner, await both.desk.stateOf("zammad:1")]).toEqual(["ada", "ASSIGNED ada"]);
  });

  test.each([1, 2])(
    "it lets a person take back a choice that it half followed (%i)",
    async (writes) => {
      const both = await openZammadDesk(["ada", "bo"]);
      const ticket = both.site.create({ owner: "ada" });
      await both.desk.once();
      both.site.update(ticket, { owner: "bo" });
      expect(await killAfter(both, writes)).toBe(true);

      both.site.update(ticket, { owner: "ada" });
      await both.desk.once();
      expect([ticket.owner, await both.desk.stateOf("zammad:1")]).toEqual(["ada", "ASSIGNED ada"]);
    },
  );
});
