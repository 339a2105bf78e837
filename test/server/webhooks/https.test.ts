import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { freshFolder, spawnServer } from "../../support/cli";
import { openReceiver, queueTasks } from "../../support/events";
import { until } from "../../support/http";

const MAKE_CERTIFICATE = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes
  -subj /CN=receiver -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem`;

// Node cannot make a certificate, and reads NODE_EXTRA_CA_CERTS only as a process starts.
(spawnSync("openssl", ["version"]).error ? it.skip : it)(
  "says why it does not trust a receiver, and delivers once it is told to",
  async () => {
    const cwd = freshFolder();
    execFileSync("openssl", MAKE_CERTIFICATE.split(/\s+/), { cwd, stdio: "pipe" });
    const [key, cert] = ["key.pem", "cert.pem"].map((it) => readFileSync(path.join(cwd, it)));
    const receiver = await openReceiver(undefined, { key, cert });
    const args = ["--webhook", receiver.url];

    const wary = await spawnServer(args, { cwd });
    await queueTasks(wary, 1);
    await until(() => wary.output.stderr.includes("did not take an event"));
    expect((await wary.stop()).stderr).toContain('"reason":"self-signed certificate');
    expect(receiver.posts).toEqual([]);

    const trusting = await spawnServer(args, { cwd, env: { NODE_EXTRA_CA_CERTS: "cert.pem" } });
    await until(() => receiver.posts.length);
    await trusting.stop();
    expect(receiver.ids()).toEqual([1]);
  },
);
