import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { freshFolder } from "../support/cli";
import { queueTasks, socketClient } from "../support/events";
import { clientWithKey, until } from "../support/http";
import { findProgram, makeCertificate } from "../support/programs";
import { openServer } from "../support/server";

const nginx = findProgram("nginx");

const stops = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

/** Runs the example before a new server. It listens on sockets in a folder, which no one else can take. */
async function behindProxy(prefix: string) {
  const [server, folder] = [await openServer(), freshFolder()];
  const { cert } = makeCertificate(folder);
  const site = readFileSync(`${__dirname}/../../deploy/nginx.conf`, "utf8")
    .replace("127.0.0.1:4000", new URL(server.url).host)
    .replaceAll(/listen (\d+)/g, `listen unix:${folder}/$1`)
    .replaceAll("/etc/ssl/allot", folder)
    .replace("location / ", `location ${prefix}/ `);
  const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  writeFileSync(
    `${folder}/nginx.conf`,
    `daemon off; master_process off; pid pid; events {}
    http { access_log off; ${folders.map((it) => `${it}_temp_path ${it};`).join(" ")} ${site} }`,
  );
  const child = spawn(nginx, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const closed = once(child, "close");
  stops.push(() => (child.kill("SIGKILL"), closed));
  await until(() => existsSync(`${folder}/pid`) || child.exitCode !== null);

  const agent = new https.Agent({ socketPath: `${folder}/443`, ca: cert, servername: "" });
  const url = `https://127.0.0.1${prefix}`;
  async function post(body: string, headers = {}) {
    const options = { method: "POST", headers: { "content-type": "application/json", ...headers } };
    const request = https.request(`${url}/graphql`, { agent, ...options }).end(body);
    const [response] = await once(request, "response");
    return { status: response.statusCode, ...JSON.parse((await response.toArray()).join("")) };
  }
  return { server, folder, agent, url, post };
}

(nginx && findProgram("openssl") ? describe : describe.skip)("the nginx example", () => {
  const QUERY = JSON.stringify({ query: "{ __typename }" });

  test.each(["", "/allot"])("passes requests and subscriptions over TLS at %s/", async (prefix) => {
    const { server, agent, url, post } = await behindProxy(prefix);
    const key = await server.engine.keys.create({ name: "desk", role: "router" });
    const headers = { authorization: `Bearer ${key}` };
    expect(await post(QUERY.padEnd(4 * 1024 * 1024), headers)).toEqual({
      status: 200,
      data: { __typename: "Query" },
    });
    expect(await post(QUERY.padEnd(4 * 1024 * 1024 + 1), headers)).toMatchObject({
      errors: [{ extensions: { limit: "bodyBytes" } }],
    });

    const client = socketClient(url, { connectionParams: headers, agent });
    const seen = client.follow("subscription { events(after: 0) { id } }");
    await client.ask("{ __typename }");
    await queueTasks(clientWithKey(server.url, key), 1);
    await until(() => seen.events.length);
    expect(seen.events).toEqual([{ id: "1" }]);
  });

  test("does not lay open a server without keys, and sends plain HTTP to HTTPS", async () => {
    const { folder, post } = await behindProxy("");
    expect(await post(QUERY, { host: "localhost" })).toMatchObject({
      status: 403,
      errors: [{ extensions: { code: "FORBIDDEN" } }],
    });
    const [plain] = await once(http.get({ socketPath: `${folder}/80`, path: "/a" }), "response");
    expect(plain.resume().headers.location).toBe("https://allot.example.com/a");
  });
});
