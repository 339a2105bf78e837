import type { ReactNode } from "react";
import { Link } from "react-router";
import type { WholePolicyFragment as Policy } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { Badge } from "../ui/badges";
import { Notice } from "../ui/states";
import { Instant } from "../ui/time";

/** A policy's versions, newest first. Each opens in the editor. */
export function Versions({ versions, shown }: { versions: Policy[]; shown: Policy }): ReactNode {
  const address = useAddress();
  return (
    <ol className="steps">
      {versions.map(({ version, removed, createdAt, savedBy }, index) => (
        <li key={version} data-tone={version === shown.version ? "info" : "plain"}>
          <p>
            {version === shown.version ? (
              <span className="strong">Version {version}</span>
            ) : (
              <Link to={address.with({ version: index === 0 ? null : String(version) })}>
                Version {version}
              </Link>
            )}{" "}
            {index === 0 && !removed && <Badge text="In use" tone="good" />}
          </p>
          <p className="muted small">
            <Instant at={createdAt} />
            {savedBy && ` · by ${savedBy}`}
          </p>
        </li>
      ))}
    </ol>
  );
}

interface VersionNoticeProps {
  latest: Policy;
  shown: Policy;
  /** The latest version when the unsaved changes began, if there are any. */
  since: number | undefined;
}

/** Says so when the editor does not start from the version that routes. */
export function VersionNotice({ latest, shown, since }: VersionNoticeProps): ReactNode {
  if (latest.removed)
    return <Notice tone="warn">This policy was removed, so it routes nothing.</Notice>;
  if (since !== undefined && since < latest.version) {
    return (
      <Notice tone="warn">
        {latest.savedBy ?? "Someone"} saved version {latest.version} while you were editing. If you
        save, yours takes its place, and theirs stays under Versions.
      </Notice>
    );
  }
  return (
    shown !== latest && (
      <Notice tone="info">This is an earlier version. Version {latest.version} is in use.</Notice>
    )
  );
}
