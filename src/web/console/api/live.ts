import { print } from "graphql";
import { createClient } from "graphql-ws";
import { useEffect, useState } from "react";
import { ChangesDocument } from "../generated/graphql";
import { API_URL } from "./client";
import { queryClient, refreshLive } from "./hooks";
import { authorization } from "./key";

/** However many events come, the page is read again at most this often. */
const GATHER_MS = 1000;
const RETRY_MS = 2000;
const PING_MS = 10_000;

export type Connection = "connecting" | "live" | "lost";

/** Keeps the page's live queries in step with the server's events, or with those of one clerk. */
export function useLiveUpdates(clerkId: string | undefined): Connection {
  const [connection, setConnection] = useState<Connection>("connecting");
  useEffect(() => follow(clerkId, setConnection), [clerkId]);
  return connection;
}

/** Follows the events until the returned function is called, and reconnects whenever it must. */
function follow(clerkId: string | undefined, report: (state: Connection) => void): () => void {
  // A hidden tab is read again when it comes back, but a clerk must hear of an offer at once.
  const refresh = gathered(async () => {
    if (clerkId !== undefined || !document.hidden) await refreshLive();
  });
  let [isStopped, wasLost] = [false, false];
  let pongTimer: number | undefined;

  const client = createClient({
    url: API_URL.replace(/^http/, "ws"),
    connectionParams: () => authorization(),
    retryAttempts: 0,
    keepAlive: PING_MS,
    on: {
      connected() {
        report("live");
        // The state is read afresh, so the events that were missed need no replay.
        if (wasLost) void queryClient.invalidateQueries();
        else refresh();
      },
      // A phone that changes networks leaves a socket that never closes.
      ping(received) {
        if (!received) pongTimer = setTimeout(() => client.terminate(), PING_MS);
      },
      pong: () => clearTimeout(pongTimer),
      closed: () => clearTimeout(pongTimer),
    },
  });

  function subscribe(): void {
    if (isStopped) return;
    const operation = { query: print(ChangesDocument), variables: { clerkId } };
    client.subscribe(operation, { next: refresh, error: retry, complete: retry });
  }

  function retry(): void {
    if (isStopped) return;
    if (!wasLost) refresh();
    wasLost = true;
    report("lost");
    setTimeout(subscribe, RETRY_MS * (0.5 + Math.random()));
  }

  subscribe();
  return () => {
    isStopped = true;
    // It fails if the socket never opened, which leaves nothing to close.
    Promise.resolve(client.dispose()).catch(() => undefined);
  };
}

/** Runs `work` at once, and once more after a pause if it was asked for meanwhile. */
function gathered(work: () => Promise<void>): () => void {
  let [isWanted, isRunning] = [false, false];
  async function run(): Promise<void> {
    isRunning = true;
    while (isWanted) {
      isWanted = false;
      await work();
      await new Promise((resolve) => setTimeout(resolve, GATHER_MS));
    }
    isRunning = false;
  }
  return () => {
    isWanted = true;
    if (!isRunning) void run();
  };
}
