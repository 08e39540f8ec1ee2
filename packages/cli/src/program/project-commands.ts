import { type Command, Option } from "commander";
import { json, type Lazily, projectSpec } from "./options.js";

/** Declares the commands that make a project and its outputs. */
export function addProjectCommands(program: Command, lazily: Lazily): void {
  program
    .command("generate")
    .description("write the schemas, types, validators and docs of a spec, and run its plug-ins")
    .addOption(projectSpec())
    .option("--out <dir>", "write self-contained outputs to this folder")
    .option("--python <name>", "also write a Python package of this name")
    .option("--check", "write nothing, and fail if an output is out of date")
    .addOption(new Option("--watch", "write again whenever the spec changes").conflicts("check"))
    .option("--force", "overwrite files that beltic did not write")
    .addOption(json())
    .action(lazily(() => import("../commands/generate.js")));
}
