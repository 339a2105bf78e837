import { UnstyledButton } from "@mantine/core";
import type { ReactNode } from "react";
import type { BranchFragment } from "../generated/graphql";
import { formatName } from "../ui/format";
import { Described } from "./wording";

interface StartersProps {
  branches: BranchFragment[];
  onChoose: (name: string) => void;
}

/** Every strategy with what it does, for someone who starts a policy and knows none of them yet. */
export function Starters({ branches, onChoose }: StartersProps): ReactNode {
  return (
    <div className="starters">
      {branches.map(({ name, description }) => (
        <UnstyledButton key={name} onClick={() => onChoose(name)}>
          <span className="strong">{formatName(name)}</span>
          <span className="hint">
            <Described text={description} />
          </span>
        </UnstyledButton>
      ))}
    </div>
  );
}
