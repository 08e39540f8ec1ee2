import { type Command, Option } from "commander";
import { examples } from "./examples.js";
import { collect, json, type Lazily, now, projectSpec } from "./options.js";

/** Declares the commands that work on a spec. */
export function addSpecCommands(program: Command, lazily: Lazily): void {
  program
    .command("plan")
    .description("print all that a spec means, as the JSON that generators read")
    .argument("[dir]", "the spec folder, in place of --spec")
    .addOption(projectSpec())
    .addOption(json())
    .addHelpText("after", examples("beltic plan spec > plan.json"))
    .action(lazily(() => import("../commands/plan.js")));

  program
    .command("lint")
    .description("report the faults in a spec, contradictions and leaks included")
    .argument("[dir]", "the spec folder, in place of --spec")
    .addOption(projectSpec())
    .addOption(
      new Option("--format <name>", "how to print them (default: text)")
        .choices(["text", "json", "github"])
        .conflicts("json"),
    )
    .addOption(json())
    .addHelpText("after", examples("beltic lint", "beltic lint spec --format github"))
    .action(lazily(() => import("../commands/lint.js")));

  program
    .command("lsp")
    .description("run the language server for spec files, on standard input and output")
    .option("--spec <dir>", "a spec folder to serve besides the project's")
    .option("--stdio", "change nothing; some editors pass it to every server")
    .addOption(json())
    .addHelpText("after", examples("beltic lsp --spec tickets"))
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
    .addHelpText("after", examples("beltic diff origin/main", "beltic diff old-spec spec --changeset"))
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
    .addHelpText("after", examples("beltic import membership.schema.json --out spec/membership/v1.yaml"))
    .action(lazily(() => import("../commands/import.js")));

  program
    .command("conformance")
    .description("test a validator in any language against the conformance cases")
    .argument("<cases>", "a conformance file, or a folder of them")
    .argument("<command...>", "after --, the program that answers, and its arguments")
    .option("--timeout <seconds>", "how long to wait for each answer (default: 30)", Number)
    .addOption(json())
    .addHelpText("after", examples("beltic conformance generated/conformance -- python3 answer.py"))
    .action(lazily(() => import("../commands/conformance.js")));
}
