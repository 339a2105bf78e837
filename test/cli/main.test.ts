import { readFileSync } from "node:fs";
import path from "node:path";
import { version } from "../../package.json";
import { allot } from "../support/cli";

async function commandsUnder(words: string[]): Promise<string[][]> {
  const { code, stdout } = await allot([...words, "--help"]);
  expect([words, code, stdout]).toEqual([words, 0, expect.stringMatching(/Examples?:\n.*allot /)]);
  const listing = /Commands:\n([^]*?)\n\n/.exec(stdout)?.[1] ?? "";
  const names = (listing.match(/(?<=^ {2})\w+/gm) ?? []).filter((name) => name !== "help");
  return [
    words,
    ...(await Promise.all(names.map((name) => commandsUnder([...words, name])))).flat(),
  ];
}

test("every command has help with an example", async () => {
  expect(await commandsUnder([])).toEqual(expect.arrayContaining([["serve"], ["keys", "revoke"]]));
});

test("--version prints the package's version", async () => {
  expect(await allot(["--version"])).toMatchObject({ code: 0, stdout: `${version}\n` });
});

test.each([
  [[], "Usage: allot"],
  [["serv"], "Did you mean serve?"],
  [["serve", "--port", "65536"], "from 0 to 65535"],
  [["serve", "--log-level", "loud"], "Allowed choices"],
  [["keys", "create", "a"], "--role"],
  [["keys", "create", "a", "--role", "boss"], "reader, router, admin"],
  [["keys", "create", "a\u001b[2J", "--role", "admin"], "printable"],
])("the wrong usage %j exits with 2", async (args, hint) => {
  expect(await allot(args)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(hint),
  });
});

test("schema prints the committed schema", async () => {
  const committed = readFileSync(path.join(__dirname, "../../schema/schema.graphql"), "utf8");
  expect(await allot(["schema"])).toMatchObject({ code: 0, stdout: committed, stderr: "" });
});
