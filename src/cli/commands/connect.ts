import { Command, InvalidArgumentError, Option } from "commander";
import type { Adapter } from "../../connectors";
import { DEFAULTS } from "../../server/options";
import { examples, wholeNumber } from "../options";

interface Flags {
  readonly url: string;
  readonly server: string;
  readonly policy?: string;
  readonly once?: boolean;
  readonly dryRun?: boolean;
  readonly interval: number;
  readonly listen?: { host: string; port: number };
  readonly syncClerks?: boolean;
}

interface GithubFlags extends Flags {
  readonly repo: { owner: string; repo: string };
  readonly comment?: boolean;
}

const EXAMPLES = {
  github: "GITHUB_TOKEN=… allot connect github --repo acme/shop --policy triage",
  zammad: "ZAMMAD_TOKEN=… allot connect zammad --url https://help.example.com --policy support",
};

export function connectCommand(): Command {
  const github = new Command("github")
    .description("Assign the issues of a repository on GitHub, GitHub Enterprise or Gitea.")
    .requiredOption("--repo <owner/name>", "the repository", repository)
    .option("--url <url>", "the API; Gitea's ends in /api/v1", "https://api.github.com")
    .option("--comment", "also post each explanation as a comment")
    .action((flags: GithubFlags, command: Command) =>
      run(flags, command, async (url, token) => {
        const { github } = await import("../../connectors/github/github.js");
        return github({ url, token, ...flags.repo, comment: flags.comment });
      }),
    );
  const zammad = new Command("zammad")
    .description("Assign the tickets of a Zammad help desk.")
    .requiredOption("--url <url>", "Zammad's address")
    .option("--sync-clerks", "also keep the roster in step with Zammad's agents")
    .action((flags: Flags, command: Command) =>
      run(flags, command, async (url, token) => {
        const { zammad } = await import("../../connectors/zammad/zammad.js");
        return zammad({ url, token });
      }),
    );
  return new Command("connect")
    .description("Keep a tracker's tickets and Allot's tasks in step.")
    .addCommand(withSharedFlags(github).addHelpText("after", examples(EXAMPLES.github)))
    .addCommand(withSharedFlags(zammad).addHelpText("after", examples(EXAMPLES.zammad)))
    .addHelpText("after", examples(...Object.values(EXAMPLES)));
}

function withSharedFlags(command: Command): Command {
  const { token, webhookSecret } = variablesOf(command);
  const secrets = `The tracker's token is read from ${token}, and Allot's key from ALLOT_KEY.`;
  return command
    .option("--server <url>", "Allot's address", `http://${DEFAULTS.host}:${DEFAULTS.port}`)
    .option("--policy <name>", "the saved policy that routes; else the strategy auto")
    .option("--once", "make one pass, then exit")
    .option("--dry-run", "print what one pass would do, and change nothing")
    .option("--interval <seconds>", "the time between polls", wholeNumber(1, 86_400), 30)
    .addOption(
      new Option("--listen <[host:]port>", `take webhooks that are signed with ${webhookSecret}`)
        .argParser(listenAddress)
        .conflicts(["once", "dryRun"]),
    )
    .addHelpText("after", `\n${secrets}`);
}

function variablesOf(command: Command): { token: string; webhookSecret: string } {
  const prefix = command.name().toUpperCase();
  return { token: `${prefix}_TOKEN`, webhookSecret: `${prefix}_WEBHOOK_SECRET` };
}

async function run(
  flags: Flags,
  command: Command,
  adapterFor: (url: string, token: string) => Promise<Adapter>,
): Promise<void> {
  const variables = variablesOf(command);
  const missing = (name: string): never => command.error(`error: ${name} is not set.`);
  const token = credential(command, variables.token) ?? missing(variables.token);
  const key = credential(command, "ALLOT_KEY");
  const listen = flags.listen && {
    ...flags.listen,
    secret: process.env[variables.webhookSecret] || missing(variables.webhookSecret),
  };
  const server = address(command, "--server", flags.server);
  const adapter = await adapterFor(address(command, "--url", flags.url), token);
  const { connect, Outage, RequestFailed, SetupError } = await import("../../connectors/index.js");

  const secrets = [token, key, listen?.secret];
  const warn = (line: string): void => console.error(printable(line, secrets));
  const stopped = new AbortController();
  for (const name of ["SIGTERM", "SIGINT"]) process.on(name, () => stopped.abort());
  try {
    const faults = await connect({
      ...flags,
      adapter,
      server,
      key,
      listen,
      intervalSeconds: flags.interval,
      signal: stopped.signal,
      report: (line) => console.log(printable(line, secrets)),
      warn,
    });
    const isOnePass = flags.once || flags.dryRun;
    if (isOnePass && (faults > 0 || stopped.signal.aborted)) process.exitCode = 1;
  } catch (error) {
    const isExpected =
      error instanceof SetupError || error instanceof Outage || error instanceof RequestFailed;
    if (!isExpected) throw error;
    warn(error.message);
    process.exitCode = 1;
  }
}

/** `fetch` would quote a credential in its error if it were no valid header. */
function credential(command: Command, variable: string): string | undefined {
  const value = process.env[variable]?.trim() || undefined;
  if (value === undefined || /^[!-~]+$/.test(value)) return value;
  return command.error(`error: ${variable} holds a character that no token has.`);
}

/** Not an option's parser, because Commander would print a refused URL with its password. */
function address(command: Command, flag: string, text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) {
    return url.href.replace(/\/+$/, "");
  }
  return command.error(`error: ${flag} must be an http or https URL, with no password or query.`);
}

/** One line with no secret, though it may quote a ticket or a server's answer. */
function printable(line: string, secrets: readonly (string | undefined)[]): string {
  const hide = (text: string, secret = ""): string =>
    secret ? text.replaceAll(secret, "[secret]") : text;
  return secrets.reduce<string>(hide, line).replace(/\p{Cc}/gu, " ");
}

function repository(text: string): GithubFlags["repo"] {
  const [, owner, repo] = /^(\w[\w.-]*)\/(?!\.+$)([\w.-]+)$/.exec(text) ?? [];
  if (owner && repo) return { owner, repo };
  throw new InvalidArgumentError("Expected an owner and a name, such as acme/shop.");
}

function listenAddress(text: string): Flags["listen"] {
  const colon = text.lastIndexOf(":");
  const host = colon > 0 ? text.slice(0, colon).replace(/^\[(.*)\]$/, "$1") : DEFAULTS.host;
  return { host, port: wholeNumber(0, 65_535)(text.slice(colon + 1)) };
}
