// A user's program on all three entries. scripts/check-package.js also runs it, from the tarball.
import { type PlanContext, type Searches, SearchParams, startServer, strategies } from "allot";
import { ResolveDocument, type ResolveMutation } from "allot/client";
import { ParameterError } from "allot/strategy";
import { Max } from "class-validator";
import { print } from "graphql";
import { Field, InputType, Int } from "type-graphql";

@InputType()
class ExpertParams extends SearchParams {
  @Field(() => String) skill!: string;
  @Field(() => Int) @Max(100) level = 90;
}

@strategies.strategy({ name: "expert", description: "Very good at it.", params: ExpertParams })
class Expert {
  run({ skill, level, where }: ExpertParams, context: PlanContext): Promise<Searches> {
    if (!skill) throw new ParameterError("skill", "Name a skill.");
    return context.search({ filter: (it) => it.skillLevel(skill) >= level, where });
  }
}

// @ts-expect-error: a plug-in cannot name a clerk, and so cannot skip the test of who is free
@strategies.strategy({ name: "shortcut", description: "Names a clerk." })
export class Shortcut {
  run = (): string => "priya";
}

async function main(): Promise<void> {
  const server = await startServer({ db: ":memory:", port: 0, demo: true, plugins: [Expert] });
  const variables = { input: { expert: { skill: "refunds" } } };
  const response = await fetch(`${server.url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query: print(ResolveDocument), variables }),
  });
  const { data }: { data: ResolveMutation } = JSON.parse(await response.text());
  console.log(data.resolve.clerk?.name);
  await server.close();
}

void main();
