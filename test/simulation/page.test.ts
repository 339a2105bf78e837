import type { Browser } from "playwright-core";
import { pageOf } from "../../src/simulation/page/page";
import { executablePath, launchBrowser } from "../support/browser";
import { ANYONE, DAY, reportOf, task } from "./histories";

const MARKUP = `</title></svg><img src="x.png"><script>document.title = 'x'</script>&amp;`;
const roster = (size: number) =>
  Array.from({ length: size }, (_, n) => ({
    id: `c${n}`,
    name: `Clerk with a rather long name ${n}`,
    capacity: 1,
    departments: [n < 2 ? "billing" : "sales"],
  }));
const rush = (seconds: number) =>
  Array.from({ length: 30 }, (_, n) => task(`t${n}`, n, seconds, { department: "billing" }));
const BOTH = { strict: { department: {} }, anyone: ANYONE };

(executablePath ? describe : describe.skip)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function show(report) {
    const page = await browser.newPage();
    const faults = [];
    page.on("request", (it) => faults.push(it.url()));
    page.on("console", (it) => faults.push(it.text()));
    await page.setContent(pageOf(report, "Europe/Oslo"));
    const clipped = await page.$$eval("svg text", (texts) =>
      texts.flatMap((text) => {
        const [inner, outer] = [text, text.closest("svg")].map((it) => it.getBoundingClientRect());
        return inner.left < outer.left || inner.right > outer.right ? text.textContent : [];
      }),
    );
    expect([...faults, ...clipped]).toEqual([]);
    const charts = await page.$$eval("svg", (all) => all.map((it) => it.ariaLabel));
    const text = await page.textContent("body");
    expect(text).not.toMatch(/NaN|undefined|Infinity/);
    return { page, charts, text };
  }

  test("a small team has a bar for each clerk, and the best strategy is named", async () => {
    const { page, charts, text } = await show(await reportOf(roster(8), rush(60), BOTH));
    expect(charts).toEqual(["Tasks waiting over time", "Tasks by their wait", "Tasks per clerk"]);
    expect(await page.locator('[aria-label="Tasks per clerk"] rect').count()).toBe(8 * 2);
    expect(text).toContain("Most tasks placed: no difference, with 30 of 30.");
    expect(text).toContain("Most tasks placed at once: anyone, with 8 of 30.");
    expect(text).toContain("from 2026-01-05 01:00");
  });

  test("a large team is shown in bands, with its busiest clerks", async () => {
    const { page, text } = await show(await reportOf(roster(2000), rush(400 * DAY), BOTH));
    expect(text).toContain("1,998 clerks (over 99%)");
    expect(await page.locator('[aria-label="Tasks per clerk"] rect').count()).toBe(10 * 2);
  });

  test("a history without any wait says so", async () => {
    const { charts, text } = await show(await reportOf(roster(1), [task("a", 0, 1)]));
    expect(charts).toEqual(["Tasks per clerk"]);
    expect(text).toContain("Every task was placed at once.");
  });

  test("users' text stays text", async () => {
    const tasks = [task(MARKUP, 0, 1, { department: MARKUP })];
    const compared = { [MARKUP]: { department: { department: MARKUP } }, anyone: ANYONE };
    const report = await reportOf([{ id: "ann", name: MARKUP }], tasks, compared);
    const { page } = await show(report);
    expect(await page.locator("script, img").count()).toBe(0);
    expect(await page.locator("thead th").first().textContent()).toBe(MARKUP);
    expect(await page.locator('[aria-label="Tasks per clerk"] title').textContent()).toBe(MARKUP);
  });
});
