import type { Command } from "commander";
import { addCredentialCommands } from "./credential-commands.js";
import { addIssuerCommands } from "./issuer-commands.js";
import type { Lazily } from "./options.js";
import { addProjectCommands } from "./project-commands.js";
import { addSpecCommands } from "./spec-commands.js";
import { addTokenCommands } from "./token-commands.js";

/** Declares every command. Its file in `commands/` gets the context, then the arguments, then the options. */
export function addCommands(program: Command, lazily: Lazily): void {
  addProjectCommands(program, lazily);
  addSpecCommands(program, lazily);
  addCredentialCommands(program, lazily);
  addTokenCommands(program, lazily);
  addIssuerCommands(program, lazily);
}
