import type { IncomingMessage } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { FastifyBaseLogger } from "fastify";
import { CloseCode, makeServer } from "graphql-ws";
import type { WebSocket } from "ws";
import type { Access } from "../../api/context";
import { isUnavailable, Refusal } from "../../model/errors";
import { LimitError } from "../../kit";
import { shuttingDown } from "../http/drain";
import { KEYS_MAX_AGE_MS } from "../auth/authenticator";
import { report } from "../http/http-errors";
import { pause } from "../pause";
import type { Parts } from "../http/routes";
import { Channel } from "./channel";
import { operationHooks } from "./operations";

/** How many subscriptions and unanswered requests one connection may have. */
const MAX_OPERATIONS = 100;

/** A client that has shown no key yet cannot make the server parse more than this. */
const MAX_FIRST_MESSAGE_LENGTH = 16 * 1024;

/** The library's 3 seconds would close on a prompt client whenever the server is held up so long. */
const FIRST_MESSAGE_TIMEOUT_MS = 30_000;

const GOING_AWAY = 1001;
const MESSAGE_TOO_BIG = 1009;
const TRY_AGAIN_LATER = 1013;

/** One client's conversation in the graphql-ws protocol, for as long as its key is good. */
export class Connection {
  private readonly channel: Channel;
  /** Queries and mutations that are running, which a shutdown answers first. */
  private readonly executing = new Set<Promise<unknown>>();
  private openMessages = 0;
  private authorization: string | undefined;
  private isAdmitted = false;
  private isShuttingDown = false;

  constructor(
    webSocket: WebSocket,
    private readonly request: IncomingMessage,
    private readonly parts: Parts,
    private readonly log: FastifyBaseLogger,
  ) {
    const channel = (this.channel = new Channel(webSocket, request.socket));
    const protocol = makeServer({
      connectionInitWaitTimeout: FIRST_MESSAGE_TIMEOUT_MS,
      onConnect: ({ connectionParams }) => this.connect(connectionParams ?? {}),
      ...operationHooks(parts, {
        admit: () => this.admitOperation(),
        report: (errors) => report(errors, { log }, parts.metrics),
        executing: this.executing,
      }),
    });
    const endSubscriptions = protocol.opened(
      {
        protocol: webSocket.protocol,
        send: (text) => channel.send(text),
        close: (code, reason) => channel.close(code, reason),
        onMessage: (handle) => channel.onMessage((text) => void this.receive(text, handle)),
      },
      undefined,
    );
    if (channel.ended.aborted) return;
    channel.ended.addEventListener("abort", () => void endSubscriptions());
  }

  /** Answers what was accepted, and tells the client to come back elsewhere. */
  async shutDown(): Promise<void> {
    this.isShuttingDown = true;
    await Promise.allSettled(this.executing);
    await nextTurn(); // in which their answers are sent
    this.channel.close(GOING_AWAY, "This server is shutting down.");
    await this.channel.closed;
  }

  /** `handle` lasts as long as the message's operation does. */
  private async receive(text: string, handle: (text: string) => Promise<void>): Promise<void> {
    if (!this.isAdmitted && text.length > MAX_FIRST_MESSAGE_LENGTH) {
      return this.channel.close(MESSAGE_TOO_BIG, "The first message is too long.");
    }
    this.openMessages++;
    try {
      await handle(text);
    } catch (error) {
      this.closeFor(error);
    } finally {
      this.openMessages--;
    }
  }

  private async connect(params: Record<string, unknown>): Promise<void> {
    const given = Object.entries(params).find(([name]) => /^authorization$/i.test(name))?.[1];
    this.authorization = typeof given === "string" ? given : undefined;
    await this.admit();
    this.isAdmitted = true;
    void this.watchKey();
  }

  private admit(): Promise<Access> {
    return this.parts.authenticator.authenticate(this.request.headers, this.authorization);
  }

  private async admitOperation(): Promise<Access> {
    if (this.openMessages > MAX_OPERATIONS) {
      const message = `The connection is past the limit of ${MAX_OPERATIONS} operations at once.`;
      throw new LimitError("socketOperations", MAX_OPERATIONS, message);
    }
    const access = await this.admit();
    if (!this.isShuttingDown) return access;
    throw shuttingDown();
  }

  /** Closes within a second of the key's revocation, or of the first key on an open server. */
  private async watchKey(): Promise<void> {
    const { ended } = this.channel;
    while (!ended.aborted) {
      // While the keys cannot be read, events cannot either, so the connection may sit it out.
      await this.admit().catch((error) => isUnavailable(error) || this.closeFor(error));
      await pause(KEYS_MAX_AGE_MS / 2, ended);
    }
  }

  private closeFor(error: unknown): void {
    if (this.channel.ended.aborted) return;
    const [shown] = report([error], { log: this.log }, this.parts.metrics);
    const refusedCode = isUnavailable(error) ? TRY_AGAIN_LATER : CloseCode.Forbidden;
    const code = error instanceof Refusal ? refusedCode : CloseCode.InternalServerError;
    this.channel.close(code, shown?.message);
  }
}
