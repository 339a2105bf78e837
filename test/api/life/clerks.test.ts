// Signing in and out, wrap-up, missed offers and time off.
import { DATABASES, executeOn } from "../../support/databases";
import { ANYONE, DAY, HOUR, openDesk } from "./desk";

const OFFER = { acceptWithinSeconds: 30 };
const statusOf = async (desk, id) => (await desk.clerk(id)).status;

describe("signing out", () => {
  test("takes no task away, unless asked to; they then go in queue order", async () => {
    const desk = await openDesk("sqlite", [{ id: "A" }]);
    await desk.resolve("first");
    await desk.resolve("second");
    await desk.resolve("urgent", { priority: 1, ...OFFER });
    await desk.resolve("held");
    await desk.send("holdTask", { id: "held" });
    await desk.clerks({ id: "B", capacity: 2 });
    const signOut = (releaseTasks) =>
      desk.send("setAvailability", { clerkId: "A", available: false, releaseTasks });
    expect(await signOut(false)).toMatchObject({ status: "UNAVAILABLE", load: 3 });
    expect(await signOut(true)).toMatchObject({ status: "UNAVAILABLE", load: 0 });
    expect(await desk.states("urgent", "first", "second", "held")).toEqual([
      "OFFERED B",
      "ASSIGNED B",
      "QUEUED",
      "ON_HOLD A",
    ]);
    expect((await desk.story("second")).at(-1)).toBe("TASK_QUEUED from A");
  });

  test("or in makes no clerk", async () => {
    const desk = await openDesk("sqlite", [{ id: "Ada" }]);
    const signIn = { clerkId: "ada", available: true };
    await desk.refuses("setAvailability", signIn, "NOT_FOUND", 'Did you mean "Ada"?');
    expect(await desk.clerk("ada")).toBeNull();
  });
});

describe.each(DATABASES)("on %s", (kind) => {
  test("wrap-up delays the next task, across a restart and on another server", async () => {
    const desk = await openDesk(kind, [{ id: "A", capacity: 1, wrapUpSeconds: 30 }]);
    const other = await desk.another();
    for (const id of ["T", "U", "V"]) await desk.resolve(id);
    await desk.send("completeTask", { id: "T" });
    await desk.restart(29);
    expect(await statusOf(desk, "A")).toBe("WRAPPING_UP");
    const { rejections } = (await desk.task("U")).whyWaiting.steps[0];
    expect(rejections).toEqual([{ reason: "WRAPPING_UP", count: 1 }]);
    await desk.wait(1);
    expect(await desk.states("U", "V")).toEqual(["ASSIGNED A", "QUEUED"]);

    await desk.send("completeTask", { id: "U" });
    await other.wait(29);
    // A repeat does not begin the wrap-up anew.
    await desk.send("completeTask", { id: "U" });
    expect(await other.states("V")).toEqual(["QUEUED"]);
    await other.wait(1);
    expect(await other.states("V")).toEqual(["ASSIGNED A"]);
  });

  test("two lapsed offers in a row sign a clerk out, and an answer begins the count anew", async () => {
    const desk = await openDesk(kind, [{ id: "A", maxMissedOffers: 2 }]);
    await desk.resolve("T", OFFER);
    await desk.wait(30);
    await desk.send("acceptTask", { id: "T", clerkId: "A" });
    await desk.resolve("U", OFFER);
    await desk.wait(30);
    expect(await statusOf(desk, "A")).toBe("FREE");
    await desk.restart(30);
    expect(await statusOf(desk, "A")).toBe("UNAVAILABLE");
    expect(await desk.states("T", "U")).toEqual(["ASSIGNED A", "QUEUED"]);

    await desk.send("setAvailability", { clerkId: "A", available: true });
    await desk.wait(30);
    expect(await desk.states("U")).toEqual(["OFFERED A"]);
  });

  test("one call gives every Danish clerk a holiday, and keeps their other absences", async () => {
    const own = { from: "2027-07-01", to: "2027-07-14" };
    const absence = { from: "2027-01-04", to: "2027-01-04" };
    const desk = await openDesk(kind, [
      { id: "A", countries: ["DK"], absences: [own], deputyId: "C", capacity: 0 },
      { id: "B", countries: ["DK", "SE"], available: false },
      { id: "C", countries: ["SE"] },
    ]);
    await desk.resolve("T", {}, { clerk: { id: "A" } });
    const holiday = { absence, where: [{ country: { in: ["Denmark"] } }] };
    expect(await desk.send("addAbsence", holiday)).toBe(2);
    expect(await desk.states("T")).toEqual(["ASSIGNED C"]);
    const before = await desk.revision();
    expect([await desk.send("addAbsence", holiday), await desk.revision()]).toEqual([2, before]);
    await desk.restart();
    const { nodes } = await desk.send("clerks");
    expect(nodes.map(({ absences }) => absences)).toEqual([[own, absence], [absence], []]);
  });
});

