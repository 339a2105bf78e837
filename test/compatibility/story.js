// A day at a desk, told through the API of the first release. `before` fills a database. `after`
// goes on from there, and a later version must get the same answers from it as that release did.
// Changing either means writing the dumps again: see freeze.js.

const START = Date.parse("2026-03-02T09:00:00Z");

const RECORDS = `{
  clerks { nodes {
    id name email available departments countries languages skills { name level }
    attributes { name value } capacity load weight intake { tasks perSeconds } timeZone
    shifts { days from to } absences { from to } deputyId removed } }
  gone: clerk(id: "gone") { id name removed }
  accounts { nodes { id name country department ownerId } }
  policies { name version strategy createdAt }
  first: policy(name: "triage", version: 1) { version strategy removed }
  removed: policy(name: "retired", version: 1) { version strategy removed }
  tasks(first: 200) { nodes {
    id status title department country language accountId skills { name minLevel }
    attributes { name value } priority cost acceptWithinSeconds offerExpiresAt createdAt updatedAt
    clerk { id } declinedBy { id } resolution { id } } }
  resolutions(first: 200) { nodes {
    id strategy path input createdAt clerk { id } task { id } policies { name version }
    outcome { success rating createdAt }
    explanation { summary steps { path considered eligible rejections { reason count } note } } } }
  events(first: 200) { id type createdAt task { id } clerk { id } previousClerk { id } }
}`;

const team = (name, more = "") => `{ department: { department: "${name}" ${more} } }`;
const only = (id) => `{ clerk: { id: "${id}", deputies: false } }`;
const sticky = (key, name) => `{ sticky: { key: "${key}", otherwise: ${team(name)} } }`;

const ROTATIONS = {
  roundRobin: team("Sales", "pick: { roundRobin: {} }"),
  "named roundRobin": team("Sales", 'pick: { roundRobin: { rotation: "leads" } }'),
  "filtered roundRobin": team(
    "Sales",
    'where: [{ language: { in: ["da"] } }] pick: { roundRobin: {} }',
  ),
  weighted: team("Sales", "pick: { weighted: {} }"),
  "named weighted": team("Sales", 'pick: { weighted: { rotation: "shares" } }'),
};
const LEARNER = `{ adaptive: { name: "learner", strategies: [
  ${only("ada")}, { firstOf: { strategies: [${team("Nobody")}, ${only("bo")}] } }, { auto: {} }] } }`;
const MOVER = `{ adaptive: { name: "mover", learning: MOVE_TO_FRONT,
  strategies: [${only("ada")}, ${only("cy")}] } }`;
const RULES = `{ rules: { otherwise: ${team("Sales")},
  cases: [{ when: { words: { allow: ["invoice"] } }, then: ${team("Billing")} }] } }`;

/** Requests that a client may send again, each with the same request changed a little. */
const RETRIES = {
  "a key": [`input: ${team("Sales")}, idempotencyKey: "bare"`, "Sales", "Legal"],
  "a key and empty parameters": [
    'input: { match: {} }, idempotencyKey: "empty"',
    "{}",
    "{ pick: { longestIdle: {} } }",
  ],
  "a key and a composite": [`input: ${RULES}, idempotencyKey: "rules"`, "invoice", "refund"],
  "a key and a task without an id": [
    `input: { auto: {} }, idempotencyKey: "no-id", task: { title: "Søren's €5", country: "Denmark" }`,
    "€5",
    "€6",
  ],
  "a key and a task with an id": [
    `input: { satisfaction: {} }, idempotencyKey: "with-id", task: { id: "keyed", priority: 1 }`,
    "priority: 1",
    "priority: 2",
  ],
  "a task with every field": [
    `input: { skills: {} }, task: { id: "full", title: "All of it", department: "Sales",
      country: "DK", language: "da", accountId: "acme", skills: [{ name: "vat", minLevel: 2 }],
      attributes: [{ name: "tier", value: "gold" }], priority: 3, cost: 2 }`,
    "gold",
    "iron",
  ],
  "a task that was reassigned": [`input: ${only("ada")}, task: { id: "moved" }`, "ada", "cy"],
  "a task that waits": [`input: ${team("Billing")}, task: { id: "waits" }`, "Billing", "Sales"],
};
const BATCH = `resolveBatch(input: ${team("Sales")}, tasks: [{ id: "batch-1" }, { id: "batch-2" }])
  { id clerk { id } }`;

