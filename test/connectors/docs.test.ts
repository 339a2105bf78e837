import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { openServer } from "../support/server";
import { serve } from "./support/http";

const root = path.join(__dirname, "../..");
const blockOf = (page: string, language: string) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(
    readFileSync(path.join(root, "docs", page), "utf8"),
  )![1]!;

test("the manual's connector assigns a ticket", async () => {
  const server = await openServer();
  await server.data(
    `mutation { upsertClerks(clerks: [{ id: "ada", departments: ["web"] }]) { id } }`,
  );
  const ticket = {
    id: 7,
    owner: null,
    created: "2025-01-01T00:00:00Z",
    subject: "Help",
    team: "web",
  };
  const answers = {
    "/me": {},
    "/tickets?done=false": [ticket],
    "/tickets/7": ticket,
    "/tickets/7/owners": [],
  };
  const desk = await serve(({ method, path, body }) => {
    if (method === "PATCH") Object.assign(ticket, JSON.parse(body));
    return { status: path in answers ? 200 : 404, body: answers[path] };
  });

  const args = ["--eval", blockOf("write-a-connector.md", "js"), "--", "--once"];
  const env = { DESK_URL: desk, DESK_TOKEN: "token", ALLOT_URL: server.url };
  await promisify(execFile)(process.execPath, args, { cwd: root, env, timeout: 50_000 });
  expect(ticket.owner).toBe("ada");
});

test.each(["connect-github.md", "connect-zammad.md"])(
  "the policy in %s can be saved",
  async (page) => {
    const server = await openServer();
    expect(await server.data(blockOf(page, "graphql"))).toEqual({ savePolicy: { version: 1 } });
  },
);
