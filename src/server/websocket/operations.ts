import type { FastifyBaseLogger } from "fastify";
import {
  execute,
  type ExecutionArgs,
  getOperationAST,
  GraphQLError,
  type GraphQLFormattedError,
  locatedError,
  subscribe,
} from "graphql";
import { MessageType, parseMessage, type ServerOptions, type SubscribePayload } from "graphql-ws";
import type { Access } from "../../api/access";
import { createContext } from "../../api/context";
import type { ServerDependencies } from "../dependencies";
import { CANCELLED, reportErrors } from "../graphql/errors";

/** A `complete` message holds only its type and an id, so a longer message need not be looked into. */
const LONGEST_CANCELLATION = 256;

/** Gives each operation on one WebSocket the checks, context and errors that it has over HTTP. */
export class Operations {
  /** By the id that the client gave each open operation. */
  private readonly controllers = new Map<string, AbortController>();
  /** Queries and mutations that are running. */
  private readonly executing = new Set<Promise<unknown>>();
  private profile: string | undefined;

  constructor(
    private readonly dependencies: ServerDependencies,
    private readonly log: FastifyBaseLogger,
    /** What the client may do now. Throws if it may start nothing. */
    private readonly authenticate: () => Promise<Access>,
  ) {}

  hooks(): ServerOptions {
    // graphql-ws would close the connection on anything thrown, and end its other operations too.
    const asErrors = (error: unknown): GraphQLError[] => [locatedError(error, undefined)];
    return {
      onSubscribe: (_context, id, request) => this.prepare(id, request).catch(asErrors),
      subscribe: (args) => subscribe(args).catch((error) => ({ errors: asErrors(error) })),
      execute: (args) => {
        const result = Promise.resolve(execute(args));
        this.executing.add(result);
        return result.finally(() => this.executing.delete(result));
      },
      onNext: (_context, _id, request, { document }, { data, errors }) => {
        if (!errors) return { data };
        const { checker } = this.dependencies;
        const explained = checker.explainVariables(errors, { ...request, document }, this.profile);
        return { data, errors: this.report(explained) };
      },
      onError: (_context, id, _request, errors) => {
        this.controllers.delete(id);
        return this.report(errors);
      },
      onComplete: (_context, id) => void this.controllers.delete(id),
    };
  }

  /** Sees each message, because graphql-ws has no hook for a query that its client gives up. */
  noticeCancellation(text: string): void {
    if (text.length > LONGEST_CANCELLATION || !text.includes(MessageType.Complete)) return;
    try {
      const message = parseMessage(text);
      if (message.type !== MessageType.Complete) return;
      this.controllers.get(message.id)?.abort(CANCELLED);
      this.controllers.delete(message.id);
    } catch {
      // graphql-ws refuses the message.
    }
  }

  cancelAll(): void {
    for (const controller of this.controllers.values()) controller.abort(CANCELLED);
  }

  /** Resolves when the queries and mutations that are running have ended. */
  async untilAnswered(): Promise<void> {
    await Promise.allSettled(this.executing);
  }

  private async prepare(
    id: string,
    request: SubscribePayload,
  ): Promise<ExecutionArgs | readonly GraphQLError[]> {
    const { engine, checker } = this.dependencies;
    const controller = new AbortController();
    this.controllers.set(id, controller);
    const access = await this.authenticate();
    this.profile = access.profile;
    const { document, errors } = checker.check(request, access.profile);
    if (errors) return errors;
    const { operationName, variables: variableValues } = request;
    if (!getOperationAST(document, operationName)) {
      const message = "operationName must name one of the document's operations.";
      return [new GraphQLError(message, { extensions: { code: "OPERATION_RESOLUTION_FAILURE" } })];
    }
    const contextValue = createContext(engine, access, controller.signal);
    return { schema: checker.schema, document, operationName, variableValues, contextValue };
  }

  private report(errors: readonly unknown[]): GraphQLFormattedError[] {
    return reportErrors(errors, this.log, this.dependencies.metrics);
  }
}
