import { z } from "zod";
import { hasStatus, SetupError } from "../errors";
import type { Adapter, Agent, Listing, Ticket, Tracker } from "../tracker";
import { Agents } from "./agents";
import { ZammadApi } from "./api";

export interface ZammadOptions {
  /** The site's address, with no slash at its end. */
  readonly url: string;
  readonly token: string;
}

/** The user who owns every ticket that has no owner. */
const NOBODY = 1;

/** By the type of a state, since each site names its own. Any other type is open. */
const STATES: Partial<Record<string, Ticket["state"] | "gone">> = {
  "pending reminder": "on hold",
  "pending action": "on hold",
  closed: "closed",
  merged: "gone",
  removed: "gone",
};

const WithId = z.object({ id: z.int() });
const Webhook = z.object({ ticket: WithId });
const State = WithId.extend({ state_type: z.string() });
const Tags = z.object({ tags: z.array(z.string()) });
const History = z.object({
  history: z.array(z.object({ object: z.string(), attribute: z.string().nullish() })),
});
const ZammadTicket = WithId.extend({
  title: z.string(),
  group: z.string(),
  state_id: z.int(),
  priority_id: z.int(),
  priority: z.string(),
  owner_id: z.int(),
  owner: z.string(),
  escalation_at: z.string().nullish(),
  created_at: z.string(),
  updated_at: z.string(),
});
type ZammadTicket = z.infer<typeof ZammadTicket>;

/** The tickets of every group that the token's user may read. */
export function zammad({ url, token }: ZammadOptions): Adapter {
  const site = url.replace(/\/api\/v1$/, "");
  return {
    name: "Zammad",
    webhooks: {
      header: "x-hub-signature",
      algorithm: "sha1",
      keyOf: (body) => Webhook.safeParse(body).data?.ticket.id.toString(),
    },
    async open(send) {
      const api = new ZammadApi(send, site, token);
      const me = await api.request("GET users/me", WithId).catch((error: unknown) => {
        if (!hasStatus(error, 200, 301, 302, 307, 308, 404)) throw error;
        throw new SetupError(`No Zammad answers at ${site}.`);
      });
      return new Tickets(api, new Agents(api, me.id));
    },
  };
}

class Tickets implements Tracker {
  readonly idPrefix = "zammad:";
  private stateTypes = new Map<number, string>();
  /** Tags take a request of their own. Changing them changes the ticket's `updated_at`. */
  private readonly tags = new Map<number, { asOf: string; names: string[] }>();

  constructor(
    private readonly api: ZammadApi,
    private readonly users: Agents,
  ) {}

  async check(): Promise<void> {
    try {
      await this.readStates();
      if (await this.users.readLatestChange()) return;
    } catch (error) {
      if (!hasStatus(error, 403)) throw error;
    }
    throw new SetupError("Zammad's token lacks the permission ticket.agent.");
  }

  async list(since?: Date): Promise<Listing> {
    // A search with a condition and no `query` reads the database, not the index that lags it.
    const condition = since
      ? { "ticket.updated_at": { operator: "after (absolute)", value: since.toISOString() } }
      : { "ticket.state_id": { operator: "is", value: await this.unfinishedStates() } };
    const { items, at } = await this.api.list("POST tickets/search", ZammadTicket, { condition });
    const tickets: Ticket[] = [];
    const goneKeys: string[] = [];
    for (const item of items) {
      const ticket = await this.ticketOf(item);
      if (ticket) tickets.push(ticket);
      else goneKeys.push(String(item.id));
    }
    return { tickets, goneKeys, at };
  }

  async read(key: string): Promise<Ticket | null> {
    if (!/^\d+$/.test(key)) return null;
    const found = await this.api
      .request(`GET tickets/${key}`, ZammadTicket)
      .catch((error: unknown) => {
        // 403 is a ticket that has moved to a group which the token's user cannot read.
        if (!hasStatus(error, 403, 404)) throw error;
      });
    return found ? this.ticketOf(found) : null;
  }

  async assign(ticket: Ticket, [login]: readonly string[], why: string): Promise<Ticket | null> {
    const ownerId = login === undefined ? NOBODY : await this.users.idOf(login);
    if (ownerId === undefined) return ticket;
    const article = {
      type: "note",
      internal: true,
      content_type: "text/plain",
      body: `Allot: ${why}`,
    };
    try {
      const changes = { owner_id: ownerId, article };
      return await this.ticketOf(
        await this.api.request(`PUT tickets/${ticket.key}`, ZammadTicket, changes),
      );
    } catch (error) {
      // An owner who lacks the group becomes nobody, unless a core workflow refuses them first.
      if (hasStatus(error, 422) && error.message.includes("owner_id")) return this.read(ticket.key);
      throw error;
    }
  }

  async countAssigneeChanges(key: string): Promise<number> {
    const { history } = await this.api.request(`GET ticket_history/${key}`, History);
    return history.filter((it) => it.object === "Ticket" && it.attribute === "owner").length;
  }

  agents(ifChanged: boolean): Promise<Agent[] | undefined> {
    return this.users.list(ifChanged);
  }

  private async ticketOf(ticket: ZammadTicket): Promise<Ticket | null> {
    if (!this.stateTypes.has(ticket.state_id)) await this.readStates();
    const state = this.stateOf(ticket.state_id);
    if (state === "gone" || state === "closed") this.tags.delete(ticket.id);
    if (state === "gone") return null;
    return {
      key: String(ticket.id),
      state,
      assignees: ticket.owner_id === NOBODY ? [] : [ticket.owner],
      createdAt: ticket.created_at,
      title: ticket.title,
      department: ticket.group,
      // Zammad orders priorities by name, as in "3 high".
      priority: Number(/^\d{1,9}/.exec(ticket.priority)?.[0] ?? ticket.priority_id),
      dueAt: ticket.escalation_at ?? null,
      labels: state === "closed" ? [] : await this.tagsOf(ticket),
    };
  }

  private async tagsOf({ id, updated_at }: ZammadTicket): Promise<string[]> {
    const known = this.tags.get(id);
    if (known?.asOf === updated_at) return known.names;
    const { tags } = await this.api.request(`GET tags?object=Ticket&o_id=${id}`, Tags);
    this.tags.set(id, { asOf: updated_at, names: tags });
    return tags;
  }

  private stateOf(id: number): Ticket["state"] | "gone" {
    return STATES[this.stateTypes.get(id) ?? ""] ?? "open";
  }

  private async unfinishedStates(): Promise<number[]> {
    await this.readStates();
    return [...this.stateTypes.keys()].filter((id) =>
      ["open", "on hold"].includes(this.stateOf(id)),
    );
  }

  private async readStates(): Promise<void> {
    const { items } = await this.api.list("GET ticket_states", State);
    this.stateTypes = new Map(items.map(({ id, state_type }) => [id, state_type]));
  }
}
