import { readDocuments } from "@beltic/core/documents";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode, formatError } from "../exit.js";
import { type DefinitionOptions, loadDefinitions } from "../input/definitions.js";
import { readBytes } from "../input/files.js";
import { listFiles } from "../input/folders.js";
import { count } from "../output/output.js";
import { Progress } from "../output/progress.js";
import { formatVerdict, judge, type Verdict } from "../output/verdict.js";

interface Options extends DefinitionOptions {
  readonly production?: boolean;
  readonly strict?: boolean;
  readonly now?: Date;
  readonly json?: boolean;
}

interface Tally {
  valid: number;
  invalid: number;
  warnings: number;
  unreadable: number;
  readonly types: Set<string>;
}

export default async function validateCommand(
  context: Context,
  paths: string[],
  options: Options,
): Promise<ExitCode> {
  const { stdout, stderr } = context;
  const progress = new Progress(context);
  const tally: Tally = { valid: 0, invalid: 0, warnings: 0, unreadable: 0, types: new Set() };

  for await (const outcome of validatePaths(context, paths, options)) {
    if (outcome instanceof CommandError) {
      tally.unreadable++;
      await progress.clear();
      await stderr.line(formatError(outcome));
      continue;
    }
    tally[outcome.valid ? "valid" : "invalid"]++;
    tally.warnings += outcome.warnings.length;
    if (outcome.type) tally.types.add(outcome.type);

    const text = formatVerdict(outcome, options.json);
    if (text && stdout.isTerminal) await progress.clear();
    await stdout.write(text);
    // With no reader left, only the exit code matters, and one invalid credential settles that.
    if (stdout.closed && tally.invalid > 0) break;
    await progress.update(() => `Checked ${count(tally.valid + tally.invalid, "credential")}…`);
  }

  await progress.clear();
  if (!stdout.closed) await (options.json ? stderr : stdout).line(summarise(tally));
  if (tally.unreadable > 0) return EXIT.failure;
  return tally.invalid > 0 ? EXIT.finding : EXIT.success;
}

/** Gives a verdict for each credential, and an error for each path that cannot be read. */
async function* validatePaths(
  context: Context,
  paths: string[],
  options: Options,
): AsyncGenerator<Verdict | CommandError> {
  const definitions = await loadDefinitions(context, options);
  const settings = {
    now: options.now ?? context.now(),
    production: options.production,
    strict: options.strict,
  };
  for (const path of new Set(paths)) {
    for await (const file of listFiles(context.cwd, path)) {
      if (file instanceof CommandError) {
        yield file;
        continue;
      }
      try {
        for await (const entry of readDocuments(file, readBytes(context, file))) {
          yield judge(file, entry, definitions, settings).verdict;
        }
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        yield error;
      }
    }
  }
}

function summarise({ valid, invalid, warnings, unreadable, types }: Tally): string {
  const kinds = types.size > 0 ? ` (${[...types].sort().join(", ")})` : "";
  const results = `${valid.toLocaleString("en")} valid, ${invalid.toLocaleString("en")} invalid, ${count(warnings, "warning")}`;
  const skipped = unreadable > 0 ? ` ${count(unreadable, "path")} could not be read.` : "";
  return `Checked ${count(valid + invalid, "credential")}${kinds}: ${results}.${skipped}`;
}
