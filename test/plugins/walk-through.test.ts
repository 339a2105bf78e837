// Runs the very text of docs/plugins.md, in a folder with no node_modules.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loadPlugins } from "../../src/cli/plugins";
import { deskOf } from "../routing/desk";
import { allot, freshFolder, spawnServer } from "../support/cli";
import { clientWithKey } from "../support/http";

const page = readFileSync(path.join(__dirname, "../../docs/plugins.md"), "utf8");
const blocks = (language: string) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\``, "gms"))].map(
    ([, text]) => text,
  );

const [speaker, trusted, , gold] = blocks("js");
const cwd = freshFolder();
writeFileSync(path.join(cwd, "speaker.js"), speaker);
writeFileSync(path.join(cwd, "gold.js"), gold);
writeFileSync(path.join(cwd, "trusted.js"), trusted);

test("the plug-in has at most 30 lines", () => {
  expect(speaker.split("\n").length).toBeLessThanOrEqual(30);
});

test("its command and request give the clerks that the page names", async () => {
  const [command] = blocks("sh");
  const [request] = blocks("graphql");
  const server = await spawnServer(command.replace("npx allot serve ", "").split(" "), { cwd });

  const { named, chosen } = await server.data(request);
  const promised = [...request.matchAll(/# (.+)/g)].map(([, name]) => name);
  expect([named.clerk.name, chosen.clerk.name]).toEqual(promised);

  const { strategies } = await server.data(
    "{ strategies { name priority parameters { name defaultValue } } }",
  );
  expect(strategies).toContainEqual({
    name: "speaker",
    priority: 15,
    parameters: expect.arrayContaining([{ name: "skill", defaultValue: "contracts" }]),
  });
  await server.stop();
});

test("allot schema prints it", async () => {
  const { stdout } = await allot(["schema", "--plugin", "./speaker.js"], { cwd });
  expect(stdout).toMatch(/input StrategyInput @oneOf \{[^@]*?\n {2}speaker: SpeakerParams\n/);
  expect(stdout).toContain('skill: String! = "contracts"');
});

test("the profile's class serves that profile's keys alone", async () => {
  const env = { ALLOT_DB: "profiles.db", ALLOT_PLUGIN: "speaker.js,gold.js" };
  const create = async (...args: string[]) =>
    (await allot(["keys", "create", ...args, "--role", "router"], { cwd, env })).stdout.trim();
  const keys = [await create("a", "--profile", "gold"), await create("b")];
  const { url } = await spawnServer(["--demo"], { cwd, env });

  const query = "{ preview(input: { match: {} }) { clerk { id } } }";
  const answers = await Promise.all(keys.map((key) => clientWithKey(url, key).data(query)));
  expect(answers.map(({ preview }) => preview.clerk.id)).toEqual(["priya", "amara"]);
});

test("the strategy that remembers keeps an account's clerk until a task fails", async () => {
  const plugins = await loadPlugins([path.join(cwd, "trusted.js")]);
  const desk = await deskOf({ a: {}, b: {} }, { plugins });
  const next = (id) => desk.who({ trusted: {} }, { id, accountId: "acme" });
  expect([await next("1"), await next("2")]).toEqual(["a", "a"]);
  await desk.engine.completeTask("2", { success: false, rating: null });
  expect(await next("3")).toBe("b");
});
