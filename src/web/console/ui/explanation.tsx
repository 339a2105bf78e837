import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { ReasonsFragment, RejectionReason } from "../generated/graphql";
import { formatCount, formatName, formatNumber } from "./format";

const REASONS: Record<RejectionReason, string> = {
  FILTERED: "did not fit",
  DECLINED: "had passed it on",
  UNAVAILABLE: "signed out",
  ABSENT: "absent",
  OFF_SHIFT: "off shift",
  AT_CAPACITY: "at capacity",
  INTAKE_LIMIT: "at their intake limit",
  WRAPPING_UP: "wrapping up",
};

/** Why a decision fell as it did: one sentence, then each search that was tried. */
export function Explanation({ summary, steps }: ReasonsFragment): ReactNode {
  return (
    <Stack gap="sm">
      <p>{summary}</p>
      {steps.length > 0 && (
        <ol className="steps" aria-label="Steps">
          {steps.map(({ path, considered, eligible, rejections, note }, index) => (
            <li key={index} data-tone={eligible > 0 ? "good" : "plain"}>
              <h3>{path.map(formatName).join(" › ")}</h3>
              {(considered > 0 || !note) && (
                <p className="muted">
                  {formatCount(considered, "clerk")}: {formatNumber(eligible)} free
                  {rejections.map((it) => `, ${formatNumber(it.count)} ${REASONS[it.reason]}`)}
                </p>
              )}
              {note && <p className="muted">{note}</p>}
            </li>
          ))}
        </ol>
      )}
    </Stack>
  );
}
