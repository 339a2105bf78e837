import { pickers } from "../../src";
import { openEngine } from "../support/engine";

test("a picker reads back the shared value that it has just cleared", async () => {
  const seen = [];
  @pickers.strategy({ name: "toggling", description: "The first." })
  class Toggling {
    run() {
      const pick = ([first], { shared }) => {
        shared.set("flag", shared.get("flag") ? null : true);
        seen.push(shared.get("flag"));
        return first;
      };
      return { rotation: {}, pick };
    }
  }
  const office = await openEngine({ plugins: [Toggling] });
  await office.clerks({ id: "A" });
  const input = { match: { pick: { toggling: {} } } };
  await office.resolve(input);
  await office.resolve(input);
  expect(seen).toEqual([true, null]);
});