/** The ways to act on a desk, which has `request(query, key)` and `pass(seconds)`. */
function actionsAt(desk) {
  async function ask(query) {
    const { data, errors } = await desk.request(query);
    if (errors) throw new Error(`${query}: ${JSON.stringify(errors)}`);
    return data;
  }
  async function change(field) {
    await desk.pass(1);
    return (await ask(`mutation { it: ${field} }`)).it;
  }
  const resolve = (args) => change(`resolve(${args}) { id path clerk { id } task { id } }`);
  return {
    ask,
    change,
    resolve,
    route: (input, task) => resolve(`input: ${input}, task: { ${task} }`),
    pick: async (input) => (await resolve(`input: ${input}`)).clerk?.id ?? null,
    report: ({ id }, outcome) =>
      change(`reportOutcome(resolutionId: "${id}", outcome: { ${outcome} }) { id }`),
    signIn: (id, is = true) =>
      change(`upsertClerks(clerks: [{ id: "${id}", available: ${is} }]) { id }`),
  };
}

async function before(desk) {
  const { change, resolve, route, pick, report, signIn } = actionsAt(desk);
  await change(`upsertClerks(clerks: [
    { id: "ada", name: "Ada Ø'Neil", email: "ada@example.com", departments: ["Sales"], weight: 3,
      countries: ["DK"], languages: ["da", "en"], skills: [{ name: "vat", level: 4 }],
      attributes: [{ name: "site", value: "Århus" }], deputyId: "bo" }
    { id: "bo", departments: ["Sales"], languages: ["da"], weight: 2 }
    { id: "cy", departments: ["Sales"], languages: ["da"] }
    { id: "di", departments: ["Sales"], countries: ["SE"] }
    { id: "eve", departments: ["Billing"], capacity: 1 }
    { id: "fay", departments: ["Legal"], capacity: 1 }
    { id: "gus", departments: ["Legal"], capacity: 1 }
    { id: "hal", departments: ["Night"], timeZone: "BST", absences: [{ from: "2026-07-01", to: "2026-07-14" }],
      shifts: [{ days: [MONDAY, TUESDAY], from: "14:00", to: "16:00" }] }
    { id: "ivy", departments: ["Slow"], intake: { tasks: 1, perSeconds: 3600 } }
    { id: "jo", departments: ["Care"] }
    { id: "kim", departments: ["Care"] }
    { id: "gone", name: "Gone Away", departments: ["Care"] }]) { id }`);
  await change(`upsertAccounts(accounts: [{ id: "bare" }
    { id: "acme", name: "Acme A/S", country: "DK", department: "Sales", ownerId: "ada" }]) { id }`);
  for (const [name, strategy] of [
    ["triage", team("Sales")],
    ["triage", RULES],
    ["retired", team("Legal")],
  ]) {
    await change(`savePolicy(name: "${name}", strategy: ${strategy}) { name }`);
  }
  await pick('{ policy: { name: "retired" } }');
  await change('removePolicy(name: "retired")');

  for (const [id, rating] of Object.entries({ bo: 5, cy: 2, gone: 4 })) {
    await route(only(id), `id: "done-${id}"`);
    await change(`completeTask(id: "done-${id}", outcome: { rating: ${rating} }) { id }`);
  }
  await route(only("gone"), 'id: "orphan"');
  await change('removeClerk(id: "gone")');
  await route(team("Sales"), 'id: "cancelled"');
  await change('cancelTask(id: "cancelled") { id }');
  await route(team("Slow"), 'id: "intake"');

  await route(sticky("mail", "Billing"), 'id: "busy"');
  await route(sticky("mail", "Billing"), 'id: "waits-sticky"');
  await route(RULES, 'id: "waits-rules", title: "A lost invoice", priority: 5');
  await route('{ policy: { name: "triage" } }', 'id: "waits-policy", title: "Another invoice"');
  await route(team("Billing"), 'id: "waits-reassigned"');
  await change(`reassignTask(id: "waits-reassigned", input: ${only("eve")}) { id }`);
  await route(sticky("chat", "Care"), 'id: "chat"');

  for (const [args] of Object.values(RETRIES)) await resolve(args);
  await change(`reassignTask(id: "moved", input: ${only("di")}) { id }`);
  await change(BATCH);

  // Each rotation stops within a round.
  for (const [at, input] of Object.values(ROTATIONS).entries()) {
    for (let n = 0; n <= at % 4; n++) await pick(input);
    if (at === 4) await pick(input);
  }

  // The learner comes to prefer `auto`, then `firstOf`. Its last outcome is still to come.
  const learn = () => resolve(`input: ${LEARNER}`);
  await report(await learn(), "success: false");
  const unreported = await learn();
  await report(await learn(), "success: false");
  await report(await route(LEARNER, 'id: "learnt", country: "SE"'), "success: true");
  await signIn("ada", false);
  await report(await resolve(`input: ${MOVER}`), "success: true");
  await signIn("ada");

  await route(team("Legal"), 'id: "lapsed", acceptWithinSeconds: 600');
  await desk.pass(600);
  await route(team("Legal"), 'id: "declined", acceptWithinSeconds: 600');
  await change('declineTask(id: "declined", clerkId: "fay") { id }');
  await route(team("Legal"), 'id: "offered", acceptWithinSeconds: 3000');
  await route(only("kim"), 'id: "accepted", acceptWithinSeconds: 60');
  await change('acceptTask(id: "accepted", clerkId: "kim") { id }');
  return { unreported };
}

