import type { ReactNode } from "react";
import { useRead } from "../api/hooks";
import { usePermissions } from "../api/viewer";
import { ClerkDocument } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { Missing } from "../ui/layout";
import { Loaded } from "../ui/states";
import { ClerkView } from "./details";
import { ClerkForm } from "./form";
import { ClerkList } from "./list";

/** The roster, or the one clerk or form that the address names. */
export function ClerksPage(): ReactNode {
  const address = useAddress();
  const may = usePermissions();
  const id = address.get("id");
  if (id)
    return <OneClerk key={id} id={id} isEditing={may.manage && address.get("view") === "edit"} />;
  return may.manage && address.get("view") === "new" ? <ClerkForm /> : <ClerkList />;
}

function OneClerk({ id, isEditing }: { id: string; isEditing: boolean }): ReactNode {
  return (
    <Loaded query={useRead(ClerkDocument, { id })}>
      {({ clerk }) => {
        if (!clerk)
          return <Missing noun="clerk" name={id} back={{ to: "/clerks", label: "Clerks" }} />;
        return isEditing ? <ClerkForm clerk={clerk} /> : <ClerkView clerk={clerk} />;
      }}
    </Loaded>
  );
}
