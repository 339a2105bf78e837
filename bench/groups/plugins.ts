// What a slow plug-in costs those who do not use it.
import { setTimeout } from "node:timers/promises";
import { Field, InputType, Int } from "type-graphql";
import { Engine } from "../../src/engine/engine";
import { type PlanContext, pools, type Searches, strategies } from "../../src/routing/plugin-api";
import { scratchFile } from "../databases";
import { groupOf, type Settings } from "../group";
import { figure, median, type Target, timed, verdict, withTarget } from "../report";
import { choiceOf, clerks } from "../rosters";

const PLUGIN_MS = 200;
const UNRELATED: Target = { must: 100, aim: 20 };

@InputType()
class LookupParams {
  @Field(() => String)
  department!: string;

  @Field(() => Int)
  milliseconds: number = 0;
}

/** Stands for a plug-in that asks another service about each task. */
@strategies.strategy({ name: "lookup", description: "Asks elsewhere.", params: LookupParams })
export class LookupStrategy {
  async run({ department, milliseconds }: LookupParams, context: PlanContext): Promise<Searches> {
    const note = context.task.title ?? undefined;
    if (milliseconds > 0) await setTimeout(milliseconds);
    return context.search({ among: [pools.department(department)], note });
  }
}

export const plugins = groupOf(
  {
    name: "plug-ins",
    title: "A slow plug-in",
    head: ["The declines, ms", withTarget("Another `resolve`, ms", UNRELATED), "Met"],
  },
  [{ name: "declines", title: "ten declines wait for a plug-in of 200 ms", measure }],
);

async function measure({ rounds }: Settings): Promise<string[][]> {
  const engine = await Engine.open({ db: scratchFile(), plugins: [LookupStrategy] });
  try {
    await engine.upsertClerks(clerks(300));
    const runs: [declines: number, other: number][] = [];
    for (let round = 0; round < rounds; round++) runs.push(await declineTen(engine));
    const other = median(runs.map((it) => it[1]));
    return [
      [figure(median(runs.map((it) => it[0]))), figure(other, 1), verdict([other, UNRELATED])],
    ];
  } finally {
    await engine.close();
  }
}

async function declineTen(engine: Engine): Promise<[number, number]> {
  const slow = choiceOf(engine, {
    lookup: { department: "department-0", milliseconds: PLUGIN_MS },
  });
  const offers = await Promise.all(
    Array.from({ length: 10 }, () =>
      engine.resolve({ input: slow, task: { acceptWithinSeconds: 60 } }),
    ),
  );
  const declining = timed(() =>
    Promise.all(
      offers.map(({ task, clerk }) => engine.declineTask(task?.id ?? "", clerk?.id ?? "")),
    ),
  );
  await setTimeout(PLUGIN_MS / 10);
  const input = choiceOf(engine, { department: { department: "department-1" } });
  const other = await timed(() => engine.resolve({ input, task: {} }));
  return [await declining, other];
}
