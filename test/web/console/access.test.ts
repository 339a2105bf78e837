import { once } from "node:events";
import net, { type AddressInfo } from "node:net";
import { clientWithKey } from "../../support/http";
import { openServer } from "../../support/server";
import { actionsIn, browserTest, visit } from "./visit";

const PHONE = { viewport: { width: 360, height: 720 }, hasTouch: true };

const offer = (client, id: string) =>
  client.data(`mutation {
    resolve(
      input: { clerk: { id: "freja" } }
      task: { id: "${id}", title: "Task ${id}", acceptWithinSeconds: 3000 }
    ) { id }
  }`);

browserTest("a clerk works from a phone, with a key of their own", async () => {
  const server = await openServer({ demo: true });
  const { keys } = server.engine;
  const api = clientWithKey(server.url, await keys.create({ name: "desk", role: "router" }));
  const key = await keys.create({ name: "phone", role: "clerk", clerkId: "freja" });
  const { page, field, press, see, named, within, faultAt, audit } = await visit(
    `${server.url}/console/clerks`,
    PHONE,
  );
  const addresses = [];
  page.on("request", (it) => addresses.push(it.url()));
  page.on("websocket", (it) => addresses.push(it.url()));

  await field("Key").fill("wrong");
  await press("Open the console");
  expect(await faultAt("Key")).toContain("unknown");
  await audit();
  await field("Key").fill(key);
  await field("Key").press("Enter");
  await see("No tasks right now");
  expect(page.url()).toBe(`${server.url}/console/me`);
  expect(await page.getByRole("navigation").count()).toBe(0);

  await offer(api, "a");
  await offer(api, "b");
  await within("article", "Task b").see(/4\d min.* left to answer/);
  expect(await page.title()).toBe("(2) Freja Holm · Allot");
  await audit();
  await within("article", "Task b").press("Decline");
  await within("article", "Task a").press("Accept");
  await press("Hold");
  await actionsIn(page.getByRole("dialog")).press("Put on hold");
  await press("Resume");
  await within("region", "Your tasks").press("Complete");
  await see("No tasks right now");
  await page.reload();
  await press("Sign out");
  await see("Sign in to get tasks.");
  await press("Sign in");
  await named("button", "Sign out").waitFor();
  expect(
    await api.data(`{ a: task(id: "a") { status } b: task(id: "b") { declinedBy { id } } }`),
  ).toEqual({
    a: { status: "COMPLETED" },
    b: { declinedBy: [{ id: "freja" }] },
  });

  expect(JSON.stringify([addresses, server.logs])).not.toContain(key);
  expect(await page.evaluate("JSON.stringify(localStorage)")).not.toContain(key);
  await keys.revoke("phone");
  await see("no longer works");
});

browserTest(
  "a reader is offered nothing that changes anything, and every page fits a phone",
  async () => {
    const server = await openServer({ demo: true });
    await offer(server, "a");
    const key = await server.engine.keys.create({ name: "wall", role: "reader" });
    const { page, field, press, follow, see, named, audit } = await visit(
      `${server.url}/console/`,
      {
        ...PHONE,
        colorScheme: "dark",
      },
    );
    await field("Key").fill(key);
    await field("Remember it on this device").check();
    await press("Open the console");
    const offered = () =>
      page
        .locator("main :is(button, a).mantine-Button-root")
        .filter({ visible: true })
        .allInnerTexts();

    for (const [list, item, text, buttons] of [
      ["Tasks", "Task a", "Offered to Freja Holm", []],
      ["Clerks", "Freja Holm", "Task a", []],
      ["Policies", "triage", "invoice", ["Who would get it?"]],
    ] as const) {
      await named("navigation", "Pages").getByText(list).click();
      await named("heading", list).waitFor();
      expect(await offered()).toEqual([]);
      await follow(item);
      await see(text);
      expect(await offered()).toEqual(buttons);
      await audit();
    }
    expect(await field("Strategy").isDisabled()).toBe(true);

    await page.evaluate("sessionStorage.clear()");
    await page.goto(`${server.url}/console/me?clerk=freja`);
    await see("left to answer");
    expect(await offered()).toEqual([]);
    await press("Settings");
    await named("menuitem", "Forget this key").click();
    await see("Enter your key");
  },
);

browserTest("behind a proxy's path prefix, it reconnects and catches up", async () => {
  const server = await openServer({ demo: true });
  const proxy = await openProxy(server.url, "/desk/allot");
  try {
    const { page, field, press, follow, see } = await visit(`${proxy.url}/console`);
    await follow("Tasks");
    await see(/^Live$/);
    await see("No tasks yet");

    proxy.setDown(true);
    await see("The live connection is lost");
    await offer(server, "missed");
    await follow("New task");
    await field("Title").fill("Typed while offline");
    await press("Create task");
    await see("The server did not answer.");
    proxy.setDown(false);
    await see(/^Live$/);
    await press("Create task");
    await see("How it was routed");
    await page.goBack();
    await see("Task missed");
    await page.reload();
    await see("Typed while offline");
    expect(page.url()).toBe(`${proxy.url}/console/tasks`);
  } finally {
    proxy.close();
  }
});

/** Serves `target` under a path prefix and nowhere else, WebSockets included. It can be cut off. */
async function openProxy(target: string, prefix: string) {
  const sockets = new Set<net.Socket>();
  let isDown = false;
  const listener = net.createServer((browser) => {
    if (isDown) return browser.destroy();
    const server = net.connect(Number(new URL(target).port), "127.0.0.1");
    for (const socket of [browser, server]) {
      sockets.add(
        socket.on("error", () => {}).on("close", () => [browser, server].map((it) => it.end())),
      );
    }
    const rewrite = (_line, method, path) =>
      `${method} ${path.startsWith(prefix) ? path.slice(prefix.length) : "/outside"}`;
    server.pipe(browser);
    browser.on("data", (data) =>
      server.write(data.toString("latin1").replace(/^(GET|POST) (\S+)/, rewrite), "latin1"),
    );
  });
  await once(listener.listen(0, "127.0.0.1"), "listening");
  function setDown(down: boolean) {
    isDown = down;
    if (down) for (const socket of sockets) socket.destroy();
  }
  return {
    url: `http://127.0.0.1:${(listener.address() as AddressInfo).port}${prefix}`,
    setDown,
    close: () => (setDown(true), listener.close()),
  };
}
