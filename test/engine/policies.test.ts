import { strategies } from "../../src/routing/families";
import { policiesByName } from "../../src/store/queries/records";
import { ANYONE, deskOf, firstOf, only, policy, refusal } from "../routing/desk";
import { DATABASES, emptyDatabase } from "../support/databases";

const CLERKS = { a: {}, b: {} };

/** `inner` beneath this many more levels. */
const beneath = (levels, inner) => (levels === 0 ? inner : firstOf(beneath(levels - 1, inner)));
/** An input of this many strategies, the first of which is `inner`. */
const sized = (count, inner = ANYONE) => firstOf(inner, ...Array(count - 2).fill(ANYONE));

async function versions({ engine }, name) {
  const saved = (await policiesByName(engine.store.db, [name])).get(name) ?? [];
  return saved.map(({ version, removed }) => (removed ? `(${version})` : version)).join();
}

test("a change adds a version, and no number is used again after a removal", async () => {
  const desk = await deskOf(CLERKS);
  for (const id of "aab") await desk.savePolicy("p", only(id));
  expect(await versions(desk, "p")).toBe("1,2");
  expect([await desk.engine.removePolicy("p"), await desk.engine.removePolicy("p")]).toEqual([
    true,
    false,
  ]);
  await expect(desk.who(policy("p", { version: 1 }))).rejects.toMatchObject(refusal("NOT_FOUND"));
  await desk.savePolicy("p", only("b"));
  expect(await versions(desk, "p")).toBe("(1),(2),3");
});

test("a policy may use an older version of itself, but not an unknown policy", async () => {
  const desk = await deskOf(CLERKS);
  await desk.savePolicy("p", only("b"));
  await desk.savePolicy("p", firstOf(only("nobody"), policy("p", { version: 1 })));
  expect(await desk.who(policy("p"))).toBe("b");
  const hidden = { rules: { cases: [{ when: { waited: { seconds: 9 } }, then: policy("q") }] } };
  await expect(desk.savePolicy("p", hidden)).rejects.toMatchObject(refusal("NOT_FOUND", '"q"'));
});

test("a policy may not pin an old version that needs a removed policy", async () => {
  const desk = await deskOf(CLERKS);
  await desk.savePolicy("base", ANYONE);
  await desk.savePolicy("top", policy("base"));
  await desk.savePolicy("top", ANYONE);
  await desk.engine.removePolicy("base");
  await expect(desk.savePolicy("pin", policy("top", { version: 1 }))).rejects.toMatchObject(
    refusal("NOT_FOUND", 'There is no policy "base". It is needed by pin → top.'),
  );
});

test.each([
  ["c", policy("c"), "c → c"],
  ["c", { sticky: { otherwise: policy("a") } }, "c → a → b → c"],
  ["c", policy("b", { version: 1 }), "c → b → c"],
  ["later", policy("b"), "later → b → c → later"],
])("saving %s as %j is refused as the cycle %s", async (name, input, chain) => {
  const desk = await deskOf(CLERKS);
  await desk.savePolicy("c", policy("later", { orDefault: true }));
  await desk.savePolicy("b", policy("c"));
  await desk.savePolicy("a", firstOf(policy("b"), policy("b")));
  await expect(desk.savePolicy(name, input)).rejects.toMatchObject(
    refusal("BAD_USER_INPUT", `${chain}.`),
  );
  expect(await desk.who(policy("a"))).toBe("a");
});

