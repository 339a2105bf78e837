import { useSearchParams } from "react-router";

type Params = Record<string, string | null | undefined>;

/**
 * The address of a view. Ids go into the query, where any character is safe; in a path, a browser
 * or a proxy could take them apart.
 */
export function addressOf(page: "tasks" | "clerks" | "policies" | "me", params: Params): string {
  return `/${page}${queryOf(new URLSearchParams(), params)}`;
}

/** What the address says about the view, such as its filters. */
export interface Address {
  /** A parameter's value, or undefined if it is absent or empty. */
  get(name: string): string | undefined;
  /** This address with some parameters changed. Null removes one. */
  with(changes: Params): string;
  /** Changes filters in place, and goes back to the first page. */
  filter(changes: Params): void;
}

export function useAddress(): Address {
  const [params, setParams] = useSearchParams();
  return {
    get: (name) => params.get(name) || undefined,
    with: (changes) => queryOf(params, changes) || "?",
    filter(changes) {
      // The router's own copy may lag behind a change that was made a moment ago.
      const query = queryOf(new URLSearchParams(location.search), { ...changes, after: null });
      setParams(query, { replace: true });
    },
  };
}

function queryOf(base: URLSearchParams, changes: Params): string {
  const params = new URLSearchParams(base);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return params.size > 0 ? `?${params.toString()}` : "";
}
