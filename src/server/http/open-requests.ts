import type { ServerResponse } from "node:http";
import { Refusal } from "../../model/errors";

/** How long a shutdown waits for accepted requests. It fits Kubernetes' default of 30 seconds. */
const DRAIN_TIMEOUT_MS = 20_000;

/** The answer to a request that comes after the shutdown has begun. */
export function shuttingDown(): Refusal {
  return new Refusal("UNAVAILABLE", "This server is shutting down. Nothing was changed.");
}

/** Counts accepted requests, so that a shutdown can answer them first. */
export class OpenRequests {
  private open = 0;
  private onEmpty: (() => void) | undefined;

  /** Throws `UNAVAILABLE` once the shutdown has begun. */
  accept(response: ServerResponse): void {
    if (this.onEmpty) {
      response.setHeader("connection", "close");
      throw shuttingDown();
    }
    this.open++;
    response.on("close", () => --this.open === 0 && this.onEmpty?.());
  }

  /** Accepts no more, and resolves when all that were accepted are answered or time is up. */
  finish(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, DRAIN_TIMEOUT_MS);
      this.onEmpty = () => {
        clearTimeout(timer);
        resolve();
      };
      if (this.open === 0) this.onEmpty();
    });
  }
}
