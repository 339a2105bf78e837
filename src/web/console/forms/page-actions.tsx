import { Button, Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "react-router";
import type { Submission } from "./submit";

interface PageActionsProps {
  submission: Submission;
  /** What the main button says. */
  action: string;
  /** Where "Cancel" leads. */
  back: string;
}

/** The buttons at the foot of a form that fills a page. */
export function PageActions({ submission, action, back }: PageActionsProps): ReactNode {
  return (
    <Stack className="form-actions" gap="xs">
      {submission.notice}
      <Group gap="xs">
        <Button type="submit" loading={submission.isPending}>
          {action}
        </Button>
        <Button variant="default" component={Link} to={back}>
          Cancel
        </Button>
      </Group>
    </Stack>
  );
}
