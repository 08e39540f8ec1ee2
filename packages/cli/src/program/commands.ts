import { type Command, Option } from "commander";
import { addIssuerCommands } from "./issuer-commands.js";
import {
  collect,
  json,
  type Lazily,
  moreSpec,
  now,
  ownSpec,
  parseWhole,
  production,
  projectSpec,
  strict,
  type,
} from "./options.js";
import { addProjectCommands } from "./project-commands.js";

/** Declares every command. Its file in `commands/` gets the context, then the arguments, then the options. */
export function addCommands(program: Command, lazily: Lazily): void {
  addProjectCommands(program, lazily);

  program
    .command("plan")
    .description("print all that a spec means, as the JSON that generators read")
    .addOption(projectSpec())
    .addOption(json())
    .action(lazily(() => import("../commands/plan.js")));

  program
    .command("lint")
    .description("report the faults in a spec, contradictions and leaks included")
    .addOption(projectSpec())
    .addOption(
      new Option("--format <name>", "how to print them (default: text)")
        .choices(["text", "json", "github"])
        .conflicts("json"),
    )
    .addOption(json())
    .action(lazily(() => import("../commands/lint.js")));

  program
    .command("lsp")
    .description("run the language server for spec files, on standard input and output")
    .option("--spec <dir>", "a spec folder to serve besides the project's")
    .option("--stdio", "change nothing; some editors pass it to every server")
    .addOption(json())
    .action(lazily(() => import("../commands/lsp.js")));

  program
    .command("diff")
    .description("class the changes between two specs, and show a credential that each break rejects")
    .argument("<old>", "a spec folder or a git ref")
    .argument("[new]", "a spec folder or a git ref (default: the project's spec)")
    .option("--changeset", "write a changeset with the right bump")
    .option("--allow-removal <id>", "a credential that is removed on purpose; repeat it for several", collect)
    .addOption(projectSpec())
    .addOption(now())
    .addOption(json())
    .action(lazily(() => import("../commands/diff.js")));

  program
    .command("import")
    .description("turn a JSON Schema into a spec file")
    .argument("<schema>", "a JSON or YAML file, or - for standard input")
    .requiredOption("--out <file>", "the spec file to write, such as spec/membership/v1.yaml")
    .option("--name <name>", "the credential's name (default: from the schema's title or file)")
    .option(
      "--map <url=path>",
      "read the references under a URL from a file or folder; repeat it for several",
      collect,
    )
    .option("--force", "overwrite the file if it exists")
    .addOption(json())
    .action(lazily(() => import("../commands/import.js")));

  program
    .command("conformance")
    .description("test a validator in any language against the conformance cases")
    .argument("<cases>", "a conformance file, or a folder of them")
    .argument("<command...>", "after --, the program that answers, and its arguments")
    .option("--timeout <seconds>", "how long to wait for each answer (default: 30)", Number)
    .addOption(json())
    .action(lazily(() => import("../commands/conformance.js")));

  program
    .command("validate")
    .description("check credentials in JSON, JSON Lines or YAML")
    .argument("<file...>", "files, folders, or - for standard input")
    .addOption(type())
    .addOption(ownSpec())
    .addOption(production())
    .addOption(strict())
    .addOption(now())
    .addOption(json())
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
    .action(lazily(() => import("../commands/disclose.js")));

  program
    .command("init")
    .description("make a manifest by answering questions, or write a template to fill in")
    .option("--type <id>", "the credential's type (default: ask, or agent-v1 for a template)")
    .addOption(ownSpec())
    .option("--out <file>", "the file to write, or - for standard output", "manifest.yaml")
    .option("--force", "overwrite the file if it exists")
    .option("--template", "ask nothing, and write a template (the default without a terminal)")
    .option("-y, --yes", "the same as --template")
    .addOption(now())
    .addOption(json())
    .action(lazily(() => import("../commands/init.js")));

  program
    .command("fingerprint")
    .description("print a SHA-256 of a folder's files that is the same on every system")
    .argument("[dir]", "the folder", ".")
    .option("--list", "list the files too")
    .addOption(json())
    .action(lazily(() => import("../commands/fingerprint.js")));

  program
    .command("keygen")
    .description("write a key pair as PEM, and print its did:key")
    .addOption(new Option("--alg <name>", "the algorithm").choices(["ES256", "EdDSA"]).default("EdDSA"))
    .requiredOption("--out <key>", "a new file for the private key")
    .requiredOption("--pub <pub>", "a new file for the public key")
    .addOption(json())
    .action(lazily(() => import("../commands/keygen.js")));

  program
    .command("directory")
    .description("print the key directory of an agent that signs its requests")
    .requiredOption("--key <pub>", "the file of a key that signs requests; repeat it for several", collect)
    .option("--agent-url <url>", "where the agent's credential is published, for discovery")
    .option("--developer-url <url>", "where the developer's credential is published, for discovery")
    .addOption(json())
    .action(lazily(() => import("../commands/directory.js")));

  program
    .command("sign")
    .description("sign a valid credential, and print its token")
    .requiredOption("--key <key>", "the private key's file, as PEM or a JWK")
    .requiredOption("--payload <file>", "the credential, or - for standard input")
    .option("--kid <id>", "the key's id (default: the key's did:key, which then becomes the issuer)")
    .option("--audience <id>", "who may accept the token; repeat it for several", collect)
    .option("--holder <pub>", "the file of the holder's public key, for the cnf claim")
    .option("--sd-jwt", "print an SD-JWT, from which its holder makes presentations")
    .addOption(
      new Option("--bare", "print the credential with its proof, and no token").conflicts([
        "json",
        "holder",
        "sdJwt",
      ]),
    )
    .addOption(type())
    .addOption(ownSpec())
    .addOption(production())
    .addOption(now())
    .addOption(json())
    .action(lazily(() => import("../commands/sign.js")));

  program
    .command("present")
    .description("print a presentation that shows part of an SD-JWT")
    .argument("<token>", "a file, - for standard input, or the token itself")
    .addOption(new Option("--profile <name>", "show what this profile's view holds").conflicts("field"))
    .option("--field <path>", "show a field, a fact or a dotted path; repeat it for several", collect)
    .option("--at-least <field=bound>", "show that a field meets a bound; repeat it for several", collect)
    .option("--key <key>", "the file of the holder's private key, as PEM or a JWK")
    .option("--audience <id>", "the verifier that the presentation is for")
    .option("--nonce <n>", "the verifier's nonce")
    .addOption(moreSpec())
    .addOption(now())
    .addOption(json())
    .action(lazily(() => import("../commands/present.js")));

  program
    .command("verify")
    .description("take a signed credential or a presentation through the seven steps")
    .argument("<token>", "a file, - for standard input, or the token itself")
    .requiredOption("--issuer <did>", "an issuer to trust; repeat it for several", collect)
    .option("--key <pub>", "the file of the issuer's public key, in place of its DID document")
    .option("--developer <token>", "the developer's token, to verify an agent's chain")
    .option("--policy <file>", "a policy in YAML or JSON")
    .option("--audience <id>", "who the verifier is; repeat it for several names", collect)
    .option("--nonce <n>", "demand a presentation that its holder bound to this nonce and --audience")
    .option("--published <dir>", "read the issuer's files from this folder, and not from the network")
    .addOption(
      new Option("--unknown-status <action>", "what to do when the status cannot be found out")
        .choices(["reject", "warn"])
        .default("reject"),
    )
    .addOption(moreSpec())
    .addOption(production())
    .addOption(strict())
    .addOption(now())
    .addOption(json())
    .action(lazily(() => import("../commands/verify.js")));

  addIssuerCommands(program, lazily);
}
