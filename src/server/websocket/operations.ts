import {
  execute,
  type ExecutionArgs,
  getOperationAST,
  GraphQLError,
  type GraphQLFormattedError,
  locatedError,
  subscribe,
} from "graphql";
import type { ServerOptions, SubscribePayload } from "graphql-ws";
import { type Access, createContext } from "../../api/context";
import type { Parts } from "../http/routes";

interface Client {
  /** What the client may do now. Throws if it may start nothing. */
  readonly admit: () => Promise<Access>;
  /** Logs and counts errors, and returns what the client may see. */
  readonly report: (errors: readonly unknown[]) => GraphQLFormattedError[];
  /** Holds each query and mutation while it runs. */
  readonly executing: Set<Promise<unknown>>;
}

/** Gives each operation on a WebSocket the checks, context and errors that it has over HTTP. */
export function operationHooks({ engine, requests }: Parts, client: Client): ServerOptions {
  let profile: string | undefined;

  async function prepare(
    request: SubscribePayload,
  ): Promise<ExecutionArgs | readonly GraphQLError[]> {
    const access = await client.admit();
    profile = access.profile;
    const { document, errors } = requests.check(request, profile);
    if (errors) return errors;
    const { operationName, variables: variableValues } = request;
    if (!getOperationAST(document, operationName)) {
      const message = "operationName must name one of the document's operations.";
      return [new GraphQLError(message, { extensions: { code: "OPERATION_RESOLUTION_FAILURE" } })];
    }
    const contextValue = createContext(engine, access);
    return { schema: requests.schema, document, operationName, variableValues, contextValue };
  }

  // graphql-ws would close the connection on anything thrown, and end its other operations too.
  const asErrors = (error: unknown): GraphQLError[] => [locatedError(error, undefined)];
  return {
    onSubscribe: (_context, _id, request) => prepare(request).catch(asErrors),
    subscribe: (args) => subscribe(args).catch((error) => ({ errors: asErrors(error) })),
    execute(args) {
      const result = Promise.resolve(execute(args));
      client.executing.add(result);
      return result.finally(() => client.executing.delete(result));
    },
    onNext(_context, _id, request, { document }, { data, errors }) {
      if (!errors) return { data };
      const explained = requests.explainVariables(errors, { ...request, document }, profile);
      return { data, errors: client.report(explained) };
    },
    onError: (_context, _id, _request, errors) => client.report(errors),
  };
}
