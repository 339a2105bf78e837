import { deskOf, faultsAt, firstOf, only, policy, refusal, summary } from "../routing/desk";

const CLERKS = { a: {}, b: {}, c: {} };

test("uses the latest version or the one asked for, and records which", async () => {
  const desk = await deskOf(CLERKS);
  await desk.savePolicy("__proto__", only("b"));
  await desk.savePolicy("__proto__", only("c"));
  await desk.savePolicy("outer", policy("__proto__", { version: 1 }));
  expect((await desk.resolve(policy("__proto__"))).resolution).toMatchObject({
    clerkId: "c",
    policies: [{ name: "__proto__", version: 2 }],
  });
  expect((await desk.resolve(policy("outer"))).resolution).toMatchObject({
    clerkId: "b",
    path: ["policy", "policy", "clerk"],
    policies: [
      { name: "outer", version: 1 },
      { name: "__proto__", version: 1 },
    ],
  });
});

test.each([
  [policy("q"), 'There is no policy "q".'],
  [policy("p", { version: 2 }), 'The policy "p" has no version 2 in use.'],
  [firstOf(only("a"), policy("q")), 'There is no policy "q".'],
])("refuses %j", async (input, message) => {
  const desk = await deskOf(CLERKS);
  await desk.savePolicy("p", only("b"));
  await expect(desk.who(input)).rejects.toMatchObject(refusal("NOT_FOUND", message));
});

test("with `orDefault`, an unknown name means the default policy, else anyone", async () => {
  const desk = await deskOf(CLERKS);
  const input = policy("q", { orDefault: true });
  expect(await summary(desk, input)).toMatch(
    /^a .* There is no policy "q", so anyone may take it.$/,
  );
  await desk.savePolicy("default", only("c"));
  expect(await summary(desk, input)).toMatch(/^c .* so the default policy decides.$/);
  await desk.savePolicy("q", only("b"));
  expect(await desk.who(input)).toBe("b");
});

test("a policy that does not apply is refused or skipped as its strategy would be", async () => {
  const desk = await deskOf(CLERKS);
  await desk.savePolicy("p", { account: {} });
  await expect(desk.who(policy("p"))).rejects.toMatchObject(faultsAt(["input", "policy", "name"]));
  await expect(desk.who(policy("p"), { accountId: "gone" })).rejects.toMatchObject(
    refusal("NOT_FOUND", 'There is no account "gone".'),
  );
  expect(await desk.who(firstOf(policy("p"), only("b")))).toBe("b");
});
