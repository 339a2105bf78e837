import { Button, Group } from "@mantine/core";
import type { ReactNode } from "react";
import { useLocation, useNavigate } from "react-router";
import { useAddress } from "./address";
import { formatCount } from "./format";

export const PAGE_SIZE = 50;

interface PagerProps {
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
  /** How many items the whole list has, once that is known. */
  total: number | undefined;
  noun: string;
}

/** Moves through a list. The page's cursor is in the address, as `after`. */
export function Pager({ pageInfo, total, noun }: PagerProps): ReactNode {
  const address = useAddress();
  const navigate = useNavigate();
  const after = address.get("after");
  // The API pages only forward, so the history keeps the cursors of the earlier pages.
  const state: unknown = useLocation().state;
  const earlier = Array.isArray(state) ? state.map(String) : [];

  function go(cursor: string | null | undefined, state: string[]): void {
    void navigate(address.with({ after: cursor }), { state });
    scrollTo(0, 0);
  }

  return (
    <Group className="pager" justify="space-between">
      <span className="muted small">{total !== undefined && formatCount(total, noun)}</span>
      {(after || pageInfo.hasNextPage) && (
        <Group gap="xs">
          <Button
            variant="default"
            size="xs"
            disabled={!after}
            onClick={() => go(earlier.at(-1), earlier.slice(0, -1))}
          >
            {after && earlier.length === 0 ? "First page" : "Previous"}
          </Button>
          <Button
            variant="default"
            size="xs"
            disabled={!pageInfo.hasNextPage}
            onClick={() => go(pageInfo.endCursor, [...earlier, after ?? ""])}
          >
            Next
          </Button>
        </Group>
      )}
    </Group>
  );
}