test("closing a held task costs its clerk no wrap-up, unless they closed it", async () => {
  const desk = await openDesk("sqlite", [{ id: "A", wrapUpSeconds: 30 }]);
  for (const id of ["T", "U"]) {
    await desk.resolve(id);
    await desk.send("holdTask", { id });
  }
  await desk.send("completeTask", { id: "T" });
  expect(await statusOf(desk, "A")).toBe("FREE");
  await desk.send("completeTask", { id: "U", clerkId: "A" });
  expect(await statusOf(desk, "A")).toBe("WRAPPING_UP");
});

test("a clerk's status is the first reason why they cannot take a task", async () => {
  const intake = { tasks: 1, perSeconds: 600 };
  const desk = await openDesk("sqlite", [{ id: "A", wrapUpSeconds: 30, intake }]);
  await desk.resolve("T");
  await desk.send("completeTask", { id: "T" });
  const reasons = {
    UNAVAILABLE: { available: false },
    ABSENT: { absences: [{ from: "2027-01-04", to: "2027-01-04" }] },
    OFF_SHIFT: { shifts: [{ days: ["SUNDAY"], from: "09:00", to: "10:00" }] },
    AT_CAPACITY: { capacity: 0 },
    INTAKE_LIMIT: { intake },
    WRAPPING_UP: { wrapUpSeconds: 30 },
  };
  await desk.clerks(Object.assign({ id: "A" }, ...Object.values(reasons)));
  for (const [status, fields] of Object.entries(reasons)) {
    expect(await statusOf(desk, "A")).toBe(status);
    await desk.clerks({ id: "A", [Object.keys(fields)[0]]: null });
  }
  expect(await statusOf(desk, "A")).toBe("FREE");
});

describe("time off", () => {
  const whoAt = async (desk, at) => (await desk.send("preview", { input: ANYONE, at })).clerk?.id;

  test("from 13:00 to 17:00 leaves the morning and the evening", async () => {
    const absences = [{ from: "2027-01-04T13:00", to: "2027-01-04T17:00" }];
    const desk = await openDesk("sqlite", [{ id: "A", timeZone: "Europe/Copenhagen", absences }]);
    await desk.wait(3 * HOUR - 1);
    expect(await statusOf(desk, "A")).toBe("FREE");
    await desk.wait(1);
    await desk.resolve("T");
    await desk.wait(4 * HOUR - 1);
    expect([await statusOf(desk, "A"), ...(await desk.states("T"))]).toEqual(["ABSENT", "QUEUED"]);
    await desk.wait(1);
    expect(await desk.states("T")).toEqual(["ASSIGNED A"]);
  });

  test("on Monday covers the night shift that starts on it", async () => {
    const shifts = [{ days: ["MONDAY", "TUESDAY"], from: "22:00", to: "06:00" }];
    const absences = [{ from: "2027-01-04", to: "2027-01-04" }];
    const desk = await openDesk("sqlite", [{ id: "A", shifts, absences }]);
    expect(await whoAt(desk, "2027-01-05T01:00:00Z")).toBeUndefined();
    expect(await whoAt(desk, "2027-01-05T22:00:00Z")).toBe("A");
    expect(await whoAt(desk, "2027-01-12T01:00:00Z")).toBe("A");
  });
});

test("an abbreviated time zone is refused, but a clerk who is stored with one still works", async () => {
  const desk = await openDesk("sqlite", [{ id: "A", timeZone: "Asia/Dhaka" }]);
  for (const [timeZone, meant] of Object.entries({ BST: "Europe/London", ist: "Asia/Kolkata" })) {
    await desk.refuses(
      "upsertClerks",
      { clerks: [{ id: "B", timeZone }] },
      "BAD_USER_INPUT",
      meant,
    );
  }
  await executeOn(
    desk.options.db,
    "update clerks set record = replace(record, 'Asia/Dhaka', 'BST')",
  );
  await desk.restart(DAY);
  await desk.send("addAbsence", { absence: { from: "2027-07-01", to: "2027-07-01" } });
  expect(await desk.clerks({ id: "A", name: "Ada" })).toMatchObject([
    { timeZone: "BST", status: "FREE" },
  ]);
});