test.each(DATABASES)("two servers on %s cannot each save half of a cycle", async (kind) => {
  const one = await deskOf(CLERKS, { db: await emptyDatabase(kind) });
  const two = await one.another();
  for (const name of "pq") await one.savePolicy(name, ANYONE);
  const results = await Promise.allSettled([
    one.savePolicy("p", policy("q")),
    two.savePolicy("q", policy("p")),
  ]);
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("a policy in use cannot be removed until its user lets go", async () => {
  const desk = await deskOf(CLERKS);
  await desk.savePolicy("inner", ANYONE);
  await desk.savePolicy("outer", policy("inner", { version: 1 }));
  await expect(desk.engine.removePolicy("inner")).rejects.toMatchObject(
    refusal("CONFLICT", "outer → inner"),
  );
  await desk.savePolicy("outer", ANYONE);
  expect(await desk.engine.removePolicy("inner")).toBe(true);
});

describe.each([
  ["levels", 16, (count, inner = ANYONE) => beneath(count - 1, inner)],
  ["strategies", 256, sized],
])("the limit on %s", (unit, limit, ofSize) => {
  const tooMuch = (chain) =>
    refusal("LIMIT_EXCEEDED", `${limit} ${unit} through the policies ${chain}.`);

  test("holds for a request", async () => {
    const desk = await deskOf(CLERKS);
    expect(await desk.who(ofSize(limit))).toBe("a");
    await expect(desk.who(ofSize(limit + 1))).rejects.toMatchObject(refusal("LIMIT_EXCEEDED"));
  });

  test("lets in exactly the policies that can be called", async () => {
    const desk = await deskOf(CLERKS);
    await desk.savePolicy("p", ofSize(limit - 1));
    expect(await desk.who(policy("p"))).toBe("a");
    await expect(desk.who(firstOf(policy("p")))).rejects.toMatchObject(tooMuch("p"));
    await expect(desk.savePolicy("p", ofSize(limit))).rejects.toMatchObject(tooMuch("p"));
  });

  test("refuses a version that would take a user of the policy past it", async () => {
    const desk = await deskOf(CLERKS);
    await desk.savePolicy("inner", ANYONE);
    await desk.savePolicy("outer", ofSize(5, policy("inner")));
    await desk.savePolicy("inner", ofSize(limit - 6));
    expect(await desk.who(policy("outer"))).toBe("a");
    await expect(desk.savePolicy("inner", ofSize(limit - 5))).rejects.toMatchObject(
      tooMuch("outer → inner"),
    );
    expect(await versions(desk, "inner")).toBe("1,2");
  });
});

test("filters and conditions count as levels, and a picker does not", async () => {
  const desk = await deskOf(CLERKS);
  const filtered = { match: { where: [{ id: { in: ["a"] } }] } };
  const ruled = {
    rules: { cases: [{ when: { not: { condition: { waited: { seconds: 1 } } } }, then: ANYONE }] },
  };
  for (const [levels, input] of [
    [14, { match: { pick: { random: {} } } }],
    [13, filtered],
    [12, ruled],
  ]) {
    await desk.savePolicy("p", beneath(levels, input));
    await expect(desk.savePolicy("p", beneath(levels + 1, input))).rejects.toMatchObject(
      refusal("LIMIT_EXCEEDED"),
    );
  }
});

test("saving a policy routes the tasks that wait with it, by the new version", async () => {
  const desk = await deskOf(CLERKS);
  await desk.savePolicy("inner", only("nobody"));
  await desk.savePolicy("outer", policy("inner"));
  await desk.resolve(policy("outer"), { id: "t" });
  await desk.savePolicy("inner", only("b"));
  expect((await desk.task("t")).clerkId).toBe("b");
});

test("a policy whose plug-in is gone fails by name, and can be replaced", async () => {
  @strategies.strategy({ name: "mine", description: "Anyone." })
  class Mine {
    run(_, context) {
      return context.search({});
    }
  }
  const before = await deskOf(CLERKS, { db: await emptyDatabase(), plugins: [Mine] });
  await before.savePolicy("p", firstOf({ mine: {} }));
  const after = await before.another({ plugins: [] });
  await expect(after.who(policy("p"))).rejects.toMatchObject(refusal("PLUGIN_FAILED", '"mine"'));
  await after.savePolicy("p", only("b"));
  expect(await after.who(policy("p"))).toBe("b");
});
