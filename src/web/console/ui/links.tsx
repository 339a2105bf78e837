import type { ReactNode } from "react";
import { Link } from "react-router";
import { addressOf } from "./address";

interface Titled {
  id: string;
  title?: string | null;
}

export function titleOf({ id, title }: Titled): string {
  return title?.trim() || id;
}

/** A link to a task. `to` may keep the filters of the list that it is in. */
export function TaskLink({ task, to }: { task: Titled; to?: string }): ReactNode {
  return (
    <Link to={to ?? addressOf("tasks", { id: task.id })} title={titleOf(task)}>
      {titleOf(task)}
    </Link>
  );
}

export function ClerkLink({ id, name }: { id: string; name: string }): ReactNode {
  return <Link to={addressOf("clerks", { id })}>{name}</Link>;
}
