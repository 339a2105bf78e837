// A server that fills its own queue, which is quicker than being sent each task over HTTP.
import "reflect-metadata";
import { startServer } from "../../src/server/server";
import { FLOODS } from "../groups/floods";
import { QUEUES } from "../groups/queues";

async function start([db, name, size]: string[]): Promise<void> {
  const server = await startServer({ db, port: 0, logLevel: "warn" });
  await [...QUEUES, ...FLOODS].find((it) => it.name === name)?.fill(server.engine, Number(size));
  process.once("SIGTERM", () => void server.close());
  console.log(server.url);
}

void start(process.argv.slice(2));
