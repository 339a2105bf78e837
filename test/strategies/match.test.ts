import { ANYONE, deskOf, summary, turns } from "../routing/desk";

const CLERKS = {
  a: { languages: ["da"] },
  b: { languages: ["da"], countries: ["DK"] },
  c: { countries: ["DK"] },
};

test("without filters takes anyone", async () => {
  expect(await turns(await deskOf(CLERKS), 4, ANYONE)).toBe("abca");
});

test("considers everyone, and takes only those who pass every filter", async () => {
  const where = [{ language: { in: ["da"] } }, { country: { in: ["DK"] } }];
  const { clerkId, explanation } = await (await deskOf(CLERKS)).preview({ match: { where } });
  expect(clerkId).toBe("b");
  expect(explanation.steps).toEqual([
    { path: ["match"], considered: 3, eligible: 1, rejections: [{ reason: "FILTERED", count: 2 }] },
  ]);
});

test("says that the roster is empty", async () => {
  expect(await summary(await deskOf({}), ANYONE)).toBe(
    "No one can take it. There is no clerk on the roster.",
  );
});
