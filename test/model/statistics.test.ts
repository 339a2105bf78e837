import { WaitTally } from "../../src/model/statistics";

const waited = (seconds: number) => ({ createdAt: 0, assignedAt: seconds * 1000, isOpen: false });
const waiting = { createdAt: 0, assignedAt: null, isOpen: true };
const cancelled = { ...waiting, isOpen: false };
const summarizeWaits = (tasks) => new WaitTally().addAll(tasks).summary();
const serviceLevel = (tasks, within, now) => new WaitTally(within, now).addAll(tasks).serviceLevel;

test("waits are those of assigned tasks, with percentiles by nearest rank", () => {
  const tasks = [waited(100), waiting, waited(9), waited(20), cancelled, waited(-5)];
  expect(summarizeWaits(tasks)).toEqual({ mean: 32.25, p50: 9, p95: 100, worst: 100 });
  expect(summarizeWaits([waiting])).toBeNull();
});

test("the service level leaves out only the tasks that could still be in time", () => {
  const tasks = [waited(60), waited(60.001), cancelled, waiting];
  expect(serviceLevel(tasks, 60, 60_000)).toBe(1 / 3);
  expect(serviceLevel(tasks, 60, 60_001)).toBe(1 / 4);
  expect(serviceLevel([waiting], 60, 0)).toBeNull();
});
