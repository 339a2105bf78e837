import { Webhook } from "standardwebhooks";
import { allWebhooks, changeSecret } from "../../../src/store/queries/webhooks";
import { DATABASES, emptyDatabase } from "../../support/databases";
import { openEngine } from "../../support/engine";
import { openReceiver, range } from "../../support/events";
import { until } from "../../support/http";
import { ANYONE, fail, savedPlace, sending, take } from "./sending";

const secretOf = (byte) => `whsec_${Buffer.alloc(32, byte).toString("base64")}`;
const SECRET = secretOf(7);

it("posts a signed description of each new event", async () => {
  const [it, receiver] = [await openEngine(), await openReceiver()];
  await it.clerks({ id: "ann", name: "Ann Søk", email: "ann@example.com" });
  await it.resolve(ANYONE, { id: "before" });
  await sending(it, { urls: [receiver.url, receiver.url], secret: SECRET }, async () => {
    await it.resolve(ANYONE, { id: "t1", title: 'Ødelagt "printer"\n', country: "Denmark" });
    await until(() => receiver.posts.length);
  });
  expect(receiver.ids()).toEqual([2]);
  const [{ body, headers }] = receiver.posts;
  expect(new Webhook(SECRET).verify(body, headers as never)).toEqual({
    type: "TASK_ASSIGNED",
    timestamp: "2026-01-05T12:00:00.000Z",
    data: {
      id: "2",
      task: {
        id: "t1",
        status: "ASSIGNED",
        version: 1,
        title: 'Ødelagt "printer"\n',
        department: null,
        country: "DK",
        language: null,
        accountId: null,
        skills: [],
        attributes: [],
        priority: 0,
        cost: 1,
        acceptWithinSeconds: null,
        dueAt: null,
        createdAt: "2026-01-05T12:00:00.000Z",
      },
      clerk: { id: "ann", name: "Ann Søk", email: "ann@example.com" },
      previousClerkId: null,
      actor: null,
    },
  });
});

it("backs off up to five minutes, keeps the order, and starts afresh after a success", async () => {
  const it = await openEngine();
  const receiver = await openReceiver((response) =>
    ([12, 14].includes(receiver.posts.length) ? take : fail)(response),
  );
  await sending(it, { urls: [receiver.url] }, async ({ backOffs }) => {
    await it.batch(ANYONE, [{}, {}]);
    await until(() => receiver.posts.length === 14);
    expect(backOffs.map((ms) => ms / 1000)).toEqual([
      1, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300, 1,
    ]);
  });
  expect(receiver.ids()).toEqual([...Array(12).fill(1), 2, 2]);
  expect(new Set(receiver.posts.map((it) => it.headers["webhook-id"])).size).toBe(2);
});

it.each([
  ["a redirect", (it) => it.writeHead(307, { location: "/elsewhere" }).end(), "status 307"],
  ["a cut connection", (it) => it.destroy(), "socket hang up"],
  ["silence", () => {}, "No answer within 500 ms"],
])("tries again after %s, and logs no secret", async (name, answer, reason) => {
  const it = await openEngine();
  const receiver = await openReceiver((it) => (receiver.posts.length > 1 ? take : answer)(it));
  const urls = [`${receiver.url.replace("//", "//desk:p%40ssword@")}/token1?key=token2`];
  const timeoutMs = name === "silence" ? 500 : 60_000;
  await sending(it, { urls, secret: SECRET, timeoutMs }, async ({ logs }) => {
    await it.resolve(ANYONE, {});
    await until(() => logs.some(({ msg }) => msg.includes("again")));
    expect(logs[0]).toMatchObject({
      webhook: 1,
      event: 1,
      reason: expect.stringContaining(reason),
    });
    expect(JSON.stringify(logs)).not.toMatch(/ssword|token|whsec/);
  });
  expect(receiver.posts[1]).toMatchObject({
    path: "/hook/token1?key=token2",
    headers: { authorization: `Basic ${btoa("desk:p@ssword")}` },
  });
  expect(JSON.stringify(await allWebhooks(it.engine.store.db))).not.toContain("ssword");
});

it.each([
  [{ "retry-after": "120" }, 120],
  [{ "retry-after": "Mon, 05 Jan 2026 12:10:00 GMT", date: "Mon, 05 Jan 2026 12:00:00 GMT" }, 600],
  [{ "retry-after": "999999999999" }, 3600],
  [{ "retry-after": "0" }, 1],
  [{ "retry-after": "Mon, 05 Jan 1970 12:00:00 GMT" }, 1],
  [{ "retry-after": "soon" }, 1],
])("answered with 429 and %j, waits %d seconds", async (headers, seconds) => {
  const it = await openEngine();
  const receiver = await openReceiver((response) =>
    receiver.posts.length > 1 ? take(response) : response.writeHead(429, headers).end(),
  );
  await sending(it, { urls: [receiver.url] }, async ({ backOffs }) => {
    await it.resolve(ANYONE, {});
    await until(() => receiver.posts.length === 2);
    expect(backOffs).toEqual([seconds * 1000]);
  });
});

