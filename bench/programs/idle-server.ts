// A stock Apollo Server with Allot's schema, which answers `resolve` with a constant.
import { readFileSync } from "node:fs";
import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";

const ANSWER = {
  id: "123456",
  clerk: { id: "clerk-1234", name: "Clerk 1234" },
  task: { id: "01a2993c-fba4-7108-bac4-2216e3ac59f3", status: "ASSIGNED" },
  explanation: {
    summary: 'Clerk 1234 is the least loaded of 150 free clerks in department "department-8".',
  },
};

const server = new ApolloServer({
  typeDefs: readFileSync("schema/schema.graphql", "utf8"),
  resolvers: { Mutation: { resolve: () => ANSWER } },
});
void startStandaloneServer(server, { listen: { host: "127.0.0.1", port: 0 } }).then(({ url }) =>
  console.log(url),
);
