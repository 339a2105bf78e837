// Follows docs/tutorial.md from top to bottom, with its own files, commands and requests.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { allot, freshFolder, spawnServer } from "../support/cli";
import { blocksIn, ROOT, runProgram } from "../support/manual";

const page = readFileSync(path.join(ROOT, "docs/tutorial.md"), "utf8");

test("each step gives what the tutorial shows", async () => {
  const cwd = freshFolder();
  writeFileSync(path.join(cwd, "clerks.csv"), blocksIn(page, "csv")[0]);
  const [importing, [command, ...options]] = [...page.matchAll(/^npx allot (.+)/gm)].map(
    ([, line]) => line.split(" "),
  );
  expect(await allot(importing, { cwd })).toMatchObject({ code: 0 });
  expect(command).toBe("serve");
  const server = await spawnServer(options, { cwd });

  const requests = blocksIn(page, "graphql");
  const answers = [];
  for (const request of requests) answers.push(await server.data(request));
  expect(answers).toEqual(blocksIn(page, "json").map((it) => JSON.parse(it)));
  expect(await server.data(requests[0])).toEqual(answers[0]);

  const addresses = [...page.matchAll(/<http:\/\/127\.0\.0\.1:4000(.*?)>/g)];
  expect(addresses).toHaveLength(2);
  for (const [, address] of addresses) {
    const response = await fetch(server.url + address, { headers: { accept: "text/html" } });
    expect([address, response.status]).toEqual([address, 200]);
    expect(await response.text()).toMatch(/<!doctype html>/i);
  }

  expect(await runProgram(blocksIn(page, "js")[0], server.url)).toBe(blocksIn(page, "text")[0]);
  await server.stop();
});
