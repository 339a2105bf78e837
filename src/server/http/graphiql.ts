import { readFile } from "node:fs/promises";
import path from "node:path";
import type { FastifyInstance } from "fastify";

/** Named from the package's root, so that it is found from the sources too. */
const BUNDLE = path.join(__dirname, "../../../dist/graphiql");

const ASSETS = [
  { route: "/", file: "index.html", type: "text/html" },
  { route: "/graphiql/main.js", file: "main.js", type: "text/javascript" },
  { route: "/graphiql/main.css", file: "main.css", type: "text/css" },
  { route: "/graphiql/licenses.txt", file: "licenses.txt", type: "text/plain" },
];

/** The page holds a key, so it may talk to this server alone, and no other page may frame it. */
const POLICY = [
  "default-src 'none'",
  // The hash is that of the script in GraphiQL's index.html.
  "script-src 'self' 'sha256-RIJJpe4kAU3PRgUYViO82K2E2NBzdrBgWj4qRiQWA8k='",
  "style-src 'self' 'unsafe-inline'",
  "img-src data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

/** Serves GraphiQL at `/`. The page holds no data, so it needs no key. */
export function serveGraphiql(app: FastifyInstance): void {
  for (const { route, file, type } of ASSETS) {
    let content: Buffer | undefined;
    app.get(route, async (_request, reply) => {
      content ??= await readFile(path.join(BUNDLE, file));
      return reply
        .type(`${type}; charset=utf-8`)
        .header("content-security-policy", POLICY)
        .header("x-content-type-options", "nosniff")
        .header("cache-control", "no-cache")
        .send(content);
    });
  }
}