/** Each part starts from the database that `before` left, and returns what it saw. */
const after = {
  "every record reads as it did": (desk) => actionsAt(desk).ask(RECORDS),

  async "a retry gets its first answer, and other content a CONFLICT"(desk) {
    const { change, resolve } = actionsAt(desk);
    const seen = { batch: await change(BATCH) };
    for (const [name, [args, from, to]] of Object.entries(RETRIES)) {
      const { errors } = await desk.request(
        `mutation { resolve(${args.replace(from, to)}) { id } }`,
      );
      seen[name] = [await resolve(args), errors?.[0].extensions.code];
    }
    return seen;
  },

  async "rotations go on where they stopped"(desk) {
    const { pick } = actionsAt(desk);
    const seen = {};
    for (const [name, input] of Object.entries(ROTATIONS)) {
      seen[name] = [];
      for (let n = 0; n < 8; n++) seen[name].push(await pick(input));
    }
    return seen;
  },

  async "what was learned still orders the strategies, and an old resolution still teaches"(desk) {
    const { ask, pick, report, route, signIn } = actionsAt(desk);
    const order = async () => {
      const { preview } = await ask(`{ preview(input: ${LEARNER}, task: { country: "SE" })
        { clerk { id } } }`);
      return preview.clerk.id;
    };
    const seen = [await pick(MOVER), await order(), await pick(LEARNER)];
    await report(desk.notes.unreported, "success: true");
    await report(await route(LEARNER, 'country: "SE"'), "success: false");
    seen.push(await order());
    await signIn("bo", false);
    return [...seen, await order()];
  },

  async "sticky keys, reviews, intake and time zones still count"(desk) {
    const { pick } = actionsAt(desk);
    const inputs = [sticky("chat", "Sales"), "{ satisfaction: {} }", team("Slow"), team("Night")];
    const seen = [];
    for (const input of [...inputs, "{ match: { pick: { longestIdle: {} } } }"]) {
      seen.push(await pick(input));
    }
    await desk.pass(3600);
    return [...seen, await pick(team("Slow")), await pick(team("Night"))];
  },

  async "the queue is served in order, and offers stay open until they lapse"(desk) {
    const { ask, change } = actionsAt(desk);
    const seen = [];
    for (let n = 0; n < 6; n++) {
      const { tasks } = await ask('{ tasks(clerkId: "eve", status: ASSIGNED) { nodes { id } } }');
      seen.push(tasks.nodes);
      await change(`completeTask(id: "${tasks.nodes[0].id}") { id }`);
    }
    seen.push(await change('acceptTask(id: "offered", clerkId: "fay") { status }'));
    await desk.pass(600);
    const fields = "{ status clerk { id } declinedBy { id } }";
    seen.push(await ask(`{ a: task(id: "lapsed") ${fields} b: task(id: "declined") ${fields} }`));
    return seen;
  },

  async "keys keep their roles, and a revoked one stays revoked"(desk) {
    const seen = {};
    for (const [name, key] of Object.entries({ ...desk.notes.keys, none: null })) {
      seen[name] = [];
      for (const query of [
        '{ clerk(id: "ada") { id } }',
        "mutation { resolve(input: { match: {} }) { id } }",
        'mutation { removeAccount(id: "nobody") }',
      ]) {
        seen[name].push((await desk.request(query, key)).errors?.[0].extensions.code ?? "allowed");
      }
    }
    return seen;
  },
};

/** A desk served by this `startServer`, on a clock that moves only when it is told to. */
async function openDesk(startServer, options, notes) {
  let now = notes.now;
  const settings = { port: 0, logLevel: "silent", upkeep: "manual", clock: () => now };
  const server = await startServer({ ...settings, ...options });
  return {
    server,
    notes,
    now: () => now,
    async request(query, key = notes.keys.admin) {
      const response = await fetch(`${server.url}/graphql`, {
        method: "POST",
        headers: {
          "content-type": "application/json",
          ...(key && { authorization: `Bearer ${key}` }),
        },
        body: JSON.stringify({ query }),
      });
      return JSON.parse(await response.text());
    },
    async pass(seconds) {
      now += seconds * 1000;
      if (server.engine.nextDueTime() <= now) await server.engine.settle();
    },
  };
}

module.exports = { START, before, after, openDesk };
