import { deskOf, only } from "../routing/desk";

const rules = (when) => ({
  rules: { cases: [{ when, then: only("yes") }], otherwise: only("no") },
});

const urgent = { priority: { atLeast: 5 } };
const danish = { country: { in: ["Denmark"] } };
const gold = { attribute: { name: "TIER", in: ["gold"] } };
const tier = (value) => ({ attributes: [{ name: " Tier ", value }] });
const refund = { words: { allow: ["refund", "money back"], deny: ["spam"] } };

test.each([
  [{ department: { in: ["x", " BILLING"] } }, { department: "Billing" }, "yes"],
  [{ department: { in: ["billing"] } }, { accountId: "acme" }, "yes"],
  [{ department: { in: ["billing"] } }, { accountId: "acme", department: "sales" }, "no"],
  [{ department: { in: ["billing"] } }, {}, "no"],
  [danish, { country: "dnk" }, "yes"],
  [danish, { accountId: "acme" }, "yes"],
  [danish, { accountId: "gone" }, "no"],
  [urgent, { priority: 5 }, "yes"],
  [urgent, { priority: 4 }, "no"],
  [gold, tier("gold"), "yes"],
  [gold, tier("Gold"), "no"],
  [{ attribute: { name: "__proto__", in: ["[object Object]"] } }, {}, "no"],
  [refund, { title: "I want my MONEY  back" }, "yes"],
  [refund, { title: "Refund: spam" }, "no"],
  [refund, { title: "Refunds" }, "no"],
  [refund, {}, "no"],
  [{ words: { deny: ["spam"] } }, {}, "yes"],
  [{ words: { allow: [], deny: ["spam"] } }, { title: "ham" }, "yes"],
  [{ waited: { seconds: 0 } }, {}, "yes"],
  [{ waited: { seconds: 1 } }, {}, "no"],
  [{ anyOf: { conditions: [urgent, danish] } }, { country: "DK" }, "yes"],
  [{ anyOf: { conditions: [urgent, danish] } }, {}, "no"],
  [{ allOf: { conditions: [urgent, danish] } }, { country: "DK" }, "no"],
  [{ allOf: { conditions: [urgent, danish] } }, { country: "DK", priority: 9 }, "yes"],
  [{ not: { condition: danish } }, {}, "yes"],
  [{ not: { condition: danish } }, { country: "DK" }, "no"],
])("%j holds for %j: %s", async (when, task, expected) => {
  const desk = await deskOf({ yes: {}, no: {} });
  await desk.engine.upsertAccounts([{ id: "acme", department: "billing", country: "DK" }]);
  expect(await desk.who(rules(when), task)).toBe(expected);
});

test.each([
  [{ waited: { seconds: 60 } }, "yes", "no"],
  [
    { allOf: { conditions: [{ waited: { seconds: 30 } }, { waited: { seconds: 60 } }] } },
    "yes",
    "no",
  ],
  [{ not: { condition: { waited: { seconds: 60 } } } }, "no", "yes"],
])("%j moves a waiting task on at that very second", async (when, later, first) => {
  const desk = await deskOf({ [first]: { available: false }, [later]: {} });
  await desk.resolve(rules(when), { id: "t" });
  await desk.wait(59);
  expect((await desk.task("t")).clerkId).toBeNull();
  await desk.wait(1);
  expect((await desk.task("t")).clerkId).toBe(later);
});
