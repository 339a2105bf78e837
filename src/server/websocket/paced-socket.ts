import type { Socket } from "node:net";
import type { WebSocket } from "ws";

/** A client that shows no sign of life between two pings is dropped. */
const PING_EVERY_MS = 30_000;

/** How long a client has to answer a close. */
const CLOSE_TIMEOUT_MS = 1000;

/** The protocol's limit on the reason of a close. */
const MAX_REASON_BYTES = 123;

/** A WebSocket that moves no faster than its client reads, in either direction. */
export class PacedSocket {
  private readonly ending = new AbortController();
  /** Aborts as soon as either side begins to close. */
  readonly ended: AbortSignal = this.ending.signal;
  /** Resolves when the socket is gone. */
  readonly closed: Promise<unknown>;
  private isAlive = true;

  constructor(
    private readonly webSocket: WebSocket,
    private readonly socket: Socket,
  ) {
    const pings = setInterval(() => this.ping(), PING_EVERY_MS);
    this.ended.addEventListener("abort", () => clearInterval(pings));
    this.closed = new Promise((resolve) => webSocket.on("close", resolve));
    webSocket.on("close", () => this.ending.abort());
    // A broken or oversized frame. The library has already sent the close code that fits.
    webSocket.on("error", () => this.close());
    webSocket.on("pong", () => (this.isAlive = true));
    webSocket.on("ping", () => this.holdBack());
    socket.on("drain", () => {
      this.isAlive = true;
      webSocket.resume();
    });
  }

  onMessage(listener: (text: string) => void): void {
    this.webSocket.on("message", (data: Buffer) => this.ended.aborted || listener(data.toString()));
  }

  /** Resolves once the system has taken the text, so whoever awaits it has one message in memory. */
  send(text: string): Promise<void> {
    return new Promise((resolve, reject) => {
      this.webSocket.send(text, (error) => {
        if (!error) return resolve();
        this.close();
        reject(error);
      });
      this.holdBack();
    });
  }

  close(code?: number, reason = ""): void {
    if (this.ended.aborted) return;
    this.ending.abort();
    const { read } = new TextEncoder().encodeInto(reason, new Uint8Array(MAX_REASON_BYTES));
    this.webSocket.close(code, reason.slice(0, read));
    const timer = setTimeout(() => this.webSocket.terminate(), CLOSE_TIMEOUT_MS);
    void this.closed.then(() => clearTimeout(timer));
  }

  /** Takes no more questions while answers are piling up. */
  private holdBack(): void {
    if (this.socket.writableNeedDrain) this.webSocket.pause();
  }

  private ping(): void {
    if (!this.isAlive) return this.webSocket.terminate();
    this.isAlive = false;
    this.webSocket.ping();
  }
}
