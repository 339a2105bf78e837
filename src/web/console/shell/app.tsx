import type { ReactNode } from "react";
import { Navigate, Route, Routes } from "react-router";
import { useRead } from "../api/hooks";
import { ViewerContext } from "../api/viewer";
import { ClerksPage } from "../clerks/page";
import { ViewerDocument } from "../generated/graphql";
import { MePage } from "../me/page";
import { OverviewPage } from "../overview/page";
import { PoliciesPage } from "../policies/page";
import { TasksPage } from "../tasks/page";
import { Loaded, useLastError } from "../ui/states";
import { Frame } from "./frame";
import { KeyForm } from "./key-form";

/** Finds out who is looking, and shows them the pages that their role allows. */
export function App(): ReactNode {
  const query = useRead(ViewerDocument, {}, { refresh: "slow" });
  const needsKey = useLastError(query)?.code === "UNAUTHENTICATED";
  if (needsKey) return <KeyForm />;
  if (!query.data) {
    return (
      <main className="gate">
        <h1>Allot</h1>
        <Loaded query={query}>{() => null}</Loaded>
      </main>
    );
  }
  const { viewer } = query.data;
  return (
    <ViewerContext value={viewer}>
      <Frame>
        {viewer.role === "clerk" ? (
          <Routes>
            <Route path="me" element={<MePage />} />
            <Route path="*" element={<Navigate to="/me" replace />} />
          </Routes>
        ) : (
          <Routes>
            <Route index element={<OverviewPage />} />
            <Route path="tasks" element={<TasksPage />} />
            <Route path="clerks" element={<ClerksPage />} />
            <Route path="policies" element={<PoliciesPage />} />
            <Route path="me" element={<MePage />} />
            <Route path="*" element={<Navigate to="/" replace />} />
          </Routes>
        )}
      </Frame>
    </ViewerContext>
  );
}
