import { DATABASES } from "../../support/databases";
import { ANYONE, openOffice } from "../helpers";

const PAGE = { first: 10, after: undefined };

describe.each(DATABASES)("a long read on %s", (kind) => {
  test.each([
    ["tasks", ({ records }, signal) => records.taskPage({ search: "t" }, PAGE, signal)],
    [
      "a count of resolutions",
      async ({ records }, signal) =>
        (await records.resolutionPage({ clerkId: "A" }, PAGE, signal)).count(),
    ],
    ["events", ({ history }, signal) => history.events({ clerkId: "A", first: 10 }, signal)],
  ])("of %s makes no further statement once its caller has gone", async (_, read) => {
    const statements = [];
    const office = await openOffice(kind, [{ id: "A" }], {
      onStatement: (sql) => statements.push(sql),
    });
    await office.resolve(ANYONE, { id: "T" });
    statements.length = 0;
    const leaving = new AbortController();
    const reading = read(office.engine, leaving.signal);
    while (statements.length === 0) await Promise.resolve();
    leaving.abort(new Error("gone"));
    await expect(reading).rejects.toThrow("gone");
    expect(statements).toHaveLength(1);
  });
});
