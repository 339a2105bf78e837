import { ignore } from "../model/errors";
import type { StrategySet } from "../routing/strategy-set";
import type { Store } from "../store/store";
import type { EngineDependencies } from "./dependencies";
import { PlanningRound } from "./planning/planning-round";
import { QueuePlanner } from "./planning/queue-planner";
import { RequestPlanner } from "./planning/request-planner";
import { LiveQueries } from "./queries/live";
import { availableHeap } from "./queue/heap-budget";
import type { EngineOptions } from "./requests";
import { Memory } from "./state/memory";
import { Watcher } from "./state/watcher";
import { CommandRunner } from "./write/command-runner";
import { WriteLoop } from "./write/write-loop";

/** The engine's moving parts: puts them together, starts them and stops them. */
export class Runtime {
  readonly dependencies: EngineDependencies;
  readonly planner: RequestPlanner;
  readonly loop: WriteLoop;
  readonly commands: CommandRunner;
  readonly watcher: Watcher;
  readonly live: LiveQueries;
  private readonly queuePlanner: QueuePlanner;
  private isStarted = false;
  private hasOverflow = false;

  constructor(
    private readonly store: Store,
    strategies: StrategySet,
    private readonly options: EngineOptions,
  ) {
    const { clock = Date.now, random = Math.random, onError = ignore, onResolution } = options;
    const { db } = store;
    const { scratch } = options;
    // A simulation has no database in which to leave what does not fit.
    const { heapBytes = scratch ? Infinity : availableHeap() } = options;
    const memory = new Memory(options.upkeep !== "off", heapBytes, scratch !== undefined);
    const dependencies = (this.dependencies = {
      memory,
      strategies,
      clock,
      random,
      onError,
      scratch,
    });
    const untilUnlocked = (): Promise<void> => store.untilUnlocked();
    const newRound = (): PlanningRound => new PlanningRound(this.planner, clock(), untilUnlocked);
    const onLatePlan = (): void => void (this.isStarted && this.loop.wake());

    this.planner = new RequestPlanner(db, dependencies);
    this.queuePlanner = new QueuePlanner(db, dependencies, newRound, onLatePlan);
    this.loop = new WriteLoop(store, dependencies, this.queuePlanner, (transaction) => {
      this.watcher.announceEvents();
      this.reportOverflow();
      for (const resolution of transaction.resolutions.changed.values()) onResolution?.(resolution);
    });
    this.commands = new CommandRunner(
      this.loop,
      this.planner,
      this.queuePlanner,
      newRound,
      dependencies,
    );
    this.watcher = new Watcher(store, memory, this.loop, clock, onError);
    this.live = new LiveQueries(db, dependencies, this.planner, this.watcher);
  }

  async start(upkeep: EngineOptions["upkeep"]): Promise<void> {
    const { memory, clock } = this.dependencies;
    await memory.reload(this.store.db, clock());
    // All are planned before any is served, so that no task is passed while its plug-in answers.
    await this.queuePlanner.planPending(clock());
    await this.queuePlanner.idle();
    this.reportOverflow();
    if (this.watcher.hasWork) await (upkeep === "auto" ? this.catchUp() : this.settle());
    this.isStarted = true;
    if (upkeep === "auto") this.watcher.start();
  }

  /** Does all that was due when it was called, and all that follows from that. */
  settle(): Promise<void> {
    return this.serveDue(() => this.dependencies.memory.queue.hasWork);
  }

  async close(): Promise<void> {
    await Promise.all([this.watcher.close(), this.loop.close()]);
    this.queuePlanner.close();
  }

  /** As {@link settle}, but leaves what follows to the watcher: plans may expire without end. */
  private async catchUp(): Promise<void> {
    await this.serveDue(() => false);
    await this.loop.serve();
  }

  private async serveDue(hasMore: () => boolean): Promise<void> {
    const { memory, clock } = this.dependencies;
    const now = clock();
    do {
      await this.loop.serve();
      await this.queuePlanner.idle();
    } while (hasMore() || memory.nextDueTime <= now);
  }

  private reportOverflow(): void {
    const hasOverflow = this.dependencies.memory.queue.waiting.overflowSize > 0;
    if (hasOverflow && !this.hasOverflow) {
      this.options.onNotice?.(
        "The heap is too small for all waiting tasks. Some are not served until there is room.",
      );
    }
    this.hasOverflow = hasOverflow;
  }
}
