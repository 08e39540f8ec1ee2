import { KeyError, StoreError } from "@beltic/issuer";
import { Problem } from "./problem.js";

/**
 * One line of the server's log. It holds ids, names and codes: never a key, a token, a link or a value of a manifest.
 *
 * @example
 * ```ts
 * await startServer({ issuer, mailFolder: "mail", log: (event: ServerEvent) => console.log(JSON.stringify(event)) });
 * ```
 */
export interface ServerEvent {
  readonly event: "request" | "mail" | "failure";
  readonly [detail: string]: string | number | undefined;
}

export type Log = (event: ServerEvent) => void;

/** Describes an error for the log. Only a few kinds are known to quote no data, so others give their place. */
export function describeFailure(error: unknown): string {
  if (error instanceof StoreError || error instanceof KeyError || error instanceof Problem)
    return `${error.code}: ${error.message}`;
  if (!(error instanceof Error)) return "Something other than an error was thrown.";
  const frame = error.stack
    ?.split(error.message || error.name)
    .at(-1)
    ?.match(/^ +(at .*)/m)?.[1];
  return [error.name, Reflect.get(error, "code"), frame].filter(Boolean).join(" ");
}
