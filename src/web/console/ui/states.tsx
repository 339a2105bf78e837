import { Button, Loader } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { ApiError } from "../api/errors";
import type { Tone } from "./badges";

/** A message that a screen reader announces. */
export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <div className="notice" data-tone={tone} role={tone === "bad" ? "alert" : "status"}>
      {children}
    </div>
  );
}

/** Stands in for a list with nothing in it, and says what to do. */
export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

/** A query's error. Unlike `query.error`, it stays while the query is tried again. */
export function useLastError(query: UseQueryResult<unknown, ApiError>): ApiError | null {
  const [last, setLast] = useState(query.error);
  if (!query.isFetching && last !== query.error) setLast(query.error);
  return query.error ?? (query.data === undefined ? last : null);
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data, ApiError>;
  children: (data: Data) => ReactNode;
}

/** Shows a query's data, or that it is loading, or why it failed. Old data outlasts a failure. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const error = useLastError(query);
  if (query.data !== undefined) return children(query.data);
  if (!error) {
    return (
      <div className="empty" role="status">
        <Loader size="sm" />
        Loading…
      </div>
    );
  }
  const isRefused = error.code === "FORBIDDEN";
  return (
    <div role="alert">
      <Empty title={isRefused ? "You may not see this" : "This could not be loaded"}>
        {error.message}
        {isRefused && " Ask whoever runs the server for access."}
        <Button variant="default" size="xs" onClick={() => void query.refetch()}>
          Try again
        </Button>
      </Empty>
    </div>
  );
}
