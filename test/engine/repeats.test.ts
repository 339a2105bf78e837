import { DATABASES } from "../support/databases";
import { ANYONE, commits, only, openOffice, range, refusal, story } from "./helpers";

const IN_TURN = { match: { pick: { roundRobin: {} } } };

describe.each(DATABASES)("on %s", (kind) => {
  const open = () => openOffice(kind, [{ id: "A" }, { id: "B" }]);

  describe.each([
    ["a task id", { id: "T" }, null],
    ["a key", null, "K"],
    ["a key with a task that has no id", {}, "K"],
    ["a key and a task id", { id: "T" }, "K"],
  ])("%s", (_, task, key) => {
    test("gives the stored answer again, after a restart too, and moves no rotation", async () => {
      const office = await open();
      const first = await office.resolve(IN_TURN, task, key);
      await office.restart();
      const before = await commits(office);
      expect(await office.resolve(IN_TURN, task, key)).toEqual(first);
      expect(await commits(office)).toBe(before);
      expect(await office.who(IN_TURN)).toBe("B");
    });

    test("is decided once when its copies race, in one commit and across servers", async () => {
      const office = await open();
      const servers = [office, await office.another()];
      const answers = await Promise.all(
        range(6).map((n) => servers[n % 2].resolve(IN_TURN, task, key)),
      );
      expect(answers.map(({ resolution }) => resolution.id)).toEqual([1, 1, 1, 1, 1, 1]);
      expect([await office.load("A"), await office.load("B")]).toEqual([task ? 1 : 0, 0]);
    });

    test("with another strategy or other facts is a conflict", async () => {
      const office = await open();
      await office.resolve(IN_TURN, task, key);
      const conflict = refusal("CONFLICT", key ? '"K"' : '"T"');
      await expect(office.resolve(ANYONE, task, key)).rejects.toMatchObject(conflict);
      await expect(office.resolve(IN_TURN, { ...task, cost: 2 }, key)).rejects.toMatchObject(
        conflict,
      );
    });

    test("gives the stored answer although its policy and clerk are gone", async () => {
      const office = await open();
      await office.savePolicy("p", only("A"));
      const { resolution } = await office.resolve({ policy: { name: "p" } }, task, key);
      await office.engine.removePolicy("p");
      await office.engine.removeClerk("A");
      const again = await office.resolve({ policy: { name: "p" } }, task, key);
      expect(again).toMatchObject({
        resolution: { id: resolution.id },
        clerk: { id: "A", removed: true },
      });
    });

    test("is not used up by a request that was refused", async () => {
      const office = await open();
      await expect(office.resolve({ policy: { name: "p" } }, task, key)).rejects.toMatchObject(
        refusal("NOT_FOUND"),
      );
      expect((await office.resolve(ANYONE, task, key)).resolution.id).toBe(1);
    });
  });

  test("defaults that are spelt out, and the order of fields, make no other content", async () => {
    const office = await open();
    const first = await office.resolve(only("A"), { id: "T" }, "K");
    const spelt = [{ clerk: { deputies: true, id: "A" } }, { cost: 1, title: null, id: "T" }];
    expect(await office.resolve(spelt[0], spelt[1])).toEqual(first);
    expect(await office.resolve(spelt[0], spelt[1], "K")).toEqual(first);
  });

  test("a late repeat shows the task as it is now, and does not bring it back", async () => {
    const office = await open();
    const { resolution } = await office.resolve(only("A"), { id: "T" });
    await office.reassign("T", only("B"));
    await office.engine.completeTask("T");
    expect(await office.resolve(only("A"), { id: "T" })).toMatchObject({
      resolution: { id: resolution.id, clerkId: "A" },
      task: { status: "COMPLETED", clerkId: "B" },
    });
    expect(await story(office, "T")).toHaveLength(3);
  });

  test("a new key does not double a task whose id is known", async () => {
    const office = await open();
    const first = await office.resolve(ANYONE, { id: "T" }, "K1");
    expect(await office.resolve(ANYONE, { id: "T" }, "K2")).toEqual(first);
  });

  test("a request without a task holds no capacity and writes no event", async () => {
    const office = await openOffice(kind, [{ id: "A", capacity: 1 }]);
    expect([await office.who(ANYONE), await office.who(ANYONE)]).toEqual(["A", "A"]);
    expect([await office.load("A"), await office.events()]).toEqual([0, []]);
  });
});

test("a field that is absent, null or at its default makes no other request", async () => {
  const office = await openOffice("sqlite", [{ id: "A" }]);
  const forms = [{}, { where: null }, { pick: null, where: null }].map((match) => [{ match }]);
  const inputs = forms.map((strategies, at) => ({
    firstOf: { strategies, skipFailures: at ? false : undefined },
  }));
  for (const input of inputs) {
    expect((await office.resolve(input, { id: "T" })).resolution.id).toBe(1);
    expect((await office.resolve(input, undefined, "K")).resolution.id).toBe(2);
    expect((await office.savePolicy("p", input)).version).toBe(1);
  }
  const other = { firstOf: { strategies: forms[0], skipFailures: true } };
  await expect(office.resolve(other, { id: "T" })).rejects.toMatchObject(refusal("CONFLICT"));
});