it("signs with a replaced secret too, for a day", async () => {
  const [it, receiver] = [await openEngine(), await openReceiver()];
  const secrets = [1, 2, 3].map(secretOf);
  async function signersOfNextEvent() {
    await it.resolve(ANYONE, {});
    const id = await it.engine.lastEventId();
    await until(() => receiver.ids().includes(id));
    const { body, headers } = receiver.posts.at(-1);
    return secrets.map((secret) => {
      try {
        return Boolean(new Webhook(secret).verify(body, headers as never));
      } catch {
        return false;
      }
    });
  }
  const sendingWith = (secret, test) => sending(it, { urls: [receiver.url], secret }, test);

  await sendingWith(secrets[0], async () => {
    expect(await signersOfNextEvent()).toEqual([true, false, false]);
  });
  await sendingWith(secrets[1], () => it.wait(86_399));
  await sendingWith(secrets[1], async () => {
    expect(await signersOfNextEvent()).toEqual([true, true, false]);
    await it.wait(1);
    expect(await signersOfNextEvent()).toEqual([false, true, false]);
    await it.engine.store.write((db) => changeSecret(db, receiver.url, it.time.now, secrets[2]));
    expect(await signersOfNextEvent()).toEqual([false, true, true]);
  });
});

it("lets a hung receiver hold up no one, and saves no place for each event", async () => {
  const statements = [];
  const it = await openEngine({ onStatement: (sql) => statements.push(sql) });
  const [hung, live] = [await openReceiver(() => {}), await openReceiver()];
  await sending(it, { urls: [hung.url, live.url], saveEveryMs: 60_000 }, async () => {
    await it.batch(ANYONE, Array(250).fill({}));
    await until(() => live.posts.length === 250 && hung.posts.length);
  });
  expect(live.ids()).toEqual(range(1, 250));
  expect(hung.ids()).toEqual([1]);
  // The stop saves the place, and does so again if the last answer was just arriving.
  const saves = statements.filter((sql) => sql.startsWith('update "webhooks" set "last_event"'));
  expect([1, 2]).toContain(saves.length);
});

it.each([
  [{ urls: ["desk.example.com/private"] }, "starts with http"],
  [{ urls: ["ftp://127.0.0.1/private"] }, "starts with http"],
  [{ urls: ["http://me:100%private@127.0.0.1/"] }, "%25"],
  [{ urls: [`http://127.0.0.1/${"private".repeat(300)}`] }, "at most 2000"],
  [{ urls: ["http://127.0.0.1/"], secret: "private" }, "24 to 64"],
  [{ urls: ["http://127.0.0.1/"], secret: `whsec_${"private!".repeat(6)}` }, "base64"],
])("refuses bad settings without quoting them (%#)", async (settings, advice) => {
  const it = await openEngine();
  const error = await sending(it, settings, () => {}).catch((error) => error);
  expect(error.message).toContain(advice);
  expect(error.message).not.toContain("private");
  expect(await allWebhooks(it.engine.store.db)).toEqual([]);
});

describe.each(DATABASES)("on %s", (kind) => {
  it("resumes after a restart, with the secret that it made", async () => {
    const it = await openEngine({ db: await emptyDatabase(kind) });
    const receiver = await openReceiver((it) => (receiver.posts.length === 1 ? take(it) : null));
    await sending(it, { urls: [receiver.url] }, async () => {
      await it.batch(ANYONE, [{}, {}]);
      await until(() => receiver.posts.length === 2);
    });
    await it.resolve(ANYONE, {});
    await it.restart();
    receiver.answer = take;
    await sending(it, { urls: [receiver.url], saveEveryMs: 10 }, () =>
      until(async () => (await savedPlace(it)) === 3),
    );
    expect(receiver.ids()).toEqual([1, 2, 2, 3]);
    const [{ secret }] = await allWebhooks(it.engine.store.db);
    for (const { body, headers } of receiver.posts)
      new Webhook(secret).verify(body, headers as never);
  });

  it("goes on after the database has failed", async () => {
    const it = await openEngine({ db: await emptyDatabase(kind) });
    const rename = (from, to) =>
      it.engine.store.write((db) => db.schema.alterTable(from).renameTo(to).execute());
    const receiver = await openReceiver();
    await sending(it, { urls: [receiver.url], saveEveryMs: 10 }, async ({ logs }) => {
      await rename("webhooks", "gone");
      await it.resolve(ANYONE, {});
      await until(() => logs.some(({ msg }) => msg.includes("interrupted")));
      await it.resolve(ANYONE, {});
      await rename("gone", "webhooks");
      await until(() => receiver.ids().includes(2));
    });
    expect([...new Set(receiver.ids())]).toEqual([1, 2]);
  });
});
