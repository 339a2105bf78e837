// A large batch moves rotations and sticky keys on as single requests would, though it holds no lock.
import { BatchMode } from "../../src/engine/requests";
import { Pacer } from "../../src/routing/pacer";
import { only, openOffice, range } from "./helpers";

const CLERKS = range(700).map((n) => ({ id: `c${n}`, weight: 1 + (n % 3), capacity: 2 }));
const TASKS = range(600).map((n) => ({
  id: `T${n}`,
  accountId: `account-${n % 150}`,
  acceptWithinSeconds: n % 7 === 0 ? 60 : null,
}));
const by = (picker) => ({ match: { pick: { [picker]: {} } } });
const clerksOf = (answers) => answers.map(({ resolution }) => resolution.clerkId);

describe.each([
  ["roundRobin", by("roundRobin")],
  ["weighted", by("weighted")],
  ["sticky", { sticky: { otherwise: by("roundRobin") } }],
])("under %s", (_, input) => {
  test.each([
    ["an unrelated request", (office) => office.who(only("nobody"))],
    ["a request with the same state", (office) => office.who(input, { accountId: "account-1" })],
    ["a clerk's signing out", (office) => office.clerks({ id: "c101", available: false })],
  ])("it lets %s pass, and chooses as single requests after that would", async (_, passing) => {
    const [office, twin] = [await openOffice("sqlite", CLERKS), await openOffice("sqlite", CLERKS)];
    for (const it of [office, twin]) await it.who(input, { accountId: "account-2" });

    const pacer = new Pacer();
    let hasPassed = false;
    // This would wait for ever if the batch held the lock.
    const passOnce = async () => {
      if (!hasPassed) await passing(office);
      hasPassed = true;
    };
    pacer.pause = () => passOnce().then(() => Pacer.prototype.pause.call(pacer));
    const request = { input: office.choice(input), tasks: TASKS, mode: BatchMode.IN_ORDER };
    const together = await office.engine.resolveBatch(request, { pacer });
    expect(hasPassed).toBe(true);

    await passing(twin);
    const singly = await Promise.all(TASKS.map((it) => twin.resolve(input, it)));
    expect(clerksOf(together)).toEqual(clerksOf(singly));
    for (const accountId of ["account-3", "account-149", "new"]) {
      expect(await office.who(input, { accountId })).toBe(await twin.who(input, { accountId }));
    }
  });
});
