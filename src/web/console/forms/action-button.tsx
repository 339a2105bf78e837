import { Button, type ButtonProps } from "@mantine/core";
import type { ReactNode } from "react";
import { useChange } from "../api/hooks";

interface ActionButtonProps extends ButtonProps {
  send: () => Promise<unknown>;
  /** What to say once it has worked. */
  done: string;
  "aria-label"?: string;
}

/** A button that makes a change at once. */
export function ActionButton({ send, done, ...props }: ActionButtonProps): ReactNode {
  const change = useChange<void>(() => send().then(() => done));
  // Not `loading`: that disables the button, and a keyboard would lose its place.
  return (
    <Button
      aria-busy={change.isPending}
      onClick={() => change.isPending || change.mutate()}
      {...props}
    />
  );
}
