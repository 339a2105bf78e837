import { schema } from "../../examples/navigation/navigation";
import { ask } from "./ask";

const drive = (to: string, plan?: string) =>
  ask(schema, `{ resolve(input: { drive: { from: "Harbour", to: "${to}" } }) }`, {}, { plan });

test.each([
  [undefined, []],
  ["unheard of", []],
  ["free", ["Market"]],
  ["limited", ["Bridge"]],
  ["premium", ["Tunnel"]],
])("the profile %s is routed via %j", async (plan, via) => {
  expect(await drive("Airport", plan)).toEqual(["Harbour", ...via, "Airport"]);
});

test("an unknown place is refused", async () => {
  expect((await drive("Moon")).issues).toMatchObject([{ path: ["input", "drive", "to"] }]);
});
