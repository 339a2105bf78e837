import { allot, launch } from "../support/cli";
import { until } from "../support/http";
import { openZammadDesk, TOKEN } from "./support/zammad";

async function openCommand() {
  const both = await openZammadDesk(["ada"]);
  const args = ["connect", "zammad", "--url", both.tracker.url, "--server", both.desk.proxy.url];
  return { ...both, args };
}

test("--once makes a pass with Allot's key, reports a fault without the token, and exits with 1", async () => {
  const { site, tracker, desk, args } = await openCommand();
  const key = await desk.server.engine.keys.create({ name: "desk", role: "router" });
  site.create();
  site.create();
  const echo = { status: 422, body: { error: `Bad ${TOKEN} \u009b2J` } };
  tracker.intercept = (call, pass) => (call.path.includes("tickets/1?") ? echo : pass());

  const env = { ZAMMAD_TOKEN: `${TOKEN}\n`, ALLOT_KEY: key };
  expect(await allot([...args, "--policy", "triage", "--once"], { env })).toMatchObject({
    code: 1,
    stdout: "zammad:2: routed it.\nzammad:2: assigned the ticket to ada.\n",
    stderr: 'zammad:1: Zammad answered with status 422: "Bad [secret]  2J".\n',
  });
});

test("it runs until it is told to stop, and then exits with 0", async () => {
  const { site, args } = await openCommand();
  const ticket = site.create();
  const { child, exited } = launch(args, { env: { ZAMMAD_TOKEN: TOKEN } });
  await until(() => ticket.owner === "ada" || child.exitCode !== null);
  child.kill("SIGTERM");
  expect(await exited).toMatchObject({ code: 0, stderr: "" });
});

test("a wrong token stops it with one sentence", async () => {
  const { args } = await openCommand();
  expect(await allot(args, { env: { ZAMMAD_TOKEN: "wrong" } })).toMatchObject({
    code: 1,
    stdout: "",
    stderr: "Zammad does not accept the credentials.\n",
  });
});

test("so does a wrong policy, key, role, permission or address", async () => {
  const { site, tracker, desk } = await openCommand();
  await expect(desk.start({ policy: "traige" })).rejects.toThrow('Allot has no policy "traige".');
  await expect(desk.start({ server: tracker.url + "/x" })).rejects.toThrow(
    /^Allot does not accept/,
  );
  tracker.once(
    () => true,
    () => ({ status: 200, body: "<html>" }),
  );
  await expect(desk.start()).rejects.toThrow(`No Zammad answers at ${tracker.url}.`);
  site.permissions = [];
  await expect(desk.start()).rejects.toThrow("lacks the permission ticket.agent.");

  const key = await desk.server.engine.keys.create({ name: "desk", role: "router" });
  await expect(desk.start({ key: "wrong" })).rejects.toThrow(
    "Allot does not accept the credentials.",
  );
  await expect(desk.start({ key, syncClerks: true })).rejects.toThrow(
    "role router, but needs admin.",
  );
});

test.each([
  [[], "", "ZAMMAD_TOKEN is not set."],
  [[], "hunter2\nx", "ZAMMAD_TOKEN holds a character"],
  [["--listen", "0"], TOKEN, "ZAMMAD_WEBHOOK_SECRET is not set."],
])("the wrong usage %j with the token %j exits with 2", async (flags, token, hint) => {
  const { args } = await openCommand();
  const env = { ZAMMAD_TOKEN: token, ZAMMAD_WEBHOOK_SECRET: "" };
  const { code, stderr } = await allot([...args, ...flags], { env });
  expect([code, stderr]).toEqual([2, expect.stringContaining(hint)]);
  expect(stderr).not.toContain("hunter2");
});

test("a password in an address is refused, and not printed", async () => {
  const { args } = await openCommand();
  const withPassword = args.map((it) => it.replace("://", "://ada:hunter2@"));
  const { code, stderr } = await allot(withPassword, { env: { ZAMMAD_TOKEN: TOKEN } });
  expect([code, stderr]).toEqual([2, expect.stringContaining("with no password")]);
  expect(stderr).not.toContain("hunter2");
});
