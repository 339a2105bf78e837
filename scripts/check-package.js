// Packs Allot, installs the tarball in an empty folder, and uses it there as a user would.
const assert = require("node:assert/strict");
const { execFile, execFileSync, spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { createServer } = require("node:http");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { json } = require("node:stream/consumers");
const { promisify } = require("node:util");

const checkout = path.join(__dirname, "..");
const project = fs.mkdtempSync(path.join(tmpdir(), "allot-package-"));
const tarball = path.join(project, `allot-${require("../package.json").version}.tgz`);
const bin = (folder, name) => path.join(folder, "node_modules/.bin", name);

function run(command, args, cwd = project) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

function pack() {
  run("npm", ["pack", "--pack-destination", project], checkout);
  const files = execFileSync("tar", ["-tzf", tarball], { encoding: "utf8" }).split("\n");
  assert.deepEqual(
    files.filter((it) => /\/(test|bench)\/|\.(test|fixture)\./.test(it)),
    [],
  );
  run(bin(checkout, "publint"), ["run", tarball, "--strict"]);
  run(bin(checkout, "attw"), [tarball]);
}

function install() {
  fs.writeFileSync(path.join(project, "package.json"), '{ "private": true }');
  // package.json lists light-my-request only to pass this: from 6.8 on, its cookie wants Node 22.
  // It pins @octokit/request for the same reason: from 10.0.15 on, its content-type does.
  run("npm", ["install", "--ignore-scripts", "--no-audit", "--engine-strict", tarball]);
  // Compiling SQLite takes minutes where no binary can be downloaded, and the checkout has one.
  const addon = "node_modules/better-sqlite3/build/Release/better_sqlite3.node";
  fs.cpSync(path.join(checkout, addon), path.join(project, addon));

  const { packages } = JSON.parse(fs.readFileSync(path.join(project, "package-lock.json"), "utf8"));
  for (const name of ["graphql", "type-graphql"]) {
    const copies = Object.keys(packages).filter((it) => it.endsWith(`node_modules/${name}`));
    assert.deepEqual(copies, [`node_modules/${name}`]);
  }
}

/** Compiles one program as an ES module and as CommonJS, declarations checked, and runs both. */
function useEntries() {
  const files = ["embed.mts", "embed.cts"];
  for (const file of files) {
    fs.cpSync(path.join(checkout, "test/types/package.fixture.ts"), path.join(project, file));
  }
  const types = ["--types", "node", "--typeRoots", path.join(checkout, "node_modules/@types")];
  const flags = ["--strict", "--experimentalDecorators", "--module", "node20"];
  run(bin(checkout, "tsc"), [...flags, ...types, ...files]);
  for (const file of ["embed.mjs", "embed.cjs"]) {
    assert.equal(run(process.execPath, [file]), "Priya Nair\n");
  }
}

async function serve() {
  const page = fs.readFileSync(path.join(project, "node_modules/allot/docs/plugins.md"), "utf8");
  fs.writeFileSync(path.join(project, "speaker.js"), /```js\n(.*?)```/s.exec(page)[1]);
  assert.match(run("npx", ["--no", "--", "allot", "schema", "--plugin", "speaker.js"]), /speaker:/);

  const args = ["serve", "--demo", "--port", "0", "--plugin", "./speaker.js"];
  const server = spawn(bin(project, "allot"), args, { cwd: project, stdio: [0, "pipe", 2] });
  const closed = once(server, "close");
  try {
    const [greeting] = await Promise.race([once(server.stdout, "data"), closed]);
    const [, url] = /ready at (\S+)/.exec(greeting) ?? assert.fail("The server did not start.");
    assert.match(await (await fetch(url)).text(), /graphiql\/main\.js/);
    assert.match(await (await fetch(`${url}/graphiql/main.js`)).text(), /graphiql-container/);
    assert.match(await (await fetch(`${url}/console/tasks`)).text(), /src="main\.js"/);
    assert.match(await (await fetch(`${url}/console/main.js`)).text(), /Enter your key/);

    const query = `mutation {
      builtIn: resolve(input: { country: { country: "Germany" } }) { clerk { id } }
      plugin: resolve(input: { speaker: { language: "da" } }) { clerk { id } }
    }`;
    const headers = { "content-type": "application/json" };
    const request = { method: "POST", headers, body: JSON.stringify({ query }) };
    assert.deepEqual(await (await fetch(`${url}/graphql`, request)).json(), {
      data: { builtIn: { clerk: { id: "jonas" } }, plugin: { clerk: { id: "astrid" } } },
    });
    await connect(url);
  } finally {
    server.kill();
    await closed;
  }
}

/** Has the installed connector assign the one issue of a stand-in for GitHub. */
async function connect(url) {
  const issue = { number: 1, state: "open", title: "Help", created_at: new Date(), labels: [] };
  const answers = {
    "/repos/acme/shop": { full_name: "acme/shop", has_issues: true },
    "/repos/acme/shop/issues": [issue],
    "/repos/acme/shop/issues/1": issue,
  };
  const tracker = createServer(async (request, response) => {
    if (request.method === "PATCH") {
      issue.assignees = (await json(request)).assignees.map((login) => ({ login }));
    }
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify(answers[request.url.split("?")[0]] ?? []));
  });
  await once(tracker.listen(0, "127.0.0.1"), "listening");
  try {
    const urls = ["--server", url, "--url", `http://127.0.0.1:${tracker.address().port}`];
    const args = ["connect", "github", "--repo", "acme/shop", "--policy", "default", "--once"];
    const env = { ...process.env, GITHUB_TOKEN: "made-up" };
    await promisify(execFile)(bin(project, "allot"), [...args, ...urls], { cwd: project, env });
    assert.equal(issue.assignees?.length, 1);
  } finally {
    tracker.close();
  }
}

async function main() {
  try {
    for (const step of [pack, install, useEntries, serve]) {
      await step();
      console.log(`ok: ${step.name}`);
    }
  } finally {
    fs.rmSync(project, { recursive: true, force: true });
  }
}

void main();
