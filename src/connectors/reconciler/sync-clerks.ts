import { z } from "zod";
import type { ClerkInput } from "../../client";
import type { Clerk } from "../allot/client";
import { RemoveClerkDocument, UpsertClerksDocument } from "../allot/generated";
import type { Agent } from "../tracker";
import { digestOf, parseAttribute, withAttribute } from "./attributes";
import type { Context } from "./context";
import { asName } from "./facts";
import { Roster } from "../logins";

const BATCH_SIZE = 500;

/** What the tracker has set on a clerk, so that it takes back only that. */
const Synced = z.object({
  absence: z.object({ from: z.string(), to: z.string() }).optional(),
  deputyId: z.string().optional(),
  digest: z.string(),
});

/**
 * Makes each agent a clerk, and removes the clerks who were agents and no longer are. Other clerks,
 * and the fields that a tracker does not have, stay. Returns the roster as it then is.
 */
export async function syncClerks(context: Context, agents: readonly Agent[]): Promise<Roster> {
  const { allot, tracker, dryRun, report } = context;
  const attribute = `connector:${tracker.idPrefix.replace(/\W$/, "")}`;
  const clerks = new Map((await allot.clerks()).map((clerk) => [clerk.id, clerk]));
  const known = new Roster([...clerks.keys()]);
  const byId = new Map(agents.map((agent) => [known.idOf(agent.login) ?? agent.login, agent]));
  const leavers = [...clerks.values()]
    .filter(({ id, attributes }) => !byId.has(id) && parseAttribute(attributes, attribute, Synced))
    .map(({ id }) => id);
  const staying = [...clerks.keys()].filter((id) => !leavers.includes(id));
  const roster = new Roster([...staying, ...byId.keys()]);

  const changed = [...byId].flatMap(([id, agent]) => {
    const deputyId = agent.deputy === null ? undefined : roster.idOf(agent.deputy);
    return changesTo(id, clerks.get(id), agent, deputyId, attribute) ?? [];
  });
  if (!dryRun) await upsert(context, changed, clerks);
  const [add, update, remove] = dryRun
    ? ["would add", "would update", "would remove"]
    : ["added", "updated", "removed"];
  for (const { id } of changed) report(`${id}: ${clerks.has(id) ? update : add} the clerk.`);
  for (const id of leavers) {
    if (!dryRun) await allot.request(RemoveClerkDocument, { id });
    report(`${id}: ${remove} the clerk, who is no longer an agent.`);
  }
  return roster;
}

/** Undefined if the agent is as when the clerk was last synced. */
function changesTo(
  id: string,
  clerk: Clerk | undefined,
  { name, email, departments, absence }: Agent,
  deputyId: string | undefined,
  attribute: string,
): ClerkInput | undefined {
  const last = parseAttribute(clerk?.attributes ?? [], attribute, Synced);
  const fields = {
    name: asName(name),
    email: email && asName(email),
    departments: departments.map(asName).sort(),
  };
  const digest = digestOf([fields, absence, deputyId]);
  if (last?.digest === digest) return undefined;

  const ours = [last?.absence, absence];
  const others = (clerk?.absences ?? []).filter(
    ({ from, to }) => !ours.some((it) => it?.from === from && it.to === to),
  );
  const hadOurDeputy = last?.deputyId !== undefined && last.deputyId === clerk?.deputyId;
  const synced = { absence: absence ?? undefined, deputyId, digest };
  return {
    id,
    ...fields,
    absences: absence ? [...others, absence] : others,
    deputyId: deputyId ?? (hadOurDeputy ? null : undefined),
    attributes: withAttribute(clerk?.attributes ?? [], attribute, synced),
  };
}

async function upsert(
  { allot }: Context,
  changed: readonly ClerkInput[],
  existing: ReadonlyMap<string, Clerk>,
): Promise<void> {
  // A deputy must be on the roster or in the same call, so across calls the new clerks go first.
  const added = changed.length > BATCH_SIZE ? changed.filter(({ id }) => !existing.has(id)) : [];
  const bare = added.map((clerk) => ({ ...clerk, deputyId: undefined, attributes: undefined }));
  for (const list of [bare, changed]) {
    for (let at = 0; at < list.length; at += BATCH_SIZE) {
      await allot.request(UpsertClerksDocument, { clerks: list.slice(at, at + BATCH_SIZE) });
    }
  }
}
