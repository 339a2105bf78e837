import { z } from "zod";
import { isSameLogin } from "../logins";
import type { Agent } from "../tracker";
import type { ZammadApi } from "./api";

/** A search, because the plain list of users also holds every customer. */
const SEARCH = "GET users/search?permissions%5B%5D=ticket.agent";

/** For each group's name, the kinds of access to it. */
const Groups = z.record(z.string(), z.array(z.string())).default({});
const Role = z.object({ id: z.int(), active: z.boolean(), groups: Groups });
const User = z.object({
  id: z.int(),
  login: z.string(),
  firstname: z.string().nullish(),
  lastname: z.string().nullish(),
  email: z.string().nullish(),
  active: z.boolean(),
  role_ids: z.array(z.int()),
  groups: Groups,
  out_of_office: z.boolean(),
  out_of_office_start_at: z.string().nullish(),
  out_of_office_end_at: z.string().nullish(),
  out_of_office_replacement_id: z.int().nullish(),
  updated_at: z.string(),
});
type User = z.infer<typeof User>;

/** The users who work on tickets. */
export class Agents {
  private users: readonly User[] = [];
  private latestChange?: string;

  constructor(
    private readonly api: ZammadApi,
    /** The connector's own account, which has every group but must get no ticket. */
    private readonly ownId: number,
  ) {}

  /** When an agent last changed. Undefined if the token may not see agents. */
  async readLatestChange(): Promise<string | undefined> {
    const route = `${SEARCH}&sort_by=updated_at&order_by=desc&per_page=1`;
    return (await this.api.request(route, z.array(User)))[0]?.updated_at;
  }

  /** The user id for a login, if it is an agent's. */
  async idOf(login: string): Promise<number | undefined> {
    const find = (): number | undefined =>
      this.users.find((it) => isSameLogin(it.login, login))?.id;
    if (find() === undefined) await this.readUsers();
    return find();
  }

  /** Those who can own a ticket: active, with full access to a group, directly or through a role. */
  async list(ifChanged: boolean): Promise<Agent[] | undefined> {
    const latestChange = await this.readLatestChange();
    // An empty list would remove every clerk.
    if (latestChange === undefined) throw new Error("The token may not see Zammad's agents.");
    if (ifChanged && latestChange === this.latestChange) return undefined;
    await this.readUsers();
    const roles = (await this.api.list("GET roles", Role)).items.filter(({ active }) => active);
    this.latestChange = latestChange;
    return this.users
      .filter(({ id, active }) => active && id !== this.ownId)
      .map((user) =>
        this.agentOf(user, [user, ...roles.filter(({ id }) => user.role_ids.includes(id))]),
      )
      .filter(({ departments }) => departments.length > 0);
  }

  private async readUsers(): Promise<void> {
    this.users = (await this.api.list(SEARCH, User)).items;
  }

  private agentOf(user: User, grants: readonly Pick<User, "groups">[]): Agent {
    const { login, firstname, lastname, email, out_of_office: isAway } = user;
    const { out_of_office_start_at: from, out_of_office_end_at: to } = user;
    const access = grants.flatMap(({ groups }) => Object.entries(groups));
    const groups = access.filter(([, kinds]) => kinds.includes("full")).map(([name]) => name);
    const deputy = isAway && this.users.find(({ id }) => id === user.out_of_office_replacement_id);
    return {
      login,
      name: `${firstname ?? ""} ${lastname ?? ""}`.trim() || login,
      email: email || null,
      departments: [...new Set(groups)],
      absence: isAway && from && to && from <= to ? { from, to } : null,
      deputy: deputy ? deputy.login : null,
    };
  }
}
