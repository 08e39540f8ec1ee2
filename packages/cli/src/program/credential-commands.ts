import type { Command } from "commander";
import { examples } from "./examples.js";
import { json, type Lazily, now, ownSpec, parseWhole, production, strict, type } from "./options.js";

/** Declares the commands that work on unsigned credentials and manifests. */
export function addCredentialCommands(program: Command, lazily: Lazily): void {
  program
    .command("validate")
    .description("check credentials in JSON, JSON Lines or YAML")
    .argument("<file...>", "files, folders, or - for standard input")
    .option("--manifest", "check manifests as an issuer would, with no store")
    .addOption(type())
    .addOption(ownSpec())
    .addOption(production())
    .addOption(strict())
    .addOption(now())
    .addOption(json())
    .addHelpText(
      "after",
      examples("beltic validate credentials/ --production", "beltic validate manifest.yaml --manifest"),
    )
    .action(lazily(() => import("../commands/validate.js")));

  program
    .command("sample")
    .description("print made-up, valid credentials as JSON Lines")
    .option("--type <id>", "the credential's type (default: each in turn)")
    .addOption(ownSpec())
    .option("--count <n>", "how many to print (default: 1)", parseWhole)
    .option("--seed <n>", "gives the same output again by the same clock (default: random)", parseWhole)
    .option("--manifest", "leave out the fields that an issuer sets")
    .addOption(now())
    .addOption(json())
    .addHelpText("after", examples("beltic sample --type developer-v1 --count 100 --seed 1"))
    .action(lazily(() => import("../commands/sample.js")));

  program
    .command("disclose")
    .description("print what a profile may see of a credential")
    .argument("<file>", "a file, or - for standard input")
    .requiredOption("--profile <name>", "who the view is for")
    .addOption(type())
    .addOption(ownSpec())
    .addOption(now())
    .addOption(json())
    .addHelpText("after", examples("beltic disclose developer.json --profile merchant"))
    .action(lazily(() => import("../commands/disclose.js")));

  program
    .command("init")
    .description("make a manifest by answering questions, or write a template to fill in")
    .option("--type <id>", "the credential's type (default: ask; for a template, the project's or agent-v1)")
    .addOption(ownSpec())
    .option("--out <file>", "the file to write, or - for standard output", "manifest.yaml")
    .option("--force", "overwrite the file if it exists")
    .option("--template", "ask nothing, and write a template (the default without a terminal)")
    .option("-y, --yes", "the same as --template")
    .addOption(now())
    .addOption(json())
    .addHelpText(
      "after",
      examples("beltic init --type developer-v1 --out developer.yaml", "beltic init --template --out -"),
    )
    .action(lazily(() => import("../commands/init.js")));

  program
    .command("fingerprint")
    .description("print a SHA-256 of a folder's files that is the same on every system")
    .argument("[dir]", "the folder", ".")
    .option("--list", "list the files too")
    .addOption(json())
    .addHelpText("after", examples("beltic fingerprint my-agent --list"))
    .action(lazily(() => import("../commands/fingerprint.js")));
}
