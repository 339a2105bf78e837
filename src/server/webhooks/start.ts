import type { Logger } from "pino";
import type { Engine } from "../../engine/engine";
import { pause } from "../pause";
import { Sender, type Timing } from "./sender";
import { checkSecret, receiverAt } from "./settings";

const TIMING: Timing = { timeoutMs: 15_000, saveEveryMs: 1000, standByMs: 5000, backOff: pause };

export interface WebhookSettings {
  readonly urls: readonly string[];
  readonly secret?: string;
  readonly timing?: Partial<Timing>;
}

/** Once this resolves, every later event is owed to every receiver. Returns what stops the sending. */
export async function startWebhooks(
  engine: Engine,
  { urls, secret, timing }: WebhookSettings,
  log: Logger,
): Promise<() => Promise<void>> {
  if (secret !== undefined) checkSecret(secret);
  const receivers = [...new Map(urls.map(receiverAt).map((it) => [it.url, it])).values()];
  for (const { url } of receivers) await engine.webhooks.register(url, secret);
  const senders = receivers.map((receiver, index) => {
    // Many services put a token in the path, so a log shows only the origin.
    const name = { webhook: index + 1, origin: receiver.target.origin };
    return new Sender(engine, receiver, { ...TIMING, ...timing }, log.child(name));
  });
  return async () => {
    await Promise.all(senders.map((sender) => sender.stop()));
  };
}
