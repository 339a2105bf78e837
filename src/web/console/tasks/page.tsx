import type { ReactNode } from "react";
import { useRead } from "../api/hooks";
import { usePermissions } from "../api/viewer";
import { TaskDocument } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { Missing } from "../ui/layout";
import { Loaded } from "../ui/states";
import { TaskView } from "./details";
import { EditTask } from "./edit";
import { TaskList } from "./list";
import { NewTask } from "./new";

/** The list of tasks, or the one task or form that the address names. */
export function TasksPage(): ReactNode {
  const address = useAddress();
  const may = usePermissions();
  const id = address.get("id");
  if (id)
    return <OneTask key={id} id={id} isEditing={may.route && address.get("view") === "edit"} />;
  return may.route && address.get("view") === "new" ? <NewTask /> : <TaskList />;
}

function OneTask({ id, isEditing }: { id: string; isEditing: boolean }): ReactNode {
  return (
    <Loaded query={useRead(TaskDocument, { id })}>
      {({ task }) => {
        if (!task) return <Missing noun="task" name={id} back={{ to: "/tasks", label: "Tasks" }} />;
        return isEditing ? <EditTask task={task} /> : <TaskView task={task} />;
      }}
    </Loaded>
  );
}
