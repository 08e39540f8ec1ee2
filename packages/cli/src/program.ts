import { type Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "./context.js";
import type { ExitCode } from "./exit.js";

/** Makes an action of a command's file, which is loaded only when that command is called. */
type Lazily = <Parsed extends unknown[]>(
  load: () => Promise<{ default: (context: Context, ...parsed: Parsed) => Promise<ExitCode> }>,
) => (...parsed: Parsed) => Promise<void>;

/** Declares every command. Its file in `commands/` gets the context, then the arguments, then the options. */
export function addCommands(program: Command, lazily: Lazily): void {
  program
    .command("generate")
    .description("write the schemas, types, validators and docs of a spec")
    .addOption(projectSpec())
    .option("--out <dir>", "write self-contained outputs to this folder")
    .option("--check", "write nothing, and fail if an output is out of date")
    .option("--force", "overwrite files that beltic did not write")
    .addOption(json())
    .action(lazily(() => import("./commands/generate.js")));

  program
    .command("lint")
    .description("report the faults in a spec")
    .addOption(projectSpec())
    .addOption(json())
    .action(lazily(() => import("./commands/lint.js")));

  program
    .command("validate")
    .description("check credentials in JSON, JSON Lines or YAML")
    .argument("<file...>", "files, folders, or - for standard input")
    .addOption(type())
    .addOption(ownSpec())
    .option("--production", "treat production rules as errors")
    .option("--strict", "treat every warning as an error")
    .addOption(now())
    .addOption(json())
    .action(lazily(() => import("./commands/validate.js")));

  program
    .command("disclose")
    .description("print what a profile may see of a credential")
    .argument("<file>", "a file, or - for standard input")
    .requiredOption("--profile <name>", "who the view is for")
    .addOption(type())
    .addOption(ownSpec())
    .addOption(now())
    .addOption(json())
    .action(lazily(() => import("./commands/disclose.js")));
}

const json = (): Option => new Option("--json", "print JSON, one line for each result");
const type = (): Option =>
  new Option("--type <id>", "the credential's type (default: worked out from its fields)");
const ownSpec = (): Option => new Option("--spec <dir>", "use this spec's credentials in place of Beltic's");
const projectSpec = (): Option =>
  new Option("--spec <dir>", "the spec folder (default: the one in beltic.config.yaml, or spec)");
const now = (): Option =>
  new Option("--now <time>", "the time to judge dates against (default: the clock)").argParser(parseTime);

/** `Date` alone would take `1/2/2030`, read a time with no offset as local, and roll 30 February over. */
function parseTime(text: string): Date {
  const day = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  const time = new Date(text);
  if (day && !Number.isNaN(time.getTime()) && new Date(day).toISOString().startsWith(day)) return time;
  throw new InvalidArgumentError("Write a date such as 2030-01-31, or a time such as 2030-01-31T09:30:00Z.");
}
