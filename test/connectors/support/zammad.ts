// A stand-in for Zammad, after its API documentation and these parts of its source:
// Ticket#check_owner_active, ChecksCoreWorkflow, CanSearch, CanPaginate, HasHistory and Tag.
import { zammad } from "../../../src/connectors/zammad/zammad";
import { openDesk } from "./desk";
import { type Call, openProxy, type Reply, serve } from "./http";

export const TOKEN = "zammad-token-for-tests";
const NOBODY = 1;
const [AGENT, CUSTOMER] = [2, 3];
const PRIORITIES = ["1 low", "2 normal", "3 high"];
/** Each state's name and type. A site may add its own, as this one has. */
const STATES = [
  ["new", "new"],
  ["open", "open"],
  ["pending reminder", "pending reminder"],
  ["closed", "closed"],
  ["merged", "merged"],
  ["pending close", "pending action"],
  ["solved", "closed"],
].map(([name, state_type], at) => ({ id: at + 1, name, state_type }));

const USER = {
  firstname: "",
  lastname: "",
  email: "",
  active: true,
  role_ids: [AGENT],
  groups: { Support: ["full"] } as Record<string, string[]>,
  out_of_office: false,
  out_of_office_start_at: null as string | null,
  out_of_office_end_at: null as string | null,
  out_of_office_replacement_id: null as number | null,
};
const TICKET = {
  title: "Help",
  group: "Support",
  state: "new",
  priority: "2 normal",
  /** A login, which is "-" for nobody. */
  owner: "-",
  escalation_at: null as string | null,
  tags: [] as string[],
};
type User = typeof USER & { id: number; login: string; updated_at: string };
type Ticket = typeof TICKET & {
  id: number;
  created_at: string;
  updated_at: string;
  history: object[];
  articles: Record<string, unknown>[];
};

export class Zammad {
  readonly users: User[] = [];
  readonly tickets = new Map<number, Ticket>();
  readonly roles = [
    { id: AGENT, name: "Agent", active: true, groups: {} },
    { id: CUSTOMER, name: "Customer", active: true, groups: {} },
  ];
  /** Whether the default core workflow refuses an owner before the model can reset them. */
  hasOwnerWorkflow = false;
  /** The permissions that the token was made with. */
  permissions = ["ticket.agent"];
  private now = Date.parse("2025-03-03T09:00:00Z");
  private lastId = 0;

  constructor() {
    this.user("-", { active: false, role_ids: [], groups: {} });
    this.user("allot", { groups: { Support: ["full"], Sales: ["full"] } });
  }

  /** Adds a user, or changes one. */
  user(login: string, fields: Partial<typeof USER> = {}): User {
    const found = this.users.find((it) => it.login === login);
    const user = found ?? { ...USER, id: this.users.length + 1, login, updated_at: "" };
    if (!found) this.users.push(user);
    return Object.assign(user, fields, { updated_at: this.tick() });
  }

  create(fields: Partial<typeof TICKET> = {}): Ticket {
    const [id, at] = [++this.lastId, this.tick()];
    const history = [{ object: "Ticket", type: "created" }];
    const stored = { id, created_at: at, updated_at: at, history, articles: [] };
    const ticket = { ...TICKET, ...fields, ...stored };
    this.tickets.set(id, ticket);
    return ticket;
  }

  /** Any update of an open ticket resets, without a word, an owner who may not have it. */
  update(ticket: Ticket, fields: Partial<typeof TICKET>): void {
    const before = { ...ticket };
    Object.assign(ticket, fields, { updated_at: this.tick() });
    const isClosed = STATES.find((it) => it.name === ticket.state)?.state_type === "closed";
    if (!isClosed && !this.hasAccess(ticket.owner, ticket.group)) ticket.owner = "-";
    for (const attribute of Object.keys(TICKET).filter((it) => before[it] !== ticket[it])) {
      ticket.history.push({ object: "Ticket", type: "updated", attribute });
    }
  }

  answer({ method, path, headers, body }: Call): Reply {
    const url = new URL(path, "http://zammad.test");
    const params = { ...Object.fromEntries(url.searchParams), ...JSON.parse(body || "{}") };
    const date = new Date(this.tick()).toUTCString();
    const reply =
      headers.authorization === `Token token=${TOKEN}`
        ? this.route(`${method} ${url.pathname.replace(/^\/api\/v1\//, "")}`, params)
        : refusal(401, "Can't find User for Token");
    return { ...reply, headers: { date } };
  }

