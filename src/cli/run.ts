import { readFileSync } from "node:fs";
import path from "node:path";
import { type Command, CommanderError } from "commander";
import { examples } from "./options";

const EXIT = { fine: 0, failed: 1, wrongUsage: 2 } as const;

/**
 * Runs the command that the process was given, and sets the exit code. An action fails by
 * throwing, and reports wrong usage with `command.error(message)`.
 */
export async function run(program: Command): Promise<void> {
  program.addHelpText("after", examples("allot serve --demo", "allot serve --help"));
  throwInsteadOfExiting(program);
  process.stdout.on("error", endOnClosedPipe);
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.fine : EXIT.wrongUsage;
    } else {
      console.error(await describe(error));
      process.exitCode = EXIT.failed;
    }
  }
  // A plug-in may still hold a timer or a connection, which must not keep the process alive.
  process.stdout.write("", () => setTimeout(() => process.exit(), 1000).unref());
}

/** The version of the installed package. */
export function version(): string {
  const text = readFileSync(path.join(__dirname, "../../package.json"), "utf8");
  const manifest: unknown = JSON.parse(text);
  const isVersioned = typeof manifest === "object" && manifest !== null && "version" in manifest;
  return isVersioned ? String(manifest.version) : "unknown";
}

function throwInsteadOfExiting(command: Command): void {
  command.exitOverride().showHelpAfterError("Add --help to see how the command is used.");
  command.commands.forEach(throwInsteadOfExiting);
}

/** A reader that has seen enough, such as `head`, is no failure. */
function endOnClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") process.exit();
  console.error(`Cannot write the output: ${error.message}`);
  process.exit(EXIT.failed);
}

/** An expected failure is its sentence alone. A bug keeps its stack, for the report. */
async function describe(error: unknown): Promise<string> {
  if (!(error instanceof Error)) return String(error);
  const { GraphQLError } = await import("graphql");
  const { StartupError } = await import("../model/errors.js");
  const { DefinitionError } = await import("../kit/errors.js");
  const expected = [StartupError, GraphQLError, DefinitionError].some((it) => error instanceof it);
  return expected ? error.message : (error.stack ?? error.message);
}
