import { deskOf as openDesk, only } from "../routing/desk";
import { withCopy } from "../support/copies";

// The same tests hold for a copy that is loaded as a plug-in.
describe.each(withCopy("adaptive"))("%s", (name, serving) => {
  const deskOf = (clerks, options = {}) => openDesk(clerks, { ...serving, ...options });

  const adaptive = (more = {}, ids = "abc") => ({
    [name]: { name: "n", strategies: [...ids].map(only), ...more },
  });

  /** Reports outcomes such as "b+ a-", each for a decision that only that clerk could get. */
  async function taught(input, lessons) {
    const desk = await deskOf({ a: {}, b: {}, c: {} });
    const signIn = (ids) =>
      desk.clerks(...[..."abc"].map((id) => ({ id, available: ids.includes(id) })));
    for (const [id, sign] of lessons.split(" ").filter(Boolean)) {
      await signIn(id);
      const { resolution } = await desk.resolve(input);
      await desk.engine.reportOutcome(resolution.id, { success: sign === "+", rating: null });
    }
    await signIn("abc");
    return desk;
  }

  /** The order in which the strategies are tried. */
  async function order(desk, input) {
    await desk.clerks(...[..."abc"].map((id) => ({ id, capacity: 1 })));
    const answers = await desk.batch(input, [{}, {}, {}], "IN_ORDER");
    return answers.map(({ clerk }) => clerk.id).join("");
  }

  test.each([
    [{}, "", "abc"],
    [{}, "a-", "bca"],
    [{}, "b+ c+", "cba"],
    [{}, "b+ b+ c+", "bca"],
    [{ decay: 0.5 }, "b+ b+ c+", "cba"],
    [{ decay: 1 }, "c+ b+", "bca"],
    [{ decay: 0 }, "c+", "abc"],
    [{ learning: "MOVE_TO_FRONT" }, "b+ b+ b+ c+", "cba"],
    [{ learning: "MOVE_TO_FRONT" }, "c+ c- a-", "cab"],
  ])("with %j, the outcomes %j give the order %s", async (settings, lessons, expected) => {
    expect(await order(await taught(adaptive(settings), lessons), adaptive(settings))).toBe(
      expected,
    );
  });

  test("scores belong to the name, and follow a strategy when the list is reordered", async () => {
    const desk = await taught(adaptive(), "c+");
    expect(await desk.who(adaptive({}, "bca"))).toBe("c");
    expect(await desk.who(adaptive({ name: "__proto__" }))).toBe("a");
  });

  test("learns from a task that waited, when it is completed", async () => {
    const desk = await deskOf({ a: { available: false }, b: { available: false } });
    await desk.resolve(adaptive(), { id: "t" });
    await desk.clerks({ id: "b", available: true });
    await desk.engine.completeTask("t", { success: true, rating: null });
    await desk.clerks({ id: "a", available: true });
    expect(await desk.who(adaptive())).toBe("b");
  });
});
