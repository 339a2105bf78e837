import type { Plan } from "../../routing/plan/plan";

const TOPICS_KEPT = 10_000;

/** Remembers which topics changed lately, to tell whether a plan was outdated while it was made. */
export class TopicLog {
  epoch = 0;
  private readonly changedAt = new Map<string, number>();
  private forgottenAt = 0;

  note(topic: string): void {
    if (this.changedAt.size >= TOPICS_KEPT) this.forget();
    this.changedAt.set(topic, ++this.epoch);
  }

  /** From now on, every topic counts as changed for the plans begun so far. */
  forget(): void {
    this.changedAt.clear();
    this.forgottenAt = ++this.epoch;
  }

  isCurrent({ dependsOn, epoch }: Plan): boolean {
    return dependsOn.every((topic) => (this.changedAt.get(topic) ?? this.forgottenAt) <= epoch);
  }
}
