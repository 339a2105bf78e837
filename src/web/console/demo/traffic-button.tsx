import { Button } from "@mantine/core";
import { Play, Square } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useMatch } from "react-router";
import { showError, useRead } from "../api/hooks";
import { IsDemoDocument } from "../generated/graphql";
import { useAddress } from "../ui/address";
import { playTraffic } from "./traffic";

/** On the demo, starts and stops made-up traffic. It plays for as long as this tab is open. */
export function TrafficButton(): ReactNode {
  const isDemo = useRead(IsDemoDocument, {}, { refresh: "never" }).data?.isDemo;
  const [playing, setPlaying] = useState<AbortController>();
  const [isStopping, setStopping] = useState(false);
  const address = useAddress();
  const isOnOverview = useMatch("/") !== null;
  if (!isDemo) return null;

  function start(): void {
    const controller = new AbortController();
    setPlaying(controller);
    setStopping(false);
    // Over a longer period, the first minute would be a single bar.
    if (isOnOverview) address.filter({ period: "5m", within: "20" });
    void playTraffic(controller.signal)
      .catch(showError)
      .finally(() => setPlaying(undefined));
  }

  function stop(): void {
    playing?.abort();
    setStopping(true);
  }

  return (
    <Button
      size="xs"
      variant={playing ? "default" : "filled"}
      leftSection={playing ? <Square fill="currentColor" /> : <Play fill="currentColor" />}
      aria-busy={playing && isStopping}
      onClick={playing ? stop : start}
    >
      {playing ? "Stop" : "Play"}
      <span className="wide-only">&nbsp;demo traffic</span>
      <span className="narrow-only">&nbsp;demo</span>
    </Button>
  );
}
