import { execFileSync } from "node:child_process";
import path from "node:path";
import { getOperationAST, Kind, OperationTypeNode, validate } from "graphql";
import { buildApiSchema } from "../../src/api/schema";
import * as client from "../../src/client";
import { createStrategySet } from "../../src/engine/strategy-set";

const schema = buildApiSchema(createStrategySet());
const documents = Object.entries(client).filter(([name]) => name.endsWith("Document"));

test.each(documents)("%s is valid", (_, document) => {
  expect(validate(schema, document)).toEqual([]);
});

test.each(Object.values(OperationTypeNode))(
  "each %s has an operation with all its arguments",
  (kind) => {
    const offered = documents
      .map(([, document]) => getOperationAST(document))
      .flatMap((operation) =>
        operation?.operation === kind ? operation.selectionSet.selections : [],
      )
      .filter((node) => node.kind === Kind.FIELD)
      .map(({ name, arguments: args = [] }) => [
        name.value,
        new Set(args.map((it) => it.name.value)),
      ]);
    const wanted = Object.values(schema.getRootType(kind)?.getFields() ?? {}).map(
      ({ name, args }) => [name, new Set(args.map((it) => it.name))],
    );
    expect(Object.fromEntries(offered)).toEqual(Object.fromEntries(wanted));
  },
);

test("allot/client loads nothing but its own files", () => {
  const root = path.join(__dirname, "../..");
  const script = `require("allot/client"); console.log(Object.keys(require.cache).join("\\n"))`;
  const output = execFileSync(process.execPath, ["-e", script], { cwd: root, encoding: "utf8" });
  expect(
    output
      .trim()
      .split("\n")
      .map((file) => path.relative(root, file)),
  ).toEqual([
    path.join("dist", "client", "index.js"),
    path.join("dist", "client", "generated", "public.js"),
    path.join("dist", "client", "generated", "graphql.js"),
  ]);
});
