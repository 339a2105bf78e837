import type { BatchProblem, Placement } from "../../../src/routing/batch/problem";

/** Whether every task is with one of its clerks, within room and intake. */
export function isFeasible(problem: BatchProblem, placement: Placement) {
  const { clerks, tasks } = problem;
  return (
    placement.every((clerk, index) => clerk === undefined || tasks[index].clerks.includes(clerk)) &&
    clerks.every((_, clerk) => isWithinLimits(problem, placement, clerk))
  );
}

function isWithinLimits({ clerks, tasks }: BatchProblem, placement: Placement, clerk: number) {
  const { room, intake } = clerks[clerk];
  const given = tasks.filter((_, index) => placement[index] === clerk);
  const cost = sum(given.map((task) => task.cost));
  return given.length === 0 || (given.length <= intake && cost <= room);
}

/** The objective, level by level; less is better. The last level prefers earlier tasks. */
export function objective(problem: BatchProblem, placement: Placement) {
  return objectiveOf(problem)(placement);
}

function objectiveOf({ clerks, tasks }: BatchProblem) {
  const priorities = [...new Set(tasks.map((task) => task.priority))].sort((a, b) => b - a);
  return (placement: Placement) => {
    const placed = priorities.map(() => 0);
    const loads = clerks.map(({ load }) => load);
    let [searches, scores, indexes] = [0, 0, 0];
    placement.forEach((clerk, index) => {
      if (clerk === undefined) return;
      const task = tasks[index];
      placed[priorities.indexOf(task.priority)]--;
      searches += task.searches[task.clerks.indexOf(clerk)];
      scores -= Math.round(task.scores[task.clerks.indexOf(clerk)] * 1e6);
      loads[clerk] += task.cost;
      indexes += index;
    });
    return [...placed, searches, scores, sum(loads.map((load) => load ** 2)), indexes];
  };
}

/** The least objective of all feasible placements, found by trying each. */
export function bestObjective(problem: BatchProblem): number[] {
  const objective = objectiveOf(problem);
  const bestFrom = (start: Placement): number[] => {
    if (start.length === problem.tasks.length) return objective(start);
    return [undefined, ...problem.tasks[start.length].clerks]
      .map((clerk) => [...start, clerk])
      .filter((next) => next.at(-1) === undefined || isWithinLimits(problem, next, next.at(-1)))
      .map(bestFrom)
      .reduce((best, other) => {
        const level = best.findIndex((value, at) => value !== other[at]);
        return other[level] < best[level] ? other : best;
      });
  };
  return bestFrom([]);
}

function sum(values: number[]) {
  return values.reduce((total, value) => total + value, 0);
}
