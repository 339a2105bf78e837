import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { executablePath, launchBrowser } from "../../support/browser";
import { openServer } from "../../support/server";

/** Passes on what is under /allot without that prefix, as a framework's mount does. */
async function mountUnderPrefix(target: string) {
  const host = http.createServer((request, response) => {
    const { url, method, headers } = request;
    if (!url.startsWith("/allot")) return void response.writeHead(404).end();
    const onward = http.request(target + url.replace(/^\/allot\/?/, "/"), { method, headers });
    onward.on("response", (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on("error", () => response.destroy()));
  });
  await once(host.listen(0, "127.0.0.1"), "listening");
  return { host, url: `http://127.0.0.1:${(host.address() as AddressInfo).port}/allot` };
}

(executablePath ? test : test.skip)(
  "the page under a prefix, opened without its last slash, goes to its full address",
  async () => {
    const { host, url } = await mountUnderPrefix((await openServer()).url);
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.goto(`${url}?a=1#b`, { waitUntil: "commit", timeout: 0 });
      await page.locator(".graphiql-container").waitFor({ timeout: 50_000 });
      expect(page.url()).toBe(`${url}/?a=1#b`);
    } finally {
      await browser.close();
      host.close().closeAllConnections();
    }
  },
);
