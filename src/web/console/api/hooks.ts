import type { TypedDocumentNode } from "@graphql-typed-document-node/core";
import { notifications } from "@mantine/notifications";
import {
  keepPreviousData,
  QueryCache,
  QueryClient,
  useMutation,
  type UseMutationResult,
  useQuery,
  type UseQueryResult,
} from "@tanstack/react-query";
import { getOperationAST } from "graphql";
import { request } from "./client";
import { ApiError } from "./errors";

/**
 * How often a query is read again. A `live` one also follows events, and its interval catches
 * what has none, such as the end of a shift. All are read again after the viewer's own change.
 */
const REFRESH_MS = { live: 5000, slow: 30_000, never: false } as const;

interface ReadOptions {
  readonly refresh?: keyof typeof REFRESH_MS;
  /** Shows the last answer while the one for new variables loads, as a filtered list should. */
  readonly keepLast?: boolean;
  readonly enabled?: boolean;
}

export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    // A server on this machine answers while the browser thinks that it is offline.
    queries: { retry: false, networkMode: "always", gcTime: 60_000 },
    mutations: { networkMode: "always" },
  },
  queryCache: new QueryCache({
    onError(error, { queryKey }) {
      // The key has stopped working. The query for the viewer then brings up the key's form.
      const isRefused = error instanceof ApiError && error.code === "UNAUTHENTICATED";
      if (isRefused && queryKey[1] !== "Viewer") {
        void queryClient.invalidateQueries({ queryKey: ["slow", "Viewer"] });
      }
    },
  }),
});

/** Reads a query, and keeps it up to date. */
export function useRead<Data, Variables extends object>(
  document: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { refresh = "live", keepLast = false, enabled = true }: ReadOptions = {},
): UseQueryResult<Data, ApiError> {
  return useQuery<Data, ApiError>({
    queryKey: [refresh, getOperationAST(document)?.name?.value, variables],
    queryFn: ({ signal }) => request(document, variables, { signal }),
    refetchInterval: ({ state }) =>
      state.error instanceof ApiError && state.error.isTemporary
        ? REFRESH_MS.live
        : REFRESH_MS[refresh],
    placeholderData: keepLast ? keepPreviousData : undefined,
    enabled,
  });
}

/** Reads the live queries on the page again. */
export function refreshLive(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ["live"] }, { cancelRefetch: false });
}

export type Change<Input> = UseMutationResult<string | void, ApiError, Input>;

/**
 * Makes a change, reads the page's data again, and shows the sentence that `send` returns. A failure
 * goes to `onError`, and by default is shown likewise.
 */
export function useChange<Input>(
  send: (input: Input) => Promise<string | void>,
  onError: (error: ApiError) => void = showError,
): Change<Input> {
  return useMutation<string | void, ApiError, Input>({
    mutationFn: send,
    onError,
    async onSettled(message, error) {
      // After a conflict too: the page was out of date.
      if (!error?.isTemporary) await queryClient.invalidateQueries();
      if (message) notifications.show({ message, color: "teal", role: "status" });
    },
  });
}

export function showError({ message }: Error): void {
  notifications.show({ message, color: "red", autoClose: 10_000 });
}
