import { Command, Option } from "commander";
import { DEFAULTS, LOG_LEVELS, type ServerOptions } from "../../server/options";
import type { Server } from "../../server/server";
import { dbOption, examples, listOption, pluginOption, wholeNumber } from "../options";

interface Flags extends Pick<
  ServerOptions,
  "port" | "host" | "db" | "demo" | "logLevel" | "webhookSecret" | "retainDays"
> {
  readonly webhook?: string[];
  readonly corsOrigin?: string[];
  readonly plugin?: string[];
}

const DEMO_REQUEST = JSON.stringify({
  query:
    'mutation { resolve(input: { country: { country: "Denmark" } }) { clerk { name } explanation { summary } } }',
});

export function serveCommand(): Command {
  return new Command("serve")
    .description("Serve the GraphQL API, the console and GraphiQL.")
    .addOption(
      new Option("--port <number>", "the port, or 0 for any free one")
        .env("ALLOT_PORT")
        .argParser(wholeNumber(0, 65_535))
        .default(DEFAULTS.port),
    )
    .addOption(
      new Option("--host <address>", "the address; any but loopback needs a key")
        .env("ALLOT_HOST")
        .default(DEFAULTS.host),
    )
    .addOption(dbOption())
    .addOption(
      new Option("--demo", `serve a made-up roster, by default from ${DEFAULTS.demoDb}`).env(
        "ALLOT_DEMO",
      ),
    )
    .addOption(pluginOption())
    .addOption(listOption("--cors-origin <origin>", "let this site's pages call the API"))
    .addOption(listOption("--webhook <url>", "post every event to this URL"))
    .addOption(
      new Option(
        "--webhook-secret <secret>",
        "signs webhooks; else see `allot webhooks secret`",
      ).env("ALLOT_WEBHOOK_SECRET"),
    )
    .addOption(
      new Option("--retain-days <days>", "delete finished history after this many days")
        .env("ALLOT_RETAIN_DAYS")
        .argParser(wholeNumber(1, 36_500)),
    )
    .addOption(
      new Option("--log-level <level>", "the least that is logged")
        .env("ALLOT_LOG_LEVEL")
        .choices(LOG_LEVELS)
        .default("info"),
    )
    .addHelpText(
      "after",
      examples("allot serve --demo", "allot serve --host 0.0.0.0 --db postgres://allot@db/allot"),
    )
    .action(serve);
}

async function serve(
  { corsOrigin, webhook: webhooks, plugin = [], ...flags }: Flags,
  command: Command,
): Promise<void> {
  const demo = command.getOptionValueSource("demo") === "env" ? demoVariable(command) : flags.demo;
  // Left out, the database is the demo's own or the usual one.
  const db = command.getOptionValueSource("db") === "default" ? undefined : flags.db;
  const { loadPlugins } = await import("../plugins.js");
  const plugins = await loadPlugins(plugin);
  const { startServer } = await import("../../server/server.js");
  const server = await startServer({
    ...flags,
    db,
    demo,
    plugins,
    webhooks,
    corsOrigins: corsOrigin,
  });
  const signalled = nextSignal();
  console.log(greeting(server, demo));
  await signalled;
  await server.close();
}

/** Commander takes any value of a flag's variable as true, even "false". */
function demoVariable(command: Command): boolean {
  const value = process.env.ALLOT_DEMO ?? "";
  if (/^(true|yes|1)$/i.test(value)) return true;
  if (/^(false|no|0|)$/i.test(value)) return false;
  return command.error("error: ALLOT_DEMO must be true or false.");
}

/** Later signals are ignored: npm and a terminal each pass on the same Ctrl-C. */
function nextSignal(): Promise<unknown> {
  return new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
}

function greeting({ url }: Server, demo: boolean | undefined): string {
  const ready = [
    `Open the console at ${url}/console/`,
    `Allot is ready at ${url} (GraphiQL), with the API at ${url}/graphql`,
  ].join("\n");
  if (!demo) return ready;
  const curl = `curl ${url}/graphql -H 'content-type: application/json' -d '${DEMO_REQUEST}'`;
  return `${ready}\n\nAsk the demo who should get a task from Denmark:\n\n  ${curl}\n`;
}
