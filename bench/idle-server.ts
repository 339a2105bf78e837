// A stock server with Allot's schema, which answers `resolve` with a constant.
import { readFileSync } from "node:fs";
import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";
import fastify from "fastify";
import mercurius from "mercurius";

const ANSWER = {
  id: "123456",
  clerk: { id: "clerk-1234", name: "Clerk 1234" },
  task: { id: "01a2993c-fba4-7108-bac4-2216e3ac59f3", status: "ASSIGNED" },
  explanation: {
    summary: 'Clerk 1234 is the least loaded of 150 free clerks in department "department-8".',
  },
};

const schema = readFileSync("schema/schema.graphql", "utf8");
const resolvers = { Mutation: { resolve: () => ANSWER } };
const listen = { host: "127.0.0.1", port: 0 };

async function start(kind: string | undefined): Promise<string> {
  if (kind === "mercurius")
    return fastify().register(mercurius, { schema, resolvers }).listen(listen);
  const server = new ApolloServer({ typeDefs: schema, resolvers });
  return (await startStandaloneServer(server, { listen })).url;
}

void start(process.argv[2]).then(console.log);
