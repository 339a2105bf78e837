import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { findProgram } from "../support/programs";
import { openServer } from "../support/server";

const RULES = `${__dirname}/../../deploy/alerts.yaml`;
const promtool = findProgram("promtool");

let scraped: string;
beforeAll(async () => {
  const { url, engine } = await openServer();
  await engine.webhooks.register(`${url}/never-sent-to`);
  scraped = await (await fetch(`${url}/metrics`)).text();
});

test("a new server has every series and error code that the rules name", () => {
  const rules = readFileSync(RULES, "utf8");
  const named = [...rules.match(/allot_\w+/g), ...rules.match(/\b[A-Z_]{5,}\b/g)];
  const samples = scraped.replace(/^#.*/gm, "");
  expect(named.length).toBeGreaterThan(6);
  expect(named.filter((name) => !new RegExp(`\\b${name}\\b`).test(samples))).toEqual([]);
});

(promtool ? test : test.skip).each([
  ["passes the rules' tests", ["test", "rules", `${__dirname}/alerts.test.yaml`]],
  ["finds no fault in /metrics", ["check", "metrics"]],
])("promtool %s", (_name, args) => {
  const input = args.includes("metrics") ? scraped : undefined;
  const { status, stderr } = spawnSync(promtool, args, { input, encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
