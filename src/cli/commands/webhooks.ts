import { Command } from "commander";
import type { Store } from "../../store/store";
import type { StoredWebhook } from "../../store/queries/webhooks";
import { dbOption, examples } from "../options";
import { withStore } from "../with-store";

const EXAMPLES = {
  list: "allot webhooks list",
  secret: "allot webhooks secret https://desk.example.com/allot",
  rotate: "allot webhooks rotate https://desk.example.com/allot",
  remove: "allot webhooks remove https://desk.example.com/allot",
};

export function webhooksCommand(): Command {
  const webhooks = new Command("webhooks")
    .description("Look after the receivers that `allot serve --webhook` has been given.")
    .addOption(dbOption())
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("after", examples(...Object.values(EXAMPLES)));
  const subcommand = (name: keyof typeof EXAMPLES, description: string): Command =>
    webhooks.command(name).description(description).addHelpText("after", examples(EXAMPLES[name]));

  subcommand("list", "List the receivers, and how many events each is owed.").action(() =>
    withStore(webhooks, list),
  );
  subcommand("secret", "Print the secret that a receiver's messages are signed with.")
    .argument("<url>", "the receiver's URL")
    .action((url: string) =>
      withStore(webhooks, async (store) => console.log((await find(store, url)).secret)),
    );
  subcommand("rotate", "Give a receiver a new secret, and print it. The old one signs for a while.")
    .argument("<url>", "the receiver's URL")
    .action((url: string) => withStore(webhooks, (store) => rotate(store, url)));
  subcommand("remove", "Stop sending to a receiver, and forget the events that it is owed.")
    .argument("<url>", "the receiver's URL")
    .action((url: string) => withStore(webhooks, (store) => remove(store, url)));
  return webhooks;
}

async function list({ db }: Store): Promise<void> {
  const { allWebhooks } = await import("../../store/queries/webhooks.js");
  const { eventRange } = await import("../../store/queries/events.js");
  const all = await allWebhooks(db);
  const { last } = await eventRange(db);
  for (const { url, lastEvent } of all) console.log(`${url}  ${last - lastEvent} owed`);
  if (all.length === 0) console.error("This database has no webhook.");
}

async function rotate(store: Store, text: string): Promise<void> {
  const { changeSecret, SECRET_OVERLAP_HOURS } = await import("../../store/queries/webhooks.js");
  const { url } = await find(store, text);
  console.log(await store.write((db) => changeSecret(db, url, Date.now())));
  console.error(`The old secret signs too for ${SECRET_OVERLAP_HOURS} hours.`);
}

async function remove(store: Store, text: string): Promise<void> {
  const { removeWebhook } = await import("../../store/queries/webhooks.js");
  const { url } = await find(store, text);
  await store.write((db) => removeWebhook(db, url));
  console.error("The webhook is removed. A server that starts with it as --webhook adds it again.");
}

async function find({ db }: Store, text: string): Promise<StoredWebhook> {
  const { Refusal } = await import("../../model/errors.js");
  const { receiverAt } = await import("../../server/webhooks/settings.js");
  const { webhookAt } = await import("../../store/queries/webhooks.js");
  const found = await webhookAt(db, receiverAt(text).url);
  if (found) return found;
  const advice = "`allot serve --webhook URL` adds one, and `allot webhooks list` shows them.";
  throw new Refusal("NOT_FOUND", `This database has no webhook with that URL. ${advice}`);
}
