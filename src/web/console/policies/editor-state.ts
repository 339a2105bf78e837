import { createContext, use } from "react";
import type { Issue, Path } from "../api/errors";
import { Catalog } from "./catalog";

/** What every part of the editor shares. */
export interface EditorState {
  readonly catalog: Catalog;
  /** The faults to show, with paths that start inside the policy. */
  readonly issues: readonly Issue[];
  readonly isReadOnly: boolean;
}

export const EditorContext = createContext<EditorState>({
  catalog: new Catalog({}),
  issues: [],
  isReadOnly: true,
});

/** The faults at a path and, if asked, those `within` it. */
export function useFault(path: Path, { within = false } = {}): string {
  return use(EditorContext)
    .issues.filter((issue) => within || issue.path.length === path.length)
    .filter((issue) => path.every((step, index) => issue.path[index] === step))
    .map(({ message }) => message)
    .join(" ");
}
