import { ClerkState } from "../../../src/model/clerks/clerk-state";
import { billing, BILLING, openOffice, range, states } from "../helpers";

const serving = (customer) => ({
  department: {
    department: "billing",
    where: [{ attribute: { name: "customer", in: [customer] } }],
  },
});

/** A is busy, and has been tested for 150 tasks that each wait for a clerk of another customer. */
async function busyOffice() {
  const attributes = [{ name: "customer", value: "mine" }];
  const office = await openOffice("sqlite", [billing("A", { capacity: 1, attributes })]);
  await office.resolve(BILLING, { id: "first" });
  await Promise.all(range(150).map((n) => office.resolve(serving(`c${n}`), { id: `t${n}` })));
  await office.engine.completeTask("first");
  await office.resolve(BILLING, { id: "busy" });
  return office;
}

test("a freed clerk is tested only for the lines that are new to them", async () => {
  const office = await busyOffice();
  await office.resolve(serving("new"), {});
  const tests = jest.spyOn(ClerkState.prototype, "attribute");
  await office.engine.completeTask("busy");
  expect(tests).toHaveBeenCalledTimes(1);
});

test("a new line that they fit is served, and again later", async () => {
  const office = await busyOffice();
  for (const id of ["a", "b"]) await office.resolve(serving("mine"), { id });
  await office.engine.completeTask("busy");
  await office.engine.completeTask("a");
  expect(await states(office, "b")).toEqual(["ASSIGNED A"]);
});

test("a change of their record has them tested for every line", async () => {
  const office = await busyOffice();
  await office.clerks({ id: "A", attributes: [{ name: "customer", value: "c7" }] });
  await office.engine.completeTask("busy");
  expect(await states(office, "t7")).toEqual(["ASSIGNED A"]);
});

test("a line is found after more have opened than are remembered", async () => {
  const office = await busyOffice();
  await office.resolve(serving("mine"), { id: "mine" });
  const { fitting } = office.engine.runtime.dependencies.memory.queue.lines;
  for (const n of range(5000)) fitting.noteChanged({ key: `elsewhere ${n}` });
  await office.engine.completeTask("busy");
  expect(await states(office, "mine")).toEqual(["ASSIGNED A"]);
});
