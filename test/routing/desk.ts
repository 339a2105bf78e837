import { openEngine, type TestEngine } from "../support/engine";

/** An engine with these clerks, given as `{ id: fields }`. */
export async function deskOf(clerks, options = {}) {
  const desk = await openEngine(options);
  await desk.clerks(...Object.keys(clerks).map((id) => ({ id, ...clerks[id] })));
  return desk;
}

/** The ids of the clerks whom `count` requests in a row get, joined. */
export async function turns(desk: TestEngine, count, input, task?) {
  let ids = "";
  while (count-- > 0) ids += (await desk.who(input, task)) ?? "-";
  return ids;
}

export async function summary(desk: TestEngine, input, task?, at?) {
  return (await desk.preview(input, task, at)).explanation.summary;
}

/** What an error with this code matches. */
export const refusal = (code, message?) => ({
  extensions: expect.objectContaining({ code }),
  ...(message && { message: expect.stringContaining(message) }),
});

/** What a `BAD_USER_INPUT` with faults at these paths matches. */
export const faultsAt = (...paths) => ({
  extensions: { code: "BAD_USER_INPUT", issues: paths.map((path) => ({ path })) },
});

export const ANYONE = { match: {} };
export const only = (id) => ({ clerk: { id, deputies: false } });
export const inDepartment = (department) => ({ department: { department } });
export const firstOf = (...strategies) => ({ firstOf: { strategies } });
export const policy = (name, more = {}) => ({ policy: { name, ...more } });

/** `{ sql: 80 }` as a clerk's skills. */
export const skilled = (levels) => ({
  skills: Object.keys(levels).map((name) => ({ name, level: levels[name] })),
});

/** `{ sql: 80 }` as the skills that a task needs. */
export const needs = (levels) =>
  Object.keys(levels).map((name) => ({ name, minLevel: levels[name] }));
