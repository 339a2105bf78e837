import { MONDAY_NOON } from "../support/engine";
import { ANYONE, deskOf, turns } from "./desk";

const copenhagen = (days, from, to) => ({
  timeZone: "Europe/Copenhagen",
  shifts: [{ days, from, to }],
});

/** At each instant, "on" or the reason why the clerk is not. */
async function expectDuty(clerk, expected) {
  const desk = await deskOf({ a: clerk });
  const found = {};
  for (const at of Object.keys(expected)) {
    const [step] = (await desk.preview(ANYONE, null, Date.parse(at))).explanation.steps;
    found[at] = step.rejections[0]?.reason ?? "on";
  }
  expect(found).toEqual(expected);
}

test("a shift crosses midnight from the day on which it starts", () =>
  expectDuty(
    { shifts: [{ days: ["MONDAY"], from: "21:00", to: "02:00" }] },
    {
      "2026-01-05T01:00Z": "OFF_SHIFT",
      "2026-01-05T20:59:59.999Z": "OFF_SHIFT",
      "2026-01-05T21:00Z": "on",
      "2026-01-06T01:59:59.999Z": "on",
      "2026-01-06T02:00Z": "OFF_SHIFT",
      "1969-12-30T01:00Z": "on",
    },
  ));

test("a shift that ends when it starts lasts a day", () =>
  expectDuty(
    { shifts: [{ days: ["SUNDAY"], from: "00:00", to: "00:00" }] },
    { "2026-01-04T00:00Z": "on", "2026-01-04T23:59Z": "on", "2026-01-05T00:00Z": "OFF_SHIFT" },
  ));

test("a night shift keeps to the wall clock through both changes of the clocks", () =>
  expectDuty(copenhagen(["SATURDAY"], "22:00", "06:00"), {
    "2026-03-28T20:59Z": "OFF_SHIFT",
    "2026-03-28T21:00Z": "on",
    "2026-03-29T03:59Z": "on",
    "2026-03-29T04:00Z": "OFF_SHIFT",
    "2026-10-24T19:59Z": "OFF_SHIFT",
    "2026-10-24T20:00Z": "on",
    "2026-10-25T04:59Z": "on",
    "2026-10-25T05:00Z": "OFF_SHIFT",
  }));

test("an absence covers whole days of the clerk's zone, and the rest of a shift that starts on one", () =>
  expectDuty(
    {
      timeZone: "Pacific/Auckland",
      absences: [{ from: "2026-01-06", to: "2026-01-07" }],
      shifts: [{ days: ["MONDAY", "WEDNESDAY"], from: "22:00", to: "06:00" }],
    },
    {
      "2026-01-05T10:59Z": "on",
      "2026-01-05T11:00Z": "ABSENT",
      "2026-01-06T00:00Z": "ABSENT",
      "2026-01-07T10:59Z": "ABSENT",
      "2026-01-07T11:00Z": "ABSENT",
      "2026-01-07T16:59Z": "ABSENT",
      "2026-01-07T17:00Z": "OFF_SHIFT",
    },
  ));

test.each([
  ["skip", "2026-03-29T00:00Z", "2026-03-29T01:00Z"],
  ["repeat", "2026-10-25T00:00Z", "2026-10-25T00:30Z"],
])(
  "a waiting task is served when a shift starts in the hour that clocks %s",
  async (_, now, due) => {
    const time = { now: Date.parse(now) };
    const desk = await deskOf({ a: copenhagen(["SUNDAY"], "02:30", "09:00") }, { time });
    expect(await desk.who(ANYONE, { id: "t" })).toBeNull();
    expect(desk.engine.nextDueTime()).toBe(Date.parse(due));
    await desk.wait((Date.parse(due) - time.now) / 1000);
    expect((await desk.task("t")).clerkId).toBe("a");
  },
);

test("preview follows the deputies of that instant, and leaves the present alone", async () => {
  const absences = [{ from: "2026-02-01", to: "2026-02-14" }];
  const desk = await deskOf({ a: { absences, deputyId: "b" }, b: {} });
  const input = { clerk: { id: "a" } };
  expect((await desk.preview(input, null, Date.parse("2026-02-03"))).clerkId).toBe("b");
  expect(await desk.who(input)).toBe("a");
});

test("intake is a sliding window, which also counts decisions without a task", async () => {
  const desk = await deskOf({ a: { intake: { tasks: 2, perSeconds: 60 } } });
  await desk.who(ANYONE);
  await desk.wait(30);
  expect(await turns(desk, 2, ANYONE)).toBe("a-");
  expect((await desk.preview(ANYONE, null, MONDAY_NOON + 59_999)).clerkId).toBeNull();
  expect((await desk.preview(ANYONE, null, MONDAY_NOON + 60_000)).clerkId).toBe("a");
  await desk.wait(30);
  expect(await turns(desk, 2, ANYONE)).toBe("a-");
});
