import { queueTasks } from "../../support/events";
import { clientWithKey } from "../../support/http";
import { openServer } from "../../support/server";
import { actionsIn, browserTest, visit } from "./visit";

const MARKUP = `<img src=x> & "Co"`;

const route = (client, task: object) =>
  client.data("mutation ($task: TaskInput) { resolve(input: { auto: {} }, task: $task) { id } }", {
    task,
  });

const addClerks = (client, clerks: object[]) =>
  client.data("mutation ($clerks: [ClerkInput!]!) { upsertClerks(clerks: $clerks) { id } }", {
    clerks,
  });

browserTest("the overview fills as a desk starts work", async () => {
  const server = await openServer();
  const { page, see, within, choose, follow, named, audit } = await visit(`${server.url}/console`);
  await see("allot import clerks");
  expect(await named("button", "Play demo traffic").count()).toBe(0);
  await audit();

  await addClerks(server, [{ id: "ana", departments: ["billing"], capacity: 1 }]);
  const minutesAgo = (minutes) => new Date(Date.now() - minutes * 60_000).toISOString();
  await route(server, { title: "First", department: "billing" });
  await route(server, { department: "billing", createdAt: minutesAgo(155), dueAt: minutesAgo(1) });
  await route(server, { title: "Third", department: "billing" });
  await see("2 tasks waiting, 1 overdue.");
  const cells = await named("region", "Queues").getByRole("cell").allInnerTexts();
  expect(cells).toEqual(["billing", "2", "1", expect.stringMatching(/^2 h 3\d min$/), "1", "0"]);

  const seeFigures = (hasText: RegExp) => page.locator(".figures", { hasText }).waitFor();
  await choose("Period", "Last 8 hours");
  await seeFigures(/^Arrived3Assigned1Completed0/);
  await choose("Period", "Last hour");
  await page.reload();
  await seeFigures(/^Arrived2Assigned1Completed0/);
  await page.locator(".recharts-bar-rectangle path").first().waitFor();
  await audit();

  await within("region", "Queues").follow("billing");
  await see("2 tasks");
  await follow("Third");
  await see("1 clerk: 0 free, 1 at capacity");
});

browserTest("the demo plays traffic, and frees its clerks when it stops", async () => {
  const server = await openServer({ demo: true });
  await route(server, { id: "mine", title: "Not a demo-task", department: "sales" });
  const { page, press, named, audit } = await visit(`${server.url}/console/`, {
    colorScheme: "dark",
  });
  await press("Play demo traffic");
  await page.locator(".figures", { hasText: /^Arrived\d{2,}Assigned/ }).waitFor();
  await press("Stop demo traffic");
  await named("button", "Play demo traffic").waitFor();
  const { clerks } = await server.data("{ clerks { nodes { load } } }");
  expect(clerks.nodes.map(({ load }) => load).filter(Boolean)).toEqual([1]);
  await audit();

  await press("Settings");
  await named("menuitem", "Explore the API in GraphiQL").click();
  expect(await named("link", "Console").getAttribute("href")).toBe("console/");
});

browserTest("a lead takes a task through its whole life", async () => {
  const server = await openServer({ demo: true });
  const key = await server.engine.keys.create({ name: "lead", role: "router" });
  const api = clientWithKey(server.url, key);
  const id = "github:acme/shop#7";
  const stored = async (fields) => (await api.data(`{ task(id: "${id}") { ${fields} } }`)).task;
  const { page, field, press, follow, choose, see, named, faultAt, audit } = await visit(
    `${server.url}/console/tasks?view=new`,
  );
  const dialog = actionsIn(page.getByRole("dialog"));
  await field("Key").fill(key);
  await press("Open the console");

  await field("Title").fill(`Invoice ${MARKUP}`);
  await field("Id").fill(id);
  await field("Country").fill("Denmrk");
  await field("Due").fill("2099-01-01T09:00");
  await choose("Route by", "Policy triage");
  await press("Create task");
  expect(await faultAt("Country")).toContain('Did you mean "Denmark"?');
  await audit();
  await field("Country").fill("Denmark");
  await press("Create task");
  await named("heading", `Invoice ${MARKUP}`).waitFor();
  await page.reload();
  await see("Policy triage, version 1");
  await see("1 Jan 2099, 09:00");
  expect(await stored("dueAt clerk { id }")).toEqual({
    dueAt: "2099-01-01T00:00:00.000Z",
    clerk: { id: "freja" },
  });

  await follow("Edit");
  await field("Priority").fill("5");
  await api.data(
    `mutation { updateTask(id: "${id}", changes: { priority: 2, language: "da" }) { id } }`,
  );
  await press("Save");
  await see("Someone changed this task");
  expect(await field("Priority").inputValue()).toBe("5");
  await press("Save");
  await see("The task is saved.");
  expect(await stored("priority language")).toEqual({ priority: 5, language: "da" });

  await press("Assign");
  await dialog.field("Clerk").fill("bak");
  await page.getByRole("option", { name: "Tom Baker" }).waitFor();
  await audit();
  await page.getByRole("option", { name: "Tom Baker" }).click();
  await dialog.press("Assign");
  await see("Tom Baker has the task.");
  await press("Reassign");
  await dialog.press("Reassign");
  await see("taken from Tom Baker");
  await press("Hold");
  await dialog.press("Put on hold");
  await press("Resume");
  await see("The task is resumed.");
  await press("Complete");
  await press("Reopen");
  await press("Cancel task");
  await dialog.press("Cancel task");
  await see("The task is cancelled.");
  const history = await named("region", "History").innerText();
  expect(history).toMatch(
    /Assigned to Freja.*by lead.*Edited.*Tom Baker.*on hold.*Resumed.*Completed.*Reopened.*Cancelled/s,
  );
  await audit();
});

