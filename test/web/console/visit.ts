import { readFileSync } from "node:fs";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { executablePath, launchBrowser } from "../../support/browser";
import { until } from "../../support/http";

/** `test`, or a skipped one where there is no Chromium. */
export const browserTest = (name: string, body: () => Promise<void>) =>
  (executablePath ? test : test.skip)(name, body, 180_000);

const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");

let browser: Browser | undefined;
const faults: string[] = [];

afterEach(async () => {
  await Promise.all(browser?.contexts().map((context) => context.close()) ?? []);
  expect(faults.splice(0)).toEqual([]);
});
afterAll(() => browser?.close());

/**
 * Opens a page, with short ways to do what a user does. The test fails if the page throws, breaks
 * its Content-Security-Policy or asks another host.
 */
export async function visit(url: string, options: BrowserContextOptions = {}) {
  browser ??= await launchBrowser();
  const page = await browser.newPage({
    locale: "en-GB",
    timezoneId: "Asia/Tokyo",
    reducedMotion: "reduce",
    viewport: { width: 1280, height: 900 },
    ...options,
  });
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (it) => /Content.Security.Policy/i.test(it.text()) && faults.push(it.text()));
  page.on("request", (it) => new URL(it.url()).host === new URL(url).host || faults.push(it.url()));
  await page.goto(url);
  return { page, ...actionsIn(page), audit: () => audit(page) };
}

/** A user's actions within a page or a part of one. Names must match exactly. */
export function actionsIn(scope: Pick<Page, "getByRole" | "getByText" | "getByLabel" | "locator">) {
  const named = (role, name: string) => scope.getByRole(role, { name, exact: true });
  const field = (label: string) =>
    scope.getByLabel(label, { exact: true }).and(scope.locator("input, select, textarea"));
  return {
    field,
    named,
    press: (name: string) => named("button", name).click(),
    follow: (name: string) => named("link", name).click(),
    see: (text: string | RegExp) =>
      scope.getByText(text).filter({ visible: true }).first().waitFor(),
    /** The same actions, within the element that has this role and name. */
    within: (role: string, name: string) => actionsIn(named(role, name).first()),
    async choose(label: string, option: string) {
      await field(label).selectOption({ label: option });
    },
    /** Types into a field that takes several words. */
    async addWords(label: string, ...words: string[]) {
      for (const word of words) {
        await field(label).fill(word);
        await field(label).press("Enter");
      }
    },
    /** Waits until a field is marked as wrong, and returns what a screen reader says of it. */
    async faultAt(label: string) {
      await field(label).and(scope.locator("[aria-invalid=true]")).waitFor();
      return field(label).evaluate((input) =>
        (input.getAttribute("aria-describedby") ?? "")
          .split(" ")
          .map((id) => input.ownerDocument.getElementById(id)?.textContent)
          .join(" "),
      );
    },
    /** Waits until a list has just these rows, by the link that starts each. */
    async seeRows(names: string[]) {
      const links = scope.locator("table.list td:first-child a");
      await until(async () => String(await links.allTextContents()) === String(names));
    },
  };
}

/** Fails on what axe calls serious or critical, and on a page that scrolls sideways. */
async function audit(page: Page) {
  if (await page.evaluate("!window.axe")) await page.evaluate(`void function () { ${AXE} }()`);
  // Notifications fade in and out, and half-faded text has too little contrast.
  const violations = await page.evaluate<{ id; impact; nodes }[]>(
    `axe.run({ exclude: [".mantine-Notifications-root"] }, { resultTypes: ["violations"] })
      .then(({ violations }) => violations)`,
  );
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBeLessThan(1);
}
