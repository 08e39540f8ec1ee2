import { OptionError } from "@beltic/core/errors";
import { CommandError } from "../exit.js";

/** The libraries' options whose flag or argument has another name. */
const FLAGS: Readonly<Record<string, string>> = {
  credential: "ID",
  credentials: "--spec",
  expiringWithinDays: "--expiring",
  fields: "--field",
  folder: "--out",
  id: "ID",
  name: "KEY",
  overlapDays: "--overlap",
  trustedIssuers: "--issuer",
  validDays: "--valid-days",
};

/** Puts a library's complaint about an option, in the command's words. Any other error stays as it is. */
export function inFlags(error: unknown): unknown {
  if (!(error instanceof OptionError)) return error;
  const [option = ""] = error.path;
  const flag = FLAGS[option] ?? `--${option}`;
  return new CommandError(error.message.replace(`The option ${error.path.join(".")}`, flag));
}