browserTest("the list of tasks pages, searches and filters, all by its address", async () => {
  const server = await openServer();
  await route(server, { title: "Old 100% refund", createdAt: "2020-05-05T20:00:00Z" });
  await queueTasks(server, 60, "Printer");
  const { page, field, press, follow, choose, see, seeRows, audit } = await visit(
    `${server.url}/console/tasks`,
  );
  await see("61 tasks");
  await press("Next");
  await page.reload();
  await seeRows([...Array(10).fill("Printer"), "Old 100% refund"]);
  await audit();
  await press("Previous");
  await seeRows(Array(50).fill("Printer"));

  await field("Search").fill("0% REF");
  await seeRows(["Old 100% refund"]);
  await choose("Status", "Completed");
  await see("No tasks match");
  await follow("Show all tasks");
  // In Tokyo it was already the sixth.
  await field("Arrived from").fill("2020-05-06");
  await field("Arrived until").fill("2020-05-06");
  await seeRows(["Old 100% refund"]);

  await page.goto(`${server.url}/console/tasks?id=nothing`);
  await see("There is no task “nothing”");
});

browserTest("a lead adds, edits, signs out and removes a clerk", async () => {
  const server = await openServer({ demo: true });
  const stored = async (fields, id = "ana") =>
    (await server.data(`{ clerk(id: "${id}") { ${fields} } }`)).clerk;
  const { page, field, press, follow, see, named, within, addWords, faultAt, seeRows, audit } =
    await visit(`${server.url}/console/clerks`);
  const dialog = actionsIn(page.getByRole("dialog"));
  await see("10 clerks");
  await audit();

  await follow("New clerk");
  await field("Name").fill(MARKUP);
  await field("Id").fill("tom");
  await addWords("Departments", "legal");
  await field("Capacity").fill("2");
  await press("Add skill");
  await field("Skill").fill("patents");
  await field("Level").fill("900");
  await press("Add clerk");
  expect(await faultAt("Id")).toContain("Tom Baker already has this id.");
  await field("Id").fill("ana");
  await press("Add clerk");
  expect(await faultAt("Level")).toContain("100");
  await field("Level").fill("90");
  await press("Add clerk");
  await named("heading", MARKUP).waitFor();
  await route(server, { title: "Patent claim", department: "legal" });
  await see("Patent claim");
  await see("1 of 2");
  await audit();

  await follow("Edit");
  await press("Add shift");
  await within("group", "shift 1").field("Ends").fill("24:30");
  await within("group", "shift 1").named("checkbox", "Friday").press("Space");
  await press("Add absence");
  await field("Whole days").uncheck();
  await field("From").fill("2099-07-01T13:00");
  await field("To").fill("2099-07-01T15:00");
  await field("Deputy").fill("astr");
  await page.getByRole("option", { name: "Astrid Lind" }).click();
  await addClerks(server, [{ id: "ana", email: "ana@example.com", deputyId: "tom" }]);
  await press("Save");
  await see("Someone changed this clerk");
  await press("Save");
  expect(await faultAt("Ends")).toContain("HH:MM");
  await audit();
  await field("Ends").fill("16:00");
  await press("Save");
  await see("Mon, Tue, Wed, Thu 09:00–16:00");
  expect(
    await stored("email timeZone deputyId skills { name level } absences { from to }"),
  ).toEqual({
    email: "ana@example.com",
    timeZone: "Asia/Tokyo",
    deputyId: "astrid",
    skills: [{ name: "patents", level: 90 }],
    absences: [{ from: "2099-07-01T13:00", to: "2099-07-01T15:00" }],
  });

  await press("Sign out");
  await dialog.field("Hand the open tasks to others").check();
  await dialog.press("Sign out");
  await see("No open tasks");
  await press("Sign in");
  await see("is signed in.");
  await press("Remove");
  await dialog.press("Remove");
  await see("10 clerks");

  await press("Add holiday");
  await dialog.field("First day").fill("2099-06-05");
  await dialog.addWords("Countries served", "Denmark");
  await audit();
  await dialog.press("Add holiday");
  await see("The holiday is added for 3 clerks.");
  expect(await stored("absences { to }", "freja")).toEqual({ absences: [{ to: "2099-06-05" }] });
  await field("Search").fill("holm");
  await seeRows(["Freja Holm"]);
});
