import { getSystemErrorMap } from "node:util";
import { printable } from "@beltic/generators/source";

export const EXIT = {
  success: 0,
  /** The command did its work, and found something wrong with the input. */
  finding: 1,
  /** The command could not do its work: a wrong call, or a file that cannot be read. */
  failure: 2,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Ends a command with a message for its user. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: ExitCode = EXIT.failure,
  ) {
    super(message);
  }
}

/** Says why an operation failed. For a system call, that is the system's own phrase: `permission denied`. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

/** A key or a token that was typed where an option or a file's name belongs, and so is quoted back. */
const SECRET = /-----BEGIN[\s\S]*?(-----END[^-]*-----|$)|\{[^}]*"kty"[^}]*\}?|eyJ[\w-]{8,}\.[\w.-]{16,}/g;

/** The password in a database's or a mail server's URL, which is quoted back with a mistyped option. */
const PASSWORD = /(?<=:\/\/[^\s/:]*:)[^\s/]+(?=@)/g;

/** Formats an error as it is shown: its message, and never its stack. */
export function formatError(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const safe = message.replace(SECRET, "<hidden>").replace(PASSWORD, "<hidden>");
  return `error: ${safe.split("\n").map(printable).join("\n  ")}`;
}
