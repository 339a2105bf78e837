import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type { FastifyInstance, FastifyReply } from "fastify";

/** Named from the package's root, so that it is found from the sources too. */
const BUNDLES = path.join(__dirname, "../../../dist/pages");

/** The console's views. All are one level deep, so relative links work under any path prefix. */
const CONSOLE_VIEWS = ["", "tasks", "clerks", "policies", "me"];

/** What each page may load, for its Content-Security-Policy. */
const SOURCES = {
  console: ["script-src 'self'", "style-src 'self'", "font-src 'self'"],
  graphiql: [
    // The hash is that of the script in its index.html.
    "script-src 'self' 'sha256-RIJJpe4kAU3PRgUYViO82K2E2NBzdrBgWj4qRiQWA8k='",
    "style-src 'self' 'unsafe-inline'",
  ],
};

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".woff2": "font/woff2",
};

interface Asset {
  readonly type: string;
  readonly etag: string;
  readonly content: Buffer;
  readonly gzipped: Buffer;
}

/** Serves GraphiQL at `/` and the console at `/console/`. They hold no data, so they need no key. */
export function servePages(app: FastifyInstance): void {
  const sendGraphiql = senderOf("graphiql");
  app.get("/", (_request, reply) => sendGraphiql("index.html", reply));
  app.get<{ Params: { file: string } }>("/graphiql/:file", ({ params }, reply) =>
    sendGraphiql(params.file, reply),
  );

  const sendConsole = senderOf("console");
  app.get("/console", (_request, reply) => reply.redirect("console/"));
  app.get<{ Params: { file: string } }>("/console/:file", ({ params: { file } }, reply) =>
    sendConsole(CONSOLE_VIEWS.includes(file) ? "index.html" : file, reply),
  );
  for (const view of CONSOLE_VIEWS.filter(Boolean)) {
    app.get(`/console/${view}/`, (_request, reply) => reply.redirect(`../${view}`));
  }
}

/** A function that answers with one file of a page's bundle, which it reads on first use. */
function senderOf(
  page: keyof typeof SOURCES,
): (file: string, reply: FastifyReply) => Promise<unknown> {
  // A page holds a key, so it may talk to this server alone, and no other page may frame it.
  const policy = [
    "default-src 'none'",
    ...SOURCES[page],
    "img-src data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
  const assets = new Map<string, Asset>();

  return async (file, reply) => {
    const asset = assets.get(file) ?? (await readAsset(path.join(BUNDLES, page), file));
    if (!asset) return reply.callNotFound();
    assets.set(file, asset);
    reply.type(asset.type).headers({
      "content-security-policy": policy,
      "x-content-type-options": "nosniff",
      "cache-control": "no-cache",
      etag: asset.etag,
      vary: "accept-encoding",
    });
    const { headers } = reply.request;
    if (headers["if-none-match"] === asset.etag) return reply.code(304).send();
    if (!/\bgzip\b(?!;q=0(\.0*)?(,|$))/.test(headers["accept-encoding"] ?? "")) {
      return reply.send(asset.content);
    }
    return reply.header("content-encoding", "gzip").send(asset.gzipped);
  };
}

/** `file` comes from the request, so it counts only if the folder lists that very name. */
async function readAsset(folder: string, file: string): Promise<Asset | undefined> {
  const type = MEDIA_TYPES[path.extname(file)];
  if (!type || !(await readdir(folder)).includes(file)) return undefined;
  const content = await readFile(path.join(folder, file));
  const etag = `W/"${createHash("sha256").update(content).digest("base64url")}"`;
  return { type, etag, content, gzipped: await promisify(gzip)(content) };
}
