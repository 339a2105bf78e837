import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { until } from "../../support/http";
import { findProgram, freePort } from "../../support/programs";

/** The Gitea on PATH. Without one, its tests are skipped. */
export const giteaPath = findProgram("gitea");

const PASSWORD = "password-for-tests";

const settings = (folder: string, port: number) => `
I_AM_BEING_UNSAFE_RUNNING_AS_ROOT = true
WORK_PATH = ${folder}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
SQLITE_TIMEOUT = 20000
[security]
INSTALL_LOCK = true
PASSWORD_HASH_ALGO = pbkdf2$2$50
[api]
DEFAULT_PAGING_NUM = 10
[indexer]
ISSUE_INDEXER_TYPE = db
[cron.update_checker]
ENABLED = false
[webhook]
ALLOWED_HOST_LIST = loopback
[log]
LEVEL = error
`;

/** Starts a real Gitea with ten issues to a page. Its administrator is `acme`. */
export async function startGitea(logins: string[]) {
  const folder = mkdtempSync(path.join(tmpdir(), "allot-gitea-"));
  const port = await freePort();
  writeFileSync(path.join(folder, "app.ini"), settings(folder, port));
  const flags = ["--config", path.join(folder, "app.ini"), "--work-path", folder];
  const env = { PATH: process.env.PATH, HOME: folder, USER: "gitea", GOGC: "800", GOMAXPROCS: "1" };
  const run = (command: string) =>
    promisify(execFile)(giteaPath!, [...flags, ...command.split(" ")], { env });
  await run("migrate");
  const { stdout } = await run(
    `admin user create --username acme --password ${PASSWORD} --email acme@example.com --admin --access-token`,
  );
  const token = /\b[0-9a-f]{40}\b/.exec(stdout)![0];
  const child = spawn(giteaPath!, [...flags, "web"], { env, stdio: "ignore" });
  const exited = once(child, "exit");
  const origin = `http://127.0.0.1:${port}`;

  /** Calls the API as the administrator, such as `api("GET /version")`. */
  async function api(route: string, body?: object) {
    const [method, path] = route.split(" ");
    const response = await fetch(`${origin}/api/v1${path}`, {
      method,
      headers: { authorization: `token ${token}`, "content-type": "application/json" },
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${route}: ${response.status} ${text}`);
    return response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : text;
  }

  async function stop() {
    child.kill("SIGKILL");
    await exited;
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  try {
    await until(() => child.exitCode !== null || api("GET /version").catch(() => false));
    for (const username of logins) {
      await api("POST /admin/users", {
        username,
        email: `${username}@example.com`,
        password: PASSWORD,
      });
    }
  } catch (error) {
    await stop();
    throw error;
  }
  return { origin, token, api, stop };
}

export type Gitea = Awaited<ReturnType<typeof startGitea>>;
