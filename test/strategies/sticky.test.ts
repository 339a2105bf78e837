import { DATABASES, freshDatabase } from "../support/databases";
import { ANYONE, deskOf as openDesk, faultsAt, summary, turns } from "../routing/desk";
import { withCopy } from "../support/copies";

// The same tests hold for a copy that is loaded as a plug-in.
describe.each(withCopy("sticky"))("%s", (name, serving) => {
  const deskOf = (clerks, options = {}) => openDesk(clerks, { ...serving, ...options });

  const CLERKS = { a: {}, b: {}, c: {} };
  const sticky = (key?) => ({ [name]: { key, otherwise: ANYONE } });

  test("keeps each key with its clerk; the default key is the task's account", async () => {
    const desk = await deskOf(CLERKS);
    expect(await turns(desk, 2, sticky("__proto__"))).toBe("aa");
    expect(await turns(desk, 2, sticky(), { accountId: "acme" })).toBe("bb");
    expect(await desk.preview(sticky("__proto__"))).toMatchObject({ clerkId: "a", path: [name] });
    await expect(desk.who(sticky())).rejects.toMatchObject(faultsAt(["input", name, "key"]));
  });

  test("moves the key when its clerk is not free, says why, and does not move it back", async () => {
    const desk = await deskOf({ a: { deputyId: "c" }, b: {}, c: {} });
    await desk.who(sticky("k"));
    await desk.clerks({ id: "a", available: false });
    expect((await desk.resolve(sticky("k"))).resolution.explanation.summary).toBe(
      "b is the least loaded of 2 free clerks on the roster. " +
        'a, the last clerk who got the key "k", is unavailable.',
    );
    await desk.clerks({ id: "a", available: true });
    expect(await desk.who(sticky("k"))).toBe("b");
  });

  test("forgets a clerk who was removed", async () => {
    const desk = await deskOf(CLERKS);
    await desk.who(sticky("k"));
    await desk.engine.removeClerk("a");
    expect(await summary(desk, sticky("k"))).toMatch(
      /^b .* No one on the roster has the key "k".$/,
    );
  });

  test("simultaneous first requests for a key get one clerk", async () => {
    const desk = await deskOf(CLERKS);
    const ids = await Promise.all([1, 2, 3].map(() => desk.who(sticky("k"), {})));
    expect(ids).toEqual(["a", "a", "a"]);
  });

  test.each(DATABASES)(
    "so do those through two servers on %s, and after a restart",
    async (kind) => {
      const one = await deskOf(CLERKS, { db: await freshDatabase(kind) });
      const two = await one.another();
      const holders = [];
      for (const key of ["k", "l", "m"]) {
        const [first, second] = await Promise.all([one, two].map((it) => it.who(sticky(key), {})));
        expect(second).toBe(first);
        holders.push(first);
      }
      expect(holders).toEqual(["a", "b", "c"]);
      await one.restart();
      expect(await one.who(sticky("m"))).toBe("c");
    },
  );

  test("an offer only reserves: the key goes to whoever accepts", async () => {
    const desk = await deskOf({ a: {}, b: { available: false } });
    await desk.resolve(sticky("k"), { id: "t", acceptWithinSeconds: 60 });
    await desk.engine.declineTask("t", "a");
    await desk.engine.cancelTask("t");
    await desk.clerks({ id: "b", available: true });
    expect(await summary(desk, sticky("k"))).toMatch(
      /^b .* No one on the roster has the key "k".$/,
    );

    await desk.resolve(sticky("k"), { id: "u", acceptWithinSeconds: 60 });
    await desk.engine.acceptTask("u", "b");
    expect(await summary(desk, sticky("k"))).toBe('b is the last clerk who got the key "k".');
  });
});
