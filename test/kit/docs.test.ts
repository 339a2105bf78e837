import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";

test("the program in docs/kit.md prints what it says", () => {
  const cwd = path.join(__dirname, "../..");
  const page = readFileSync(path.join(cwd, "docs/kit.md"), "utf8");
  const [, program, promised] = /```ts\n(.*?) \/\/ (\d+)\n```/s.exec(page)!;
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const input = transformSync(program, { loader: "ts", format: "cjs", tsconfigRaw }).code;
  expect(execFileSync(process.execPath, ["-"], { cwd, input, encoding: "utf8" })).toContain(
    promised,
  );
});
