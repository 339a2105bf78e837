// Is loaded into a measured server, and tells the benchmark what that has used.
import type { Usage } from "../servers";

process.on("message", (question) => {
  if (question === "heap") gc?.();
  const { heapUsed, rss } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  const usage: Usage = {
    heap: heapUsed / 2 ** 20,
    rss: rss / 2 ** 20,
    cpu: (user + system) / 1000,
  };
  process.send?.(usage);
});
process.channel?.unref();
