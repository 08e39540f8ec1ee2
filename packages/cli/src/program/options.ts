// What the declarations of several commands share.
import { InvalidArgumentError, Option } from "commander";
import type { Context } from "../context.js";
import { CommandError, type ExitCode } from "../exit.js";

/** Makes an action of a command's file, which is loaded only when that command is called. */
export type Lazily = <Parsed extends unknown[]>(
  load: () => Promise<{ default: (context: Context, ...parsed: Parsed) => Promise<ExitCode> }>,
) => (...parsed: Parsed) => Promise<void>;

/** Collects the values of a repeated option. A variadic option would take the argument after it too. */
export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** Reads `--issuer A B` as `--issuer A --issuer B`. Only a DID continues the list, so a token may follow it. */
export function spreadIssuers(args: readonly string[]): string[] {
  let inList = false;
  return args.flatMap((argument, index) => {
    const continues = inList && argument.startsWith("did:");
    inList = continues || args[index - 1] === "--issuer" || argument.startsWith("--issuer=");
    return continues ? ["--issuer", argument] : argument;
  });
}

/** Picks the spec folder of a command that takes it as an argument or as `--spec`. */
export function chooseSpec(argument: string | undefined, option: string | undefined): string | undefined {
  if (argument !== undefined && option !== undefined)
    throw new CommandError("Give the spec folder once: as the argument, or with --spec.");
  return argument ?? option;
}

export const production = (): Option => new Option("--production", "treat production rules as errors");
export const strict = (): Option => new Option("--strict", "treat every warning as an error");
export const json = (): Option => new Option("--json", "print JSON, one line for each result");
export const type = (): Option =>
  new Option("--type <id>", "the credential's type (default: worked out from its fields)");
export const ownSpec = (): Option =>
  new Option("--spec <dir>", "use this spec's credentials alone (default: the project's and Beltic's)");
export const moreSpec = (): Option =>
  new Option("--spec <dir>", "accept this spec's credentials besides Beltic's (default: the project's)");
export const projectSpec = (): Option =>
  new Option("--spec <dir>", "the spec folder (default: the one in beltic.config.yaml, or spec)");
export const now = (): Option =>
  new Option("--now <time>", "the time to judge dates against (default: the clock)").argParser(parseTime);

/**
 * Parses a date or a time. `Date` alone would take `1/2/2030`, read a time with no offset as local, and roll 30
 * February over.
 */
export function parseTime(text: string): Date {
  const day = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  const time = new Date(text);
  if (day && !Number.isNaN(time.getTime()) && new Date(day).toISOString().startsWith(day)) return time;
  throw new InvalidArgumentError("Write a date such as 2030-01-31, or a time such as 2030-01-31T09:30:00Z.");
}

export function parseWhole(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Write a whole number, such as 20.");
}
