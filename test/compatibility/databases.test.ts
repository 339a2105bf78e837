import { once } from "node:events";
import { createServer } from "node:http";
import { Webhook } from "standardwebhooks";
import { startServer } from "../../src";
import { Store } from "../../src/store/store";
import { DATABASES, executeOn } from "../support/databases";
import { format1Database, released } from "../support/format-1";
import { until } from "../support/http";
import { after, openDesk } from "./story";

const RECORDS = "every record reads as it did";

async function goOn({ db, notes }, name) {
  const desk = await openDesk(startServer, { db }, notes);
  return after[name](desk).finally(desk.server.close);
}

describe.each(DATABASES)("in a database that the first release wrote on %s", (kind) => {
  test.each(Object.keys(after))("%s", async (name) => {
    const old = await format1Database(kind);
    expect(await goOn(old, name)).toEqual(old.answers[name]);
  });

  test("rows that lack a field read as if they had its default", async () => {
    const old = await format1Database(kind);
    const omissions = [
      ["clerks", "record", ',"deputyId":null'],
      ["clerks", "record", ',"shifts":[]'],
      ["clerks", "record", ',"weight":1'],
      ["tasks", "facts", ',"skills":[]'],
      ["tasks", "facts", ',"cost":1'],
      ["resolutions", "explanation", ',"rejections":[]'],
      ["policies", "outline", ',"uses":[]'],
    ];
    for (const [table, column, field] of omissions) {
      expect(released(`${kind}.sql`)).toContain(field);
      // Only a hash of its text tells that a task's id was generated, so those tasks stay whole.
      const only = table === "tasks" ? "where length(id) <> 36" : "";
      await executeOn(
        old.db,
        `update ${table} set ${column} = replace(${column}, '${field}', '') ${only}`,
      );
    }
    for (const name of [RECORDS, "a retry gets its first answer, and other content a CONFLICT"]) {
      expect(await goOn(old, name)).toEqual(old.answers[name]);
    }
  });

  test("a webhook gets the events that it is owed, signed with its secret", async () => {
    const { db, notes, answers } = await format1Database(kind);
    const secret = new Webhook(/whsec_[\w+/=]+/.exec(released(`${kind}.sql`))[0]);
    const ids = [];
    const receiver = createServer(async (request, response) => {
      const body = Buffer.concat(await request.toArray());
      ids.push(secret.verify(body, request.headers).data.id);
      response.end();
    }).listen(0, "127.0.0.1");
    await once(receiver, "listening");
    const url = `http://127.0.0.1:${receiver.address().port}/events`;
    await executeOn(db, `update webhooks set url = '${url}'`);
    const desk = await openDesk(startServer, { db, webhooks: [url] }, notes);
    const owed = answers[RECORDS].events.slice(notes.webhook.delivered).map(({ id }) => id);
    await until(() => ids.length >= owed.length).finally(async () => {
      await desk.server.close();
      receiver.close();
    });
    expect(ids).toEqual(owed);
  });

  test.each([
    "insert into revisions values (1000, 0, 0, 0, '{}')",
    "update webhooks set last_event = 11",
    "delete from events where id = 1",
    "delete from resolutions where id = 1",
  ])("after the upgrade, a server of format 1 cannot %s", async (statement) => {
    const { db } = await format1Database(kind);
    await executeOn(db, `begin; ${statement}; rollback`);
    await (await Store.open(db)).close();
    await expect(executeOn(db, statement)).rejects.toMatchObject({
      message: expect.stringContaining("has upgraded this database; stop this server"),
    });
  });
});
