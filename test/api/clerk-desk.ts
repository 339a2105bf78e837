import { socketClient } from "../support/events";
import { clientOf } from "../support/http";
import { startApi } from "./api";

/** All that is of the other clerk, or of a task that is not Ann's, has "secret" in it. */
const DESK = `mutation {
  upsertClerks(clerks: [
    { id: "secret", name: "Secret", email: "secret@example.com", departments: "help" }
    { id: "ann", departments: "help", deputyId: "secret", skills: { name: "vat", level: 3 }
      attributes: { name: "floor", value: "2" }, intake: { tasks: 99, perSeconds: 1 }
      shifts: { days: MONDAY, from: "08:00", to: "17:00" }, absences: { from: "2030-01-01", to: "2030-01-01" } }
  ]) { id }
  upsertAccounts(accounts: { id: "acme", name: "secret", ownerId: "secret" }) { id }
  savePolicy(name: "secret", strategy: { clerk: { id: "secret" } }) { name }
  a: resolve(input: { clerk: { id: "secret" } }, task: { id: "secret task", title: "secret" }) { id }
  b: resolve(input: { clerk: { id: "secret" } }, task: { id: "gained", title: "Mine", accountId: "acme"
    skills: { name: "vat" }, attributes: { name: "a", value: "b" } }, assignTo: "secret") { id }
  c: assignTask(id: "gained", clerkId: "ann") { id }
  d: resolve(input: { clerk: { id: "ann" } }, task: { id: "lost" }) { id }
  e: assignTask(id: "lost", clerkId: "secret") { id }
  f: updateTask(id: "lost", changes: { title: "secret", department: "secret", language: "secret"
    accountId: "secret", skills: { name: "secret" }, attributes: { name: "secret", value: "secret" } }) { id }
  g: resolve(input: { firstOf: { strategies: [{ clerk: { id: "secret" } }, { clerk: { id: "ann" } }] } }
    task: { id: "offered", acceptWithinSeconds: 600 }) { id }
  h: resolve(input: { firstOf: { strategies: [{ clerk: { id: "ann" } }, { clerk: { id: "secret" } }] } }
    task: { id: "unwanted", acceptWithinSeconds: 600 }) { id }
  i: resolve(input: { department: { department: "none" } }, task: { id: "secret waiting" }) { id }
}`;

/** A server with that desk, and clients with the keys of an admin and of both clerks. */
export async function openDesk(kind?: string) {
  const api = await startApi(kind);
  async function clientFor(name, role, clerkId?) {
    const headers = {
      authorization: `Bearer ${await api.engine.keys.create({ name, role, clerkId })}`,
    };
    return { ...clientOf(api.url, headers), ...socketClient(api.url, { headers }), headers };
  }
  const admin = await clientFor("secret admin", "admin");
  await admin.data(DESK);
  const [ann, other] = [
    await clientFor("Ann's phone", "clerk", "ann"),
    await clientFor("secret key", "clerk", "secret"),
  ];
  await other.data(`mutation { declineTask(id: "offered", clerkId: "secret") { id } }`);
  return { api, admin, ann, other, clientFor };
}
