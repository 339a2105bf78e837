import { openServer, type TestServer } from "../../support/server";

let server: TestServer;
beforeAll(async () => {
  server = await openServer();
  await server.engine.keys.create({ name: "lead", role: "admin" });
});

const get = (path: string, headers = {}) =>
  fetch(server.url + path, { headers, redirect: "manual" });

test.each(["", "tasks", "tasks?id=a%2Fb", "clerks", "policies", "me"])(
  "/console/%s needs no key, allows nothing inline or foreign, and cannot be framed",
  async (view) => {
    const response = await get(`/console/${view}`);
    expect(await response.text()).toContain('src="main.js"');
    const policy = response.headers.get("content-security-policy");
    expect(policy).toMatch(/^default-src 'none'; script-src 'self'; style-src 'self';/);
    expect(policy).toContain("frame-ancestors 'none'");
    expect(policy).not.toMatch(/unsafe|http|\*/);
  },
);

test("a slash too few or too many is mended by a redirect that keeps a proxy's prefix", async () => {
  expect((await get("/console")).headers.get("location")).toBe("console/");
  expect((await get("/console/tasks/")).headers.get("location")).toBe("../tasks");
});

test.each(["nothing", "missing.js", ".sources", "..%2Fgraphiql%2Fmain.js"])(
  "/console/%s is not found",
  async (file) => expect((await get(`/console/${file}`)).status).toBe(404),
);

test("a file is compressed for those who accept it, and not sent again unchanged", async () => {
  const plain = await get("/console/main.css", { "accept-encoding": "identity" });
  const packed = await get("/console/main.css", { "accept-encoding": "gzip" });
  expect(plain.headers.get("content-encoding")).toBeNull();
  expect(packed.headers.get("content-encoding")).toBe("gzip");
  expect(await packed.text()).toBe(await plain.text());
  const again = await get("/console/main.css", { "if-none-match": plain.headers.get("etag") });
  expect(again.status).toBe(304);
});

test("the console lists the licences of what it bundles", async () => {
  const licences = await (await get("/console/licenses.txt")).text();
  for (const name of ["react", "@mantine/core", "recharts", "@fontsource-variable/inter"]) {
    expect(licences).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
});
