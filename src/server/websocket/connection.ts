import type { IncomingMessage } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { FastifyBaseLogger } from "fastify";
import { CloseCode, makeServer } from "graphql-ws";
import type { WebSocket } from "ws";
import type { Access } from "../../api/access";
import { isUnavailable, Refusal } from "../../model/errors";
import { LimitError } from "../../kit";
import { shuttingDown } from "../http/open-requests";
import { reportErrors } from "../graphql/errors";
import type { ServerDependencies } from "../dependencies";
import { PacedSocket } from "./paced-socket";
import { Operations } from "./operations";

/** How many subscriptions and unanswered requests one connection may have. */
const MAX_OPERATIONS = 100;

/** A client that has shown no key yet cannot make the server parse more than this. */
const MAX_FIRST_MESSAGE_LENGTH = 16 * 1024;

/** The library's 3 seconds would close on a prompt client whenever the server is held up so long. */
const FIRST_MESSAGE_TIMEOUT_MS = 30_000;

const GOING_AWAY = 1001;
const MESSAGE_TOO_BIG = 1009;
const TRY_AGAIN_LATER = 1013;

/** One client's session in the graphql-ws protocol, for as long as its key is good. */
export class Connection {
  private readonly socket: PacedSocket;
  private readonly operations: Operations;
  private openMessages = 0;
  private authorization: string | undefined;
  private isAuthenticated = false;
  private isShuttingDown = false;

  constructor(
    webSocket: WebSocket,
    private readonly request: IncomingMessage,
    private readonly dependencies: ServerDependencies,
    private readonly log: FastifyBaseLogger,
  ) {
    const socket = (this.socket = new PacedSocket(webSocket, request.socket));
    this.operations = new Operations(dependencies, log, () => this.accessForOperation());
    const protocol = makeServer({
      connectionInitWaitTimeout: FIRST_MESSAGE_TIMEOUT_MS,
      onConnect: ({ connectionParams }) => this.connect(connectionParams ?? {}),
      ...this.operations.hooks(),
    });
    const endSubscriptions = protocol.opened(
      {
        protocol: webSocket.protocol,
        send: (text) => socket.send(text),
        close: (code, reason) => socket.close(code, reason),
        onMessage: (handle) => socket.onMessage((text) => void this.receive(text, handle)),
      },
      undefined,
    );
    if (socket.ended.aborted) return;
    socket.ended.addEventListener("abort", () => {
      this.operations.cancelAll();
      void endSubscriptions();
    });
  }

  /** Answers what was accepted, and tells the client to come back elsewhere. */
  async shutDown(): Promise<void> {
    this.isShuttingDown = true;
    await this.operations.untilAnswered();
    await nextTurn(); // in which their answers are sent
    this.socket.close(GOING_AWAY, "This server is shutting down.");
    await this.socket.closed;
  }

  /** `handle` lasts as long as the message's operation does. */
  private async receive(text: string, handle: (text: string) => Promise<void>): Promise<void> {
    if (!this.isAuthenticated && text.length > MAX_FIRST_MESSAGE_LENGTH) {
      return this.socket.close(MESSAGE_TOO_BIG, "The first message is too long.");
    }
    this.operations.noticeCancellation(text);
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
    await this.authenticate();
    this.isAuthenticated = true;
    this.dependencies.authenticator.onChange(() => this.recheckKey(), this.socket.ended);
    this.recheckKey(); // The keys may have been read again since.
  }

  private authenticate(): Promise<Access> {
    return this.dependencies.authenticator.authenticate(this.request.headers, this.authorization);
  }

  private async accessForOperation(): Promise<Access> {
    if (this.openMessages > MAX_OPERATIONS) {
      const message = `The connection is past the limit of ${MAX_OPERATIONS} operations at once.`;
      throw new LimitError("socketOperations", MAX_OPERATIONS, message);
    }
    const access = await this.authenticate();
    if (!this.isShuttingDown) return access;
    throw shuttingDown();
  }

  /** Closes on the key's revocation, or on the first key of an open server. */
  private recheckKey(): void {
    try {
      this.dependencies.authenticator.lastKnownAccess(this.request.headers, this.authorization);
    } catch (error) {
      this.closeFor(error);
    }
  }

  private closeFor(error: unknown): void {
    if (this.socket.ended.aborted) return;
    const [shown] = reportErrors([error], this.log, this.dependencies.metrics);
    const refusedCode = isUnavailable(error) ? TRY_AGAIN_LATER : CloseCode.Forbidden;
    const code = error instanceof Refusal ? refusedCode : CloseCode.InternalServerError;
    this.socket.close(code, shown?.message);
  }
}
