import { Command, InvalidArgumentError, Option } from "commander";
import type { ApiKey } from "../../model/api-key";
import { LIMITS } from "../../model/limits";
import { type Role, ROLES } from "../../model/roles";
import type { Store } from "../../store/store";
import { dbOption, examples } from "../options";
import { withStore } from "../with-store";

const EXAMPLES = {
  create: "allot keys create helpdesk --role router",
  list: "allot keys list",
  revoke: "allot keys revoke helpdesk",
};

interface CreateFlags {
  readonly role: Role;
  readonly profile?: string;
  readonly clerk?: string;
}

export function keysCommand(): Command {
  const keys = new Command("keys")
    .description("Create, list and revoke API keys. Once one is made, every request needs one.")
    .addOption(dbOption())
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("after", examples(...Object.values(EXAMPLES)));
  const subcommand = (name: keyof typeof EXAMPLES, description: string): Command =>
    keys.command(name).description(description).addHelpText("after", examples(EXAMPLES[name]));

  subcommand("create", "Make a key and print it, this once.")
    .argument("<name>", "who or what will use the key", label)
    .addOption(
      new Option(
        "--role <role>",
        "a clerk works on their own tasks, a reader queries, a router also routes, an admin does all",
      )
        .choices(ROLES)
        .makeOptionMandatory(),
    )
    .option("--clerk <id>", "whose key it is, for the role clerk")
    .option("--profile <profile>", "selects the strategies that serve this profile", label)
    .action((name: string, { clerk: clerkId, ...flags }: CreateFlags, command: Command) => {
      if ((flags.role === "clerk") !== (clerkId !== undefined)) {
        command.error("error: --role clerk and --clerk ID go together.");
      }
      return withKeys(
        keys,
        async (store, { createKey }) => {
          console.log(await createKey(store, { name, clerkId, ...flags }, Date.now()));
          console.error("Keep this key: it cannot be shown again.");
        },
        // A new database has no clerk to make a key for.
        { mayCreate: clerkId === undefined },
      );
    });
  subcommand("list", "List the keys' names, roles and clerks.").action(() =>
    withKeys(keys, async (store, { allKeys }) => {
      const rows = await allKeys(store.db);
      if (rows.length) console.log(table(rows));
      else console.error("No key has been made in this database.");
    }),
  );
  subcommand("revoke", "Stop a key from working, on every server within a second.")
    .argument("<name>", "the key's name", label)
    .action((name: string) =>
      withKeys(keys, async (store, { revokeKey }) => {
        await revokeKey(store, name, Date.now());
        console.error("The key is revoked.");
      }),
    );
  return keys;
}

function withKeys(
  keys: Command,
  work: (store: Store, queries: typeof import("../../store/queries/keys")) => Promise<void>,
  options?: { mayCreate: boolean },
): Promise<void> {
  return withStore(
    keys,
    async (store) => work(store, await import("../../store/queries/keys.js")),
    options,
  );
}

/** Labels are printed on terminals, so they hold no control characters. */
function label(text: string): string {
  const max = LIMITS.nameLength;
  const trimmed = text.trim();
  if (trimmed !== "" && trimmed.length <= max && !/\p{Cc}/u.test(trimmed)) return trimmed;
  throw new InvalidArgumentError(`Expected 1 to ${max} printable characters.`);
}

function table(keys: readonly ApiKey[]): string {
  const time = (at: number | null): string =>
    at === null ? "-" : new Date(at).toISOString().replace(/\.\d+/, "");
  const header = ["NAME", "ROLE", "PROFILE", "CREATED", "REVOKED", "CLERK"];
  const rows = [
    header,
    ...keys.map((it) => [
      it.name,
      it.role,
      it.profile ?? "-",
      time(it.createdAt),
      time(it.revokedAt),
      it.clerkId?.replace(/\p{Cc}/gu, " ") ?? "-",
    ]),
  ];
  const widths = header.map((_, index) => Math.max(...rows.map((row) => row[index]?.length ?? 0)));
  const padded = rows.map((row) => row.map((cell, index) => cell.padEnd(widths[index] ?? 0)));
  return padded.map((row) => row.join("  ").trimEnd()).join("\n");
}
