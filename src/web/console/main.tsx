import "@fontsource-variable/inter/wght.css";
import "@mantine/core/styles.css";
import "@mantine/notifications/styles.css";
import "./styles/theme.css";
import "./styles/shell.css";
import "./styles/content.css";
import "./styles/tables.css";
import "./styles/forms.css";
import "./styles/editor.css";
import { MantineProvider } from "@mantine/core";
import { Notifications } from "@mantine/notifications";
import { QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { BrowserRouter } from "react-router";
import { CONSOLE_URL } from "./api/client";
import { queryClient } from "./api/hooks";
import { App } from "./shell/app";
import { theme } from "./styles/theme";

createRoot(document.getElementById("page") ?? document.body).render(
  // The page's policy forbids inline style sheets, so Mantine's variables are in theme.css.
  <MantineProvider
    theme={theme}
    defaultColorScheme="auto"
    withCssVariables={false}
    withGlobalClasses={false}
  >
    <QueryClientProvider client={queryClient}>
      <BrowserRouter basename={CONSOLE_URL.pathname}>
        <App />
      </BrowserRouter>
    </QueryClientProvider>
    <Notifications limit={3} />
  </MantineProvider>,
);
