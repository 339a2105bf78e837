import { openServer } from "../../support/server";
import { Speaker } from "./speaker";
import { actionsIn, browserTest, visit } from "./visit";

browserTest(
  "a nested policy with a plug-in is built, tried, saved, used and rolled back",
  async () => {
    const server = await openServer({ demo: true, plugins: [Speaker] });
    const routed = async () => {
      const { resolve } = await server.data(`mutation {
      resolve(input: { policy: { name: "vip" } }, task: { title: "An urgent case" }) { clerk { id } }
    }`);
      return resolve.clerk.id;
    };
    const { page, field, press, follow, choose, see, named, within, addWords, faultAt, audit } =
      await visit(`${server.url}/console/policies`);
    await see("triage");
    await audit();
    await follow("New policy");

    await field("Policy name").fill("triage");
    await page.getByRole("button", { name: /^Rules The strategy of the first case/ }).click();
    await choose("When", "Words");
    await addWords("Allow", "urgent");
    await choose("Then", "First of");
    await choose("Strategy 1", "Speaker");
    await see("The language to speak.");
    await press("Add bonuses");
    await see("How much it counts. From 1 to 9.");
    expect(await field("Factor").getAttribute("placeholder")).toBe("Default: 2");
    await field("Skill").fill("contracts");
    await field("Factor").fill("10");
    await choose("Prefer", "Least skilled");
    await press("Add filters");
    await choose("Filter 1", "Department");
    await addWords("One of", "sales");
    await press("Add strategy");
    await choose("Strategy 2", "Match");

    await field("Title").fill("An urgent case");
    await press("Who would get it?");
    expect(await within("group", "Strategy 1").faultAt("Language")).toContain("Fill this in.");
    await within("group", "Strategy 1").field("Language").fill("en");
    await press("Who would get it?");
    expect(await faultAt("Factor")).toContain("greater than 9");
    await field("Factor").fill("3");
    await press("Who would get it?");
    await see("Tom Baker would get it.");
    await see("Rules › First of › Speaker");
    await audit();

    await page.reload();
    await press("Save policy");
    expect(await faultAt("Policy name")).toContain("already a policy");
    await field("Policy name").fill("vip");
    await press("Save policy");
    await see("Version 1 of vip now routes tasks.");
    expect(await routed()).toBe("tom");

    // The text to copy saves the very same policy, so it makes no new version.
    await named("tab", "GraphQL").click();
    const mutation = await page.locator("pre").innerText();
    expect(mutation).toContain("prefer: LEAST_SKILLED");
    expect(await server.data(mutation)).toEqual({ savePolicy: { version: 1 } });

    await choose("Prefer", "Best");
    await press("Save policy");
    await see("Version 2 of vip");
    expect(await routed()).toBe("astrid");
    await named("tab", "Versions").click();
    await follow("Version 1");
    await see("This is an earlier version.");
    await audit();
    await press("Go back to this version");
    await see("Version 3 of vip");
    await page.getByText("This is an earlier version.").waitFor({ state: "detached" });
    expect(await routed()).toBe("tom");

    await press("Move strategy 2 up");
    expect(await field("Strategy 1").inputValue()).toBe("match");
    await press("Discard changes");
    expect(await field("Strategy 1").inputValue()).toBe("speaker");
    await press("Remove");
    await actionsIn(page.getByRole("dialog")).press("Remove");
    await see("The policy vip is removed.");
    expect(await server.data(`{ policy(name: "vip") { name } }`)).toEqual({ policy: null });
  },
);
