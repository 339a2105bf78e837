import { freshFolder, spawnServer } from "../../support/cli";
import { openReceiver, queueTasks } from "../../support/events";
import { until } from "../../support/http";
import { findProgram, makeCertificate } from "../../support/programs";

// Node reads NODE_EXTRA_CA_CERTS only as a process starts.
(findProgram("openssl") ? it : it.skip)(
  "says why it does not trust a receiver, and delivers once it is told to",
  async () => {
    const cwd = freshFolder();
    const receiver = await openReceiver(undefined, makeCertificate(cwd));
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
