import type { Plan } from "../../routing/plan/plan";
import { digest } from "../../routing/plan/rotation";
import { answersOf, type PlanSubject, type Questions } from "../../routing/plan/task-reads";

/**
 * Plans many tasks that have one input, each kind once. What a strategy reads of a task is known
 * only when it has run, so a task waits for the plan of one that looks the same so far.
 */
export class SharedPlans {
  /** The different sets of questions that plans have asked, and all of those questions. */
  private readonly asked = new Map<string, Questions>();
  private everAsked: Questions = { facts: 0, ages: [] };
  private readonly byAnswers = new Map<string, Plan>();
  private readonly byKind = new Map<string, Plan>();
  private readonly running = new Map<string, Promise<unknown>>();

  async planFor(subject: PlanSubject, makePlan: () => Promise<Plan>): Promise<Plan> {
    for (;;) {
      const known = this.find(subject);
      if (known) return known;
      const answers = answersOf(this.everAsked, subject);
      const alike = this.running.get(answers);
      if (!alike) return this.run(answers, makePlan);
      await alike;
    }
  }

  private find(subject: PlanSubject): Plan | undefined {
    for (const questions of this.asked.values()) {
      const plan = this.byAnswers.get(answersOf(questions, subject));
      if (plan && !plan.reads.isIncomplete) return plan;
    }
    return undefined;
  }

  private run(answers: string, makePlan: () => Promise<Plan>): Promise<Plan> {
    const planning = makePlan().then((plan) => this.add(plan));
    // A refusal does not tell what was read, so from then on no task waits for another.
    const failed = (): void => void (this.everAsked = { facts: -1, ages: [] });
    this.running.set(
      answers,
      planning.catch(failed).finally(() => this.running.delete(answers)),
    );
    return planning;
  }

  private add(made: Plan): Plan {
    // Tasks that differ only in what conditions read get equal plans, and one of those will do.
    const kind = made.plugins.length === 0 && digest(made.reads.kind);
    const plan = (kind && this.byKind.get(kind)) || made;
    if (kind) this.byKind.set(kind, plan);

    const { facts, ages, subject } = made.reads;
    this.asked.set(`${facts}:${ages.join()}`, { facts, ages });
    this.byAnswers.set(answersOf(made.reads, subject), plan);
    const all = this.everAsked;
    this.everAsked = { facts: all.facts | facts, ages: [...new Set([...all.ages, ...ages])] };
    return plan;
  }
}
