import { type Command, Option } from "commander";
import { json, now } from "./options.js";

export const store = (): Option =>
  new Option("--store <dir|url>", "the issuer's store: a folder, or a postgres:// URL")
    .env("BELTIC_STORE")
    .default("issuer-store");

/** Adds the options of every command that opens an issuer. */
export function withStore(command: Command): Command {
  const keys = new Option("--keys <dir>", "the folder of private keys (default: keys in the store's folder)");
  return command.addOption(store()).addOption(keys.env("BELTIC_KEYS")).addOption(now()).addOption(json());
}
