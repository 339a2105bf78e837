import { randomUUID } from "node:crypto";
import { removeWebhook } from "../../../src/store/queries/webhooks";
import { DATABASES, emptyDatabase, onPostgres } from "../../support/databases";
import { openEngine } from "../../support/engine";
import { openReceiver, range } from "../../support/events";
import { until } from "../../support/http";
import { ANYONE, savedPlace, sending, take } from "./sending";

const NEVER = 600_000;
const hasLogged = (logs, text) => logs.some(({ msg }) => msg.includes(text));

it.each(DATABASES)("on %s, a running server stops sending to a removed webhook", async (kind) => {
  const it = await openEngine({ db: await emptyDatabase(kind) });
  const [removed, kept] = [await openReceiver(), await openReceiver()];
  await sending(it, { urls: [removed.url, kept.url] }, async ({ logs }) => {
    await it.resolve(ANYONE, {});
    await until(() => removed.posts.length);
    await it.engine.store.write((db) => removeWebhook(db, removed.url));
    await it.batch(ANYONE, [{}, {}]);
    await until(() => kept.posts.length === 3 && hasLogged(logs, "was removed"));
    const asks = jest.spyOn(it.engine.webhooks, "tryLease");
    await until(() => asks.mock.calls.length > 1);
  });
  expect(removed.ids()).toEqual([1]);
  expect(await it.engine.webhooks.find(removed.url)).toBeUndefined();
});

(DATABASES.includes("postgres") ? describe : describe.skip)("on PostgreSQL", () => {
  /** Two servers, and a receiver that knows them apart and keeps event 3 waiting the first time. */
  async function twoServers() {
    const [db, name] = [await emptyDatabase("postgres"), randomUUID()];
    const first = await openEngine({ db: `${db}&application_name=${name}`, upkeep: "auto" });
    const held = [];
    const receiver = await openReceiver((response) =>
      receiver.posts.length === 3 ? held.push(response) : take(response),
    );
    return {
      first,
      second: await first.another({ db }),
      held,
      urlFor: (server) => receiver.url.replace("//", `//${server}@`),
      sentBy: (server) =>
        receiver.posts
          .filter(({ headers }) => headers.authorization === `Basic ${btoa(`${server}:`)}`)
          .map(({ payload }) => Number(payload.data.id)),
      endFirstsLease: () =>
        onPostgres(`select pg_terminate_backend(pid) from pg_locks join pg_stat_activity using (pid)
          where locktype = 'advisory' and state = 'idle' and application_name = '${name}'`),
    };
  }

  /** As when the network drops the session's packets: the server never hears that it has ended. */
  function hideLossOfLease({ engine: { store } }) {
    const tryLease = store.tryLease.bind(store);
    jest.spyOn(store, "tryLease").mockImplementation(async (name) => {
      const lease = await tryLease(name);
      return lease && { held: true, release: () => lease.release() };
    });
  }

  it.each(["hears", "never hears"])(
    "a sender that %s of losing its lease sends nothing after a slow answer",
    async (way) => {
      const { first, second, held, urlFor, sentBy, endFirstsLease } = await twoServers();
      if (way === "never hears") hideLossOfLease(first);
      const settings = { urls: [urlFor("first")], saveEveryMs: NEVER, standByMs: NEVER };
      await sending(first, settings, async ({ logs }) => {
        await first.batch(ANYONE, Array(6).fill({}));
        await until(() => held.length);
        expect(await endFirstsLease()).toHaveLength(1);
        await sending(second, { urls: [urlFor("second")], saveEveryMs: 10 }, async () => {
          await until(async () => (await savedPlace(second)) === 6);
          take(held[0]);
          await until(() => hasLogged(logs, "lost the webhook's lease"));
          expect(await savedPlace(second)).toBe(6);
          await first.resolve(ANYONE, {});
          await until(() => sentBy("second").includes(7));
        });
      });
      expect([sentBy("first"), sentBy("second")]).toEqual([[1, 2, 3], range(1, 7)]);
    },
  );

  it("a sender that loses its lease gives up the post in flight, and the next repeats it", async () => {
    const { first, second, held, urlFor, sentBy, endFirstsLease } = await twoServers();
    hideLossOfLease(first);
    await sending(
      first,
      { urls: [urlFor("first")], saveEveryMs: 10, standByMs: NEVER },
      async () => {
        await first.batch(ANYONE, Array(6).fill({}));
        await until(async () => held.length && (await savedPlace(first)) === 2);
        await endFirstsLease();
        await sending(second, { urls: [urlFor("second")] }, () =>
          until(() => held[0].destroyed && sentBy("second").includes(6)),
        );
      },
    );
    expect([sentBy("first"), sentBy("second")]).toEqual([[1, 2, 3], range(3, 6)]);
  });

  it("one of many servers sends, and another when that one stops", async () => {
    const first = await openEngine({ db: await emptyDatabase("postgres"), upkeep: "auto" });
    const [second, receiver] = [await first.another(), await openReceiver()];
    const settings = { urls: [receiver.url], saveEveryMs: 10 };
    let standingBy;
    await sending(first, settings, async () => {
      await second.resolve(ANYONE, {});
      await until(() => receiver.posts.length);
      const asks = jest.spyOn(second.engine.store, "tryLease");
      standingBy = sending(second, settings, () => until(() => receiver.ids().includes(21)));
      await until(() => asks.mock.calls.length > 1);
      await second.batch(ANYONE, Array(19).fill({}));
      await until(async () => (await savedPlace(first)) === 20);
    });
    await first.resolve(ANYONE, {});
    await standingBy;
    expect(receiver.ids()).toEqual(range(1, 21));
  });
});
