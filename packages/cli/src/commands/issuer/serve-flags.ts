import { OptionError } from "@beltic/core/errors";
import { CommandError } from "../../exit.js";

/** The options of `@beltic/server` whose flag is not the one that the other commands have for that name. */
const FLAGS: Readonly<Record<string, string>> = {
  mailFolder: "--mail-dir",
  name: "--name",
  publicUrl: "--public-url",
  rateLimit: "--rate-limit",
};

/** Throws an error again, in the command's words if it is about one of those options. */
export function inServiceFlags(error: unknown): never {
  const flag = error instanceof OptionError && FLAGS[String(error.path[0])];
  throw flag ? new CommandError(error.message.replace(/^The option \S+/, flag)) : error;
}
