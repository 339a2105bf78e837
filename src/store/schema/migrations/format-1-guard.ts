// A server of format 1 looks at the format only when it starts, so triggers must stop one that is
// still running. Later servers look in every transaction, and later formats need nothing like this.
import { type Backend, FORMAT_AWARE } from "../../backends/backend";

/** Each of its transactions does one of these: a decision or edit, a webhook's progress, pruning. */
const WRITES = [
  ["insert", "revisions"],
  ["update", "webhooks"],
  ["delete", "events"],
  ["delete", "resolutions"],
];

/** The statements that make those writes fail on a connection without {@link FORMAT_AWARE}. */
export function shutOutFormat1(kind: Backend["kind"]): string[] {
  const triggers = (action: string): string[] =>
    WRITES.map(
      ([write, table]) => `create trigger ${table}_guard before ${write} on ${table} ${action}`,
    );
  // SQLite looks the function up when it prepares a statement, and never calls it.
  if (kind === "sqlite") return triggers(`when 0 begin select "${FORMAT_AWARE.function}"(); end`);
  return [
    `create function allot_refuse_format_1() returns trigger language plpgsql as $$ begin
      raise 'a newer Allot has upgraded this database; stop this server and upgrade it'
        using hint = 'To write by hand, first: set ${FORMAT_AWARE.setting} = on';
    end $$`,
    ...triggers(`when (current_setting('${FORMAT_AWARE.setting}', true) is distinct from 'on')
      execute function allot_refuse_format_1()`),
  ];
}
