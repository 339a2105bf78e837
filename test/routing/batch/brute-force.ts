import type { BatchProblem, Placement } from "../../../src/routing/batch/problem";

/** Whether every task is with one of its clerks, within room and intake. */
export function isFeasible({ clerks, tasks }: BatchProblem, placement: Placement) {
  return (
    placement.every((clerk, index) => clerk === undefined || tasks[index].clerks.includes(clerk)) &&
    clerks.every(({ room, intake }, clerk) => {
      const given = tasks.filter((_, index) => placement[index] === clerk);
      const cost = sum(given.map((task) => task.cost));
      return given.length === 0 || (given.length <= intake && cost <= room);
    })
  );
}

/** The objective, level by level; less is better. The last level prefers earlier tasks. */
export function objective({ clerks, tasks }: BatchProblem, placement: Placement) {
  const placed = tasks
    .map((task, index) => ({ ...task, index, clerk: placement[index] ?? -1 }))
    .filter(({ clerk }) => clerk >= 0);
  const priorities = [...new Set(tasks.map((task) => task.priority))].sort((a, b) => b - a);
  const added = (clerk: number) => sum(placed.map((it) => (it.clerk === clerk ? it.cost : 0)));
  return [
    ...priorities.map((level) => sum(placed.map((it) => (it.priority === level ? -1 : 0)))),
    sum(placed.map((it) => it.searches[it.clerks.indexOf(it.clerk)])),
    sum(placed.map((it) => -Math.round(it.scores[it.clerks.indexOf(it.clerk)] * 1e6))),
    sum(clerks.map(({ load }, clerk) => (load + added(clerk)) ** 2)),
    sum(placed.map((it) => it.index)),
  ];
}

/** The least objective of all feasible placements, found by trying each. */
export function bestObjective(problem: BatchProblem, start: Placement = []): number[] {
  if (start.length === problem.tasks.length) return objective(problem, start);
  return [undefined, ...problem.tasks[start.length].clerks]
    .map((clerk) => [...start, clerk])
    .filter((placement) => isFeasible(problem, placement))
    .map((placement) => bestObjective(problem, placement))
    .reduce((best, other) => {
      const level = best.findIndex((value, at) => value !== other[at]);
      return other[level] < best[level] ? other : best;
    });
}

function sum(values: number[]) {
  return values.reduce((total, value) => total + value, 0);
}
