import { Webhook } from "standardwebhooks";
import { allot, spawnServer } from "../support/cli";
import { freshDatabase } from "../support/databases";
import { openReceiver, queueTasks } from "../support/events";
import { until } from "../support/http";

it("delivers after a kill, and shows and removes a receiver", async () => {
  const receiver = await openReceiver((response) => response.writeHead(503).end());
  const env = { ALLOT_DB: await freshDatabase() };
  const killed = await spawnServer(["--webhook", receiver.url, "--retain-days", "7"], { env });
  await queueTasks(killed, 2);
  await until(() => killed.output.stderr.includes("status 503"));
  await killed.stop("SIGKILL");
  expect((await allot(["webhooks", "list"], { env })).stdout).toBe(`${receiver.url}  2 owed\n`);

  receiver.answer = (response) => response.end();
  const server = await spawnServer([], { env: { ...env, ALLOT_WEBHOOK: receiver.url } });
  await until(() => receiver.ids().includes(2));
  expect(await server.stop()).toMatchObject({ code: 0 });

  const secret = (await allot(["webhooks", "secret", receiver.url], { env })).stdout.trim();
  const { body, headers } = receiver.posts.at(-1);
  expect(new Webhook(secret).verify(body, headers as never)).toMatchObject({ data: { id: "2" } });
  expect(JSON.stringify([killed.output, server.output])).not.toContain(secret);

  const rotated = await allot(["webhooks", "rotate", receiver.url], { env });
  expect(rotated).toMatchObject({ code: 0, stdout: expect.stringMatching(/^whsec_\S{44}\n$/) });
  expect(rotated.stdout).not.toContain(secret);

  expect(await allot(["webhooks", "remove", receiver.url], { env })).toMatchObject({ code: 0 });
  expect(await allot(["webhooks", "secret", receiver.url], { env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no webhook with that URL"),
  });
});

it("does not start with a weak secret, and does not print it", async () => {
  const { url } = await openReceiver();
  const env = { ALLOT_WEBHOOK_SECRET: "hunter2" };
  const { code, stderr } = await allot(["serve", "--port", "0", "--webhook", url], { env });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^The webhook secret must be .*\n$/);
  expect(stderr).not.toContain("hunter2");
});
