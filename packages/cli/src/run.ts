import { Command, CommanderError } from "commander";
import type { Context } from "./context.js";
import { CommandError, EXIT, type ExitCode, formatError } from "./exit.js";
import { INSTALLATION } from "./installation.js";
import { Output, type OutputStream } from "./output/output.js";
import { addCommands } from "./program/commands.js";
import { spreadIssuers } from "./program/options.js";

export interface Host extends Omit<Context, "stdout" | "stderr"> {
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
}

/** Runs `beltic` with these arguments. It never throws, and reaches the process only through `host`. */
export async function run(args: readonly string[], host: Host): Promise<ExitCode> {
  const context: Context = { ...host, stdout: new Output(host.stdout), stderr: new Output(host.stderr) };
  const program = new Command("beltic")
    .description("Compile credential specs, and validate, sign and verify credentials.")
    .version(INSTALLATION.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => host.stdout.write(text),
      writeErr: (text) => host.stderr.write(text),
      outputError: (text, write) => write(`${formatError(text.replace(/^error: /, "").trimEnd())}\n`),
    });

  let exitCode: ExitCode = EXIT.success;
  addCommands(program, (load) => async (...parsed) => {
    const { default: command } = await load();
    exitCode = await command(context, ...parsed);
  });

  suggestSpecFlag(program);

  try {
    await program.parseAsync(spreadIssuers(args), { from: "user" });
    return exitCode;
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.failure;
    host.stderr.write(`${formatError(error)}\n`);
    return error instanceof CommandError ? error.exitCode : EXIT.failure;
  }
}

/** Has each command that takes a spec folder only as `--spec` say so when it is given one as an argument. */
function suggestSpecFlag(program: Command): void {
  for (const command of program.commands) {
    if (command.registeredArguments.length > 0 || !command.options.some(({ long }) => long === "--spec"))
      continue;
    command.allowExcessArguments().hook("preAction", ({ args: [extra] }) => {
      if (extra !== undefined)
        command.error(`${command.name()} takes no argument. To name a spec folder, write --spec ${extra}.`);
    });
  }
}
