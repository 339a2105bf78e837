import "graphiql/style.css";
import "./page.css";
import { GraphiQL } from "graphiql";
import { type ReactNode, useMemo, useState } from "react";
import { createRoot } from "react-dom/client";
import events from "./examples/events.graphql";
import fallback from "./examples/fallback.graphql";
import life from "./examples/life.graphql";
import presence from "./examples/presence.graphql";
import preview from "./examples/preview.graphql";
import resolve from "./examples/resolve.graphql";
import roster from "./examples/roster.graphql";
import strategies from "./examples/strategies.graphql";
import { createFetcher } from "./fetcher";

const TABS = [resolve, preview, fallback, life, presence, roster, strategies, events].map(
  (query) => ({ query }),
);

/** In session storage, so that the key is forgotten with the browser tab. */
const KEY_ITEM = "allot:key";

function Page(): ReactNode {
  const [key, setKey] = useState(sessionStorage.getItem(KEY_ITEM) ?? "");
  // A new fetcher makes GraphiQL ask for the schema again, which may have needed the key.
  const fetcher = useMemo(() => createFetcher(key), [key]);
  return (
    <GraphiQL fetcher={fetcher} defaultTabs={TABS}>
      <GraphiQL.Logo>
        <a className="allot-link" href="console/">
          Console
        </a>
        <input
          className="allot-key"
          type="password"
          autoComplete="off"
          aria-label="API key"
          placeholder="API key"
          title="From `allot keys create`. Not needed until the first key is made."
          value={key}
          onChange={({ target }) => {
            sessionStorage.setItem(KEY_ITEM, target.value.trim());
            setKey(target.value.trim());
          }}
        />
      </GraphiQL.Logo>
    </GraphiQL>
  );
}

createRoot(document.getElementById("page") ?? document.body).render(<Page />);
