import { createContext, use } from "react";
import type { ViewerQuery } from "../generated/graphql";

export type Viewer = ViewerQuery["viewer"];

export const ViewerContext = createContext<Viewer>({ role: "reader" });

/** What the viewer's role allows beyond reading. */
export interface Permissions {
  /** Create and move tasks, and sign clerks in and out. */
  readonly route: boolean;
  /** Change the roster and the policies. */
  readonly manage: boolean;
}

export function usePermissions(): Permissions {
  const { role } = use(ViewerContext);
  return { route: role === "router" || role === "admin", manage: role === "admin" };
}
