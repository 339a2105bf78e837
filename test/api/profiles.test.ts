import { type PlanContext, strategies } from "../../src";
import { pools } from "../../src/model/clerks/pool";
import { createKey } from "../../src/store/queries/keys";
import { clientWithKey } from "../support/http";
import { startApi } from "./api";

@strategies.strategy({ name: "match", profile: "night", description: "The night shift only." })
class NightMatch {
  run(_params: object, context: PlanContext) {
    return context.search({ among: [pools.department("night")] });
  }
}

test.each([
  [undefined, "ann"],
  ["night", "bo"],
])("a key with the profile %s is served by its own strategy class", async (profile, id) => {
  const { url, engine } = await startApi("sqlite", [NightMatch]);
  await engine.upsertClerks([{ id: "ann" }, { id: "bo", departments: ["night"] }]);
  const key = await createKey(engine.store, { name: "app", role: "router", profile }, Date.now());
  const { data } = clientWithKey(url, key);

  const { preview, strategies: catalog } = await data(`{
    preview(input: { match: {} }) { clerk { id } }
    strategies { name profiles }
  }`);
  const { resolve } = await data("mutation { resolve(input: { match: {} }) { clerk { id } } }");
  expect([preview.clerk, resolve.clerk]).toEqual([{ id }, { id }]);
  expect(catalog).toContainEqual({ name: "match", profiles: ["night"] });
});