  private route(route: string, params): Reply {
    const ok = (body: unknown) => ({ status: 200, body });
    const expanded = (item: object, ...names: string[]) =>
      Object.fromEntries(
        Object.entries(item).filter(([name]) => params.expand === "true" || !names.includes(name)),
      );
    const showUser = (user: User) => expanded(user, "groups");
    const showTicket = ({
      tags: _tags,
      history: _history,
      articles: _articles,
      ...ticket
    }: Ticket) => ({
      ...expanded(ticket, "group", "state", "priority", "owner"),
      state_id: STATES.find((it) => it.name === ticket.state)!.id,
      priority_id: PRIORITIES.indexOf(ticket.priority) + 1,
      owner_id: this.users.find((it) => it.login === ticket.owner)!.id,
    });

    if (route === "GET users/me") return ok(showUser(this.users[1]!));
    if (!this.permissions.includes("ticket.agent"))
      return refusal(403, "Token authorization failed.");
    switch (route) {
      case "GET roles":
        return ok(page(this.roles, params, 1000).map((it) => expanded(it, "groups")));
      case "GET ticket_states":
        return ok(page(STATES, params, 1000).map((it) => expanded(it, "state_type")));
      case "GET users/search": {
        const agentsOnly = params["permissions[]"] === "ticket.agent";
        const users = this.users.filter(
          ({ id, role_ids }) => id !== NOBODY && (!agentsOnly || role_ids.includes(AGENT)),
        );
        return ok(page(users, params, 200).map(showUser));
      }
      case "POST tickets/search": {
        const found = [...this.tickets.values()]
          .filter(({ group }) => this.hasAccess("allot", group))
          .map(showTicket)
          .filter((ticket) => meets(ticket, params.condition));
        return ok(page(found, params, 200));
      }
      case "GET tags":
        return ok({ tags: this.tickets.get(Number(params.o_id))?.tags ?? [] });
    }

    const [, action, id] =
      /^(GET tickets|PUT tickets|GET ticket_history)\/(\d+)$/.exec(route) ?? [];
    const ticket = this.tickets.get(Number(id));
    if (!ticket) return refusal(404, action ? "Couldn't find Ticket" : "No route matches");
    if (!this.hasAccess("allot", ticket.group)) return refusal(403, "Not authorized");
    if (action === "GET ticket_history") return ok({ history: ticket.history, assets: {} });
    if (action === "PUT tickets") {
      const owner = this.users.find((it) => it.id === params.owner_id)!.login;
      if (this.hasOwnerWorkflow && owner !== "-" && !this.hasAccess(owner, ticket.group)) {
        return refusal(422, `Invalid value '${params.owner_id}' for field 'owner_id'!`);
      }
      this.update(ticket, { owner });
      if (params.article) ticket.articles.push(params.article);
    }
    return ok(showTicket(ticket));
  }

  private hasAccess(login: string, group: string): boolean {
    const user = this.users.find((it) => it.login === login)!;
    const roles = this.roles.filter(({ id, active }) => active && user.role_ids.includes(id));
    const isAgent = user.active && user.role_ids.includes(AGENT);
    return isAgent && [user, ...roles].some(({ groups }) => groups[group]?.includes("full"));
  }

  /** Everything takes ten seconds here, so that no test waits for a change to grow old. */
  private tick(): string {
    return new Date((this.now += 10_000)).toISOString();
  }
}

function refusal(status: number, error: string): Reply {
  return { status, body: { error, error_human: error } };
}

function page<T extends object>(items: T[], params, most: number): T[] {
  const { sort_by: field = "updated_at", order_by: order = "desc", page = 1 } = params;
  const size = Math.min(Number(params.per_page ?? 50), most);
  const sorted = items.toSorted((a, b) => (a[field] < b[field] ? -1 : 1));
  return (order === "desc" ? sorted.reverse() : sorted).slice((page - 1) * size, page * size);
}

function meets(ticket: object, condition: Record<string, { operator: string; value }> = {}) {
  return Object.entries(condition).every(([name, { operator, value }]) => {
    const field = ticket[name.replace("ticket.", "")];
    if (operator === "is") return value.map(String).includes(String(field));
    if (operator === "after (absolute)") return Date.parse(field) >= Date.parse(value);
    throw new Error(`The stand-in has no operator ${operator}.`);
  });
}

/** A stand-in and an Allot, in both of which these people work in Support. */
export async function openZammadDesk(logins: string[], clerk: object = {}, options = {}) {
  const site = new Zammad();
  for (const login of logins) site.user(login);
  const tracker = await openProxy(await serve((call) => site.answer(call)));
  const clerks = logins.map((id) => ({ id, departments: ["Support"], ...clerk }));
  const desk = await openDesk(clerks, zammad({ url: tracker.url, token: TOKEN }), options);
  return { site, tracker, desk };
}
