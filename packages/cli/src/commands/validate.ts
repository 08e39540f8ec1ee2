import { readDocuments } from "@beltic/core/documents";
import type { Context } from "../context.js";
import { CommandError, EXIT, type ExitCode, formatError } from "../exit.js";
import { type DefinitionOptions, loadDefinitions } from "../input/definitions.js";
import { readBytes } from "../input/files.js";
import { listFiles } from "../input/folders.js";
import { FOR_A_MANIFEST } from "../input/mistakes.js";
import { count, formatAmount } from "../output/output.js";
import { Progress } from "../output/progress.js";
import { formatVerdict, type Judged, judge } from "../output/verdict.js";

interface Options extends DefinitionOptions {
  readonly manifest?: boolean;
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
  /** Whether any of the invalid ones may be a manifest. */
  sawManifest: boolean;
  readonly types: Set<string>;
}

export default async function validateCommand(
  context: Context,
  paths: string[],
  options: Options,
): Promise<ExitCode> {
  const { stdout, stderr } = context;
  const noun = options.manifest ? "manifest" : "credential";
  const progress = new Progress(context);
  const tally: Tally = {
    valid: 0,
    invalid: 0,
    warnings: 0,
    unreadable: 0,
    sawManifest: false,
    types: new Set(),
  };

  for await (const outcome of validatePaths(context, paths, options)) {
    if (outcome instanceof CommandError) {
      tally.unreadable++;
      await progress.clear();
      await stderr.line(formatError(outcome));
      continue;
    }
    const { verdict, isManifest = false } = outcome;
    tally[verdict.valid ? "valid" : "invalid"]++;
    tally.warnings += verdict.warnings.length;
    if (verdict.type) tally.types.add(verdict.type);
    tally.sawManifest ||= isManifest;

    const text = formatVerdict(verdict, options.json);
    if (text && stdout.isTerminal) await progress.clear();
    await stdout.write(text);
    // With no reader left, only the exit code matters, and one invalid credential settles that.
    if (stdout.closed && tally.invalid > 0) break;
    await progress.update(() => `Checked ${count(tally.valid + tally.invalid, noun)}…`);
  }

  await progress.clear();
  if (!stdout.closed) await (options.json ? stderr : stdout).line(summarise(tally, noun));
  if (tally.sawManifest) await stderr.line(FOR_A_MANIFEST);
  if (options.manifest && tally.warnings > 0)
    await stderr.line("An issuer refuses a manifest with warnings, unless it is given --accept-warnings.");
  if (tally.unreadable > 0) return EXIT.failure;
  return tally.invalid > 0 ? EXIT.finding : EXIT.success;
}

/** Gives a verdict for each credential, and an error for each path that cannot be read. */
async function* validatePaths(
  context: Context,
  paths: string[],
  options: Options,
): AsyncGenerator<Judged | CommandError> {
  const definitions = await loadDefinitions(context, options);
  const settings = {
    now: options.now ?? context.now(),
    production: options.production,
    strict: options.strict,
  };
  // Only a manifest needs the issuer's package, which is slow to load.
  const checkManifest = options.manifest
    ? (await import("../input/manifest.js")).checkAsIssuer(settings)
    : undefined;
  for (const path of new Set(paths)) {
    for await (const file of listFiles(context.cwd, path)) {
      if (file instanceof CommandError) {
        yield file;
        continue;
      }
      try {
        for await (const entry of readDocuments(file, readBytes(context, file))) {
          yield judge(file, entry, definitions, settings, checkManifest);
        }
      } catch (error) {
        if (!(error instanceof CommandError)) throw error;
        yield error;
      }
    }
  }
}

function summarise({ valid, invalid, warnings, unreadable, types }: Tally, noun: string): string {
  const kinds = types.size > 0 ? ` (${[...types].sort().join(", ")})` : "";
  const results = `${formatAmount(valid)} valid, ${formatAmount(invalid)} invalid, ${count(warnings, "warning")}`;
  const skipped = unreadable > 0 ? ` ${count(unreadable, "path")} could not be read.` : "";
  return `Checked ${count(valid + invalid, noun)}${kinds}: ${results}.${skipped}`;
}
