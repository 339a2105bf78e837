import fc from "fast-check";
import type { ClerkState } from "../../../src/model/clerks/clerk-state";
import { Shortlist } from "../../../src/routing/batch/shortlist";

const clerks = Array.from(
  { length: 12 },
  (_, n) => ({ id: `clerk-${n}`, load: n % 2, lastResolution: (n * 5) % 12 }) as ClerkState,
);

test("keeps the best clerks and the pinned one, each by the first search to find them", () => {
  const search = fc.record({
    found: fc.shuffledSubarray(clerks),
    scores: fc.array(fc.nat(2), { minLength: 12, maxLength: 12 }),
  });
  const sizes = fc.integer({ min: 1, max: 13 });
  const pins = fc.constantFrom(undefined, ...clerks);
  const property = fc.property(fc.array(search), sizes, pins, (searches, size, pin) => {
    const shortlist = new Shortlist(size, pin);
    searches.forEach(({ found, scores }, rank) =>
      shortlist.add(found, rank, (clerk) => scores[clerks.indexOf(clerk)]),
    );
    const expected = clerks
      .flatMap((clerk, n) => {
        const rank = searches.findIndex(({ found }) => found.includes(clerk));
        return rank < 0 ? [] : [{ ...clerk, rank, score: searches[rank].scores[n] }];
      })
      .sort(
        (a, b) =>
          a.rank - b.rank ||
          b.score - a.score ||
          a.load - b.load ||
          a.lastResolution - b.lastResolution,
      )
      .filter(({ id }, place) => place < size || id === pin?.id)
      .map(({ id, rank, score }) => [id, rank, score]);
    const { ranks, scores } = shortlist;
    const listed = shortlist.clerks.map(({ id }, at) => [id, ranks[at], scores[at]]);
    expect(listed.sort()).toEqual(expected.sort());
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
