import { ActionIcon, Menu, useComputedColorScheme, useMantineColorScheme } from "@mantine/core";
import { Braces, LogOut, Moon, Settings, Split, Sun } from "lucide-react";
import { type ReactNode, use } from "react";
import { NavLink, useLocation } from "react-router";
import { GRAPHIQL_URL } from "../api/client";
import { forgetKey } from "../api/key";
import { type Connection, useLiveUpdates } from "../api/live";
import { usePermissions, ViewerContext } from "../api/viewer";
import { TrafficButton } from "../demo/traffic-button";
import { Badge, type Label } from "../ui/badges";
import { Notice } from "../ui/states";
import { CrashNotice } from "./crash-notice";

const CONNECTIONS: Record<Connection, Label> = {
  connecting: { text: "Connecting", tone: "plain" },
  live: { text: "Live", tone: "good" },
  lost: { text: "Reconnecting", tone: "warn" },
};

/** The bar at the top, and the page below it. */
export function Frame({ children }: { children: ReactNode }): ReactNode {
  const { role, clerk } = use(ViewerContext);
  const may = usePermissions();
  const { pathname } = useLocation();
  const connection = useLiveUpdates(clerk?.id);
  return (
    <>
      <header className="top-bar">
        <div>
          <a className="skip-link" href="#content">
            Skip to the content
          </a>
          <span className="brand">
            <Split />
            Allot
          </span>
          {role !== "clerk" && (
            <nav aria-label="Pages">
              <NavLink to="/" end>
                Overview
              </NavLink>
              <NavLink to="/tasks">Tasks</NavLink>
              <NavLink to="/clerks">Clerks</NavLink>
              <NavLink to="/policies">Policies</NavLink>
              <NavLink to="/me">My work</NavLink>
            </nav>
          )}
          <div className="tools">
            {may.route && <TrafficButton />}
            <Badge {...CONNECTIONS[connection]} />
            <SettingsMenu />
          </div>
        </div>
      </header>
      <main id="content" tabIndex={-1}>
        {connection === "lost" && (
          <Notice tone="warn">
            The live connection is lost, so this page may be out of date. It will catch up by
            itself. If it does not, check your network and that the server is running.
          </Notice>
        )}
        <CrashNotice key={pathname}>{children}</CrashNotice>
      </main>
    </>
  );
}

function SettingsMenu(): ReactNode {
  const { name, role } = use(ViewerContext);
  // Pausing transitions would take an inline style sheet.
  const { setColorScheme } = useMantineColorScheme({ keepTransitions: true });
  const isDark = useComputedColorScheme() === "dark";
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false} withinPortal={false}>
      <Menu.Target>
        <ActionIcon variant="default" size={30} aria-label="Settings">
          <Settings />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{name ? `Key: ${name} (${role})` : "This server has no keys"}</Menu.Label>
        <Menu.Item
          leftSection={isDark ? <Sun /> : <Moon />}
          onClick={() => setColorScheme(isDark ? "light" : "dark")}
        >
          {isDark ? "Light theme" : "Dark theme"}
        </Menu.Item>
        <Menu.Item leftSection={<Braces />} component="a" href={GRAPHIQL_URL}>
          Explore the API in GraphiQL
        </Menu.Item>
        {name && (
          <Menu.Item leftSection={<LogOut />} onClick={forgetKey}>
            Forget this key
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
