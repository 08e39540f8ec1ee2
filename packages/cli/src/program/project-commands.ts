import { type Command, Option } from "commander";
import { examples } from "./examples.js";
import { json, type Lazily, parseWhole, projectSpec } from "./options.js";

/** Declares the commands that make a project and its outputs. */
export function addProjectCommands(program: Command, lazily: Lazily): void {
  program
    .command("new")
    .description("start a project for credentials of your own: a spec, a package, a test and CI")
    .argument("<dir>", "the project's folder")
    .requiredOption("--name <name>", "the name of the npm package that it publishes (required)")
    .option(
      "--from <source>",
      "take the toolchain from a folder of tarballs, a checkout, a git URL or `registry` (default: where this command came from)",
    )
    .addHelpText("after", examples("beltic new passes --name @acme/passes"))
    .action(lazily(() => import("../commands/new.js")));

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
    .addHelpText(
      "after",
      examples(
        "beltic generate",
        "beltic generate --check",
        "beltic generate --spec my-spec --out generated",
      ),
    )
    .action(lazily(() => import("../commands/generate.js")));

  program
    .command("site")
    .description("build or serve a spec's reference and playground (needs @beltic/site)")
    .addOption(projectSpec())
    .option("--out <dir>", "write the site to this folder (default: site)")
    .option("--base <path>", "the path that the site will be served under, such as /passes/")
    .addOption(
      new Option("--dev", "serve the site on this machine, and follow changes to the spec").conflicts([
        "out",
        "base",
      ]),
    )
    .addOption(
      new Option("--port <number>", "serve on this port").argParser(parseWhole).implies({ dev: true }),
    )
    .addHelpText("after", examples("beltic site --out public --base /passes/", "beltic site --dev"))
    .action(lazily(() => import("../commands/site.js")));
}
