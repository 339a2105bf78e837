import { readdirSync } from "node:fs";
import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { executablePath, launchBrowser } from "../support/browser";
import { queueTasks } from "../support/events";
import { clientWithKey, until } from "../support/http";
import { openServer } from "../support/server";

const EXAMPLES = readdirSync(path.join(__dirname, "../../src/web/graphiql/examples")).filter(
  (name) => name.endsWith(".graphql"),
);

it("serves the page with a policy against other hosts, and its licences", async () => {
  const { url } = await openServer();
  const policy = (await fetch(url)).headers.get("content-security-policy");
  expect(policy).toMatch(/^default-src 'none';.* connect-src 'self';/);
  const licences = await (await fetch(`${url}/graphiql/licenses.txt`)).text();
  for (const name of ["graphiql", "react", "codemirror"]) expect(licences).toContain(`\n${name} `);
});

(executablePath ? describe : describe.skip)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function visit(url: string) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const [hosts, faults] = [new Set(), []];
    page.on("request", (it) => it.url().startsWith("data:") || hosts.add(new URL(it.url()).host));
    page.on("websocket", (it) => hosts.add(new URL(it.url()).host));
    page.on("pageerror", (error) => faults.push(error.message));
    // A request that the policy blocks shows only here.
    page.on("console", (it) => it.type() === "error" && faults.push(it.text()));
    await page.goto(url);
    await page.locator(".graphiql-query-editor .CodeMirror").waitFor();
    return { page, hosts, faults };
  }

  const editorText = (page: Page, area: string) =>
    page.evaluate<string>(`document.querySelector("${area} .CodeMirror")?.CodeMirror.getValue()`);
  const result = (page: Page) => editorText(page, ".result-window");
  const untilResult = (page: Page, text: string) =>
    until(async () => (await result(page))?.includes(text));

  async function run(page: Page, tab: string) {
    await page.locator(".graphiql-tab-button", { hasText: tab }).click();
    await until(async () =>
      (await editorText(page, ".graphiql-query-editor")).includes(` ${tab} {`),
    );
    await page.locator(".graphiql-execute-button").click();
  }

  /** Runs the Events tab, and makes an event once the server is listening. */
  async function expectLiveEvent(page: Page, server, client) {
    const waits = jest.spyOn(server.engine, "untilEventAfter");
    await run(page, "Events");
    await until(() => waits.mock.calls.length);
    await queueTasks(client, 1, "Seen live");
    await untilResult(page, "Seen live");
    expect(JSON.parse(await result(page)).errors).toBeUndefined();
  }

  it("runs every example against the demo, and asks no other host", async () => {
    const server = await openServer({ demo: true });
    const { page, hosts, faults } = await visit(server.url);
    const answers = {
      Resolve: "Freja Holm",
      Preview: "Lucia Romero",
      Task: "Priya Nair",
      Life: "Freja Holm had the task last",
      Presence: "UNAVAILABLE",
      Roster: "Yuki Mori",
      Strategies: "withinDays",
    };
    const tabs = await page.locator(".graphiql-tab-button").allInnerTexts();
    expect(tabs).toEqual([...Object.keys(answers), "Events"]);
    expect(tabs).toHaveLength(EXAMPLES.length);
    for (const [tab, text] of Object.entries(answers)) {
      await run(page, tab);
      await untilResult(page, '"data"');
      expect(await result(page)).toContain(text);
      expect(JSON.parse(await result(page)).errors).toBeUndefined();
    }
    await expectLiveEvent(page, server, server);
    expect([...hosts]).toEqual([new URL(server.url).host]);
    expect(faults).toEqual([]);
  }, 120_000);

  it("marks two strategies at once in the editor, and shows a syntax error", async () => {
    const { page } = await visit((await openServer()).url);
    await page.getByLabel("Show Documentation Explorer").click();
    await page.getByText("Root Types").waitFor();
    await page.locator(".graphiql-query-editor .CodeMirror").click();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.insertText("{ preview(input: { match: {}, auto: {} }) { strategy } }");
    await page.locator(".CodeMirror-lint-mark-error").first().hover();
    expect(await page.locator(".CodeMirror-lint-tooltip").innerText()).toContain("exactly one");

    await page.locator(".graphiql-query-editor .CodeMirror").click();
    await page.keyboard.insertText("}");
    await page.keyboard.press("ControlOrMeta+Enter");
    await untilResult(page, "Syntax Error");
  });

  it("sends the key over HTTP and WebSocket, and keeps it for the browser tab alone", async () => {
    const server = await openServer({ demo: true });
    const key = await server.engine.keys.create({ name: "me", role: "router" });
    const { page } = await visit(server.url);
    await untilResult(page, "needs a key");
    await run(page, "Events");
    await untilResult(page, "4403");

    await page.getByLabel("API key").fill(key);
    await run(page, "Resolve");
    await untilResult(page, "Freja Holm");
    await page.reload();
    await expectLiveEvent(page, server, clientWithKey(server.url, key));
    expect(await page.evaluate("JSON.stringify(localStorage)")).not.toContain(key);
  }, 120_000);
});
