import { pino } from "pino";
import { startWebhooks } from "../../../src/server/webhooks/start";
import { allWebhooks } from "../../../src/store/queries/webhooks";

export const ANYONE = { match: {} };
export const fail = (response) => response.writeHead(500).end();
export const take = (response) => response.end();

/** Runs `test` while the engine sends to `urls`. Back-offs are noted, and take no time. */
export async function sending({ engine }, { urls, secret = undefined, ...timing }, test) {
  const seen = { logs: [], backOffs: [] };
  const log = pino({}, { write: (line) => seen.logs.push(JSON.parse(line)) });
  const backOff = async (milliseconds) => void seen.backOffs.push(milliseconds);
  timing = { backOff, standByMs: 20, timeoutMs: 60_000, ...timing };
  const stop = await startWebhooks(engine, { urls, secret, timing }, log);
  try {
    await test(seen);
  } finally {
    await stop();
  }
}

export const savedPlace = async ({ engine }) => (await allWebhooks(engine.store.db))[0].lastEvent;
