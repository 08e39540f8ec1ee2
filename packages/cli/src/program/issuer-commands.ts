import { type Command, InvalidArgumentError, Option } from "commander";
import { examples } from "./examples.js";
import { collect, json, type Lazily, moreSpec, parseTime } from "./options.js";
import { addServiceCommands } from "./service-commands.js";
import { store, withStore } from "./store-options.js";

const STATUS_CHANGES = {
  suspend: "suspend a credential, and a developer's agents with it",
  reinstate: "lift a suspension, and those that it caused",
  revoke: "revoke a credential for good, and a developer's agents with it",
};

const ID = "3f2a9c1e-7b4d-4e8a-9c55-0d1e2f3a4b5c";

const EXAMPLES: Readonly<Record<string, Parameters<typeof examples>>> = {
  init: ["beltic issuer init --did did:web:issuer.example --url https://issuer.example"],
  issue: [
    "beltic issuer issue developer.yaml > developer.jwt",
    "beltic issuer issue agent.yaml --sd-jwt --holder agent.pub.pem > agent.sd-jwt",
  ],
  renew: [`beltic issuer renew ${ID} developer.yaml > developer.jwt`],
  suspend: [`beltic issuer suspend ${ID} --reason 'Under review'`],
  reinstate: [`beltic issuer reinstate ${ID} --reason 'The review found nothing'`],
  revoke: [`beltic issuer revoke ${ID} --reason 'Its key was stolen'`],
  erase: [`beltic issuer erase ${ID} --reason 'The subject asked'`],
  "rotate-key": ["beltic issuer rotate-key --resign"],
  resign: ["beltic issuer resign"],
  "retire-key": ["beltic issuer retire-key key-1"],
  keys: ["beltic issuer keys"],
  publish: ["beltic issuer publish --out public"],
  list: ["beltic issuer list --status suspended", "beltic issuer list --expiring 30 --json"],
  show: [`beltic issuer show ${ID} > developer.jwt`],
  log: [`beltic issuer log ${ID}`, "beltic issuer log --since 2030-01-01"],
  migrate: ["beltic issuer migrate --to postgres://beltic@db.internal/beltic"],
};

/** Declares `beltic issuer`. Each of its commands has a file in `commands/issuer/`. */
export function addIssuerCommands(program: Command, lazily: Lazily): void {
  const issuer = program
    .command("issuer")
    .description("issue, renew, suspend, revoke and publish credentials");

  withNewKey(issuer.command("init"), "EdDSA")
    .description("make a store, with its first key")
    .requiredOption("--did <did>", "the issuer's DID, such as did:web:issuer.example")
    .requiredOption("--url <url>", "the https URL under which the status lists will be served")
    .action(lazily(() => import("../commands/issuer/init.js")));

  withIssuing(issuer.command("issue"))
    .description("complete a manifest, sign it, and print the token")
    .argument("<manifest>", "a JSON or YAML file, or - for standard input")
    .option("--type <id>", "the credential's type, such as agent-v1 (default: the one that its fields fit)")
    .action(lazily(() => import("../commands/issuer/issue.js")));

  withIssuing(issuer.command("renew"))
    .description("issue a credential in another's place, and print the token")
    .argument("<id>", "the old credential's id")
    .argument(
      "[manifest]",
      "the whole new manifest (default: the old credential's fields, unless it has expired)",
    )
    .option(
      "--overlap <days>",
      "how long the old one stays valid (default: 30, or until it expires for a developer with agents)",
      parseDays,
    )
    .option("--new-subject", "allow a manifest with another subject, to which a developer's agents then move")
    .action(lazily(() => import("../commands/issuer/renew.js")));

  for (const [name, description] of Object.entries(STATUS_CHANGES)) {
    issuer
      .command(name)
      .description(description)
      .argument("<id>", "the credential's id")
      .requiredOption("--reason <text>", "why, for the audit log")
      .action(lazily(() => import("../commands/issuer/status.js")));
  }

  issuer
    .command("erase")
    .description("delete the stored fields and token of a revoked, expired or superseded credential")
    .argument("<id>", "the credential's id")
    .requiredOption("--reason <text>", "why, for the audit log")
    .action(lazily(() => import("../commands/issuer/erase.js")));

  withNewKey(issuer.command("rotate-key"), "that of the key before it")
    .description("add a key that signs from now on, and keep the earlier ones published")
    .option("--resign", "give the credentials that still stand a token under the new key")
    .addOption(moreSpec())
    .action(lazily(() => import("../commands/issuer/rotate-key.js")));

  issuer
    .command("resign")
    .description("give the credentials that an earlier key signed a token under the newest")
    .addOption(moreSpec())
    .action(lazily(() => import("../commands/issuer/resign.js")));

  issuer
    .command("retire-key")
    .description("withdraw an earlier key, and delete its private half")
    .argument("[key]", "a name such as key-1 (default: every key but the newest)")
    .action(lazily(() => import("../commands/issuer/retire-key.js")));

  issuer
    .command("keys")
    .description("list the keys, newest first")
    .action(lazily(() => import("../commands/issuer/keys.js")));

  issuer
    .command("publish")
    .description("write the keys and status lists that verifiers fetch")
    .requiredOption("--out <dir>", "the folder that a web server serves as its root")
    .option("--valid-days <days>", "make the status lists expire (default: never)", parseDays)
    .option("--force", "replace files that are newer than the store, or another issuer's")
    .action(lazily(() => import("../commands/issuer/publish.js")));

  issuer
    .command("list")
    .description("list credentials, oldest first")
    .option("--type <id>", "only this type, such as agent-v1")
    .option("--status <name>", "only active, suspended, revoked, expired or superseded ones")
    .option("--subject <did>", "only this subject's")
    .option("--developer <id>", "only the agents of this developer credential and its renewals")
    .option(
      "--expiring <days>",
      "only those that expire within this many days and are not renewed",
      parseDays,
    )
    .action(lazily(() => import("../commands/issuer/list.js")));

  issuer
    .command("show")
    .description("print a credential's latest token")
    .argument("<id>", "the credential's id")
    .action(lazily(() => import("../commands/issuer/show.js")));

  issuer
    .command("log")
    .description("print the audit log, oldest first")
    .argument("[id]", "only this credential's entries")
    .option("--since <time>", "only entries from this date or time on", parseTime)
    .action(lazily(() => import("../commands/issuer/log.js")));

  for (const command of issuer.commands) withStore(command);

  issuer
    .command("migrate")
    .description("copy the store into a PostgreSQL database, or into another folder")
    .requiredOption("--to <url|dir>", "where to copy it, which must hold no issuer")
    .addOption(store())
    .addOption(json())
    .action(lazily(() => import("../commands/issuer/migrate.js")));

  for (const command of issuer.commands) {
    const lines = EXAMPLES[command.name()];
    if (lines) command.addHelpText("after", examples(...lines));
  }

  addServiceCommands(issuer, lazily);
}

function withNewKey(command: Command, usual: string): Command {
  return command
    .addOption(
      new Option("--alg <name>", `the new key's algorithm (default: ${usual})`).choices(["ES256", "EdDSA"]),
    )
    .option("--key <key>", "the file of a private key to copy into the store, as PEM or a JWK");
}

function withIssuing(command: Command): Command {
  return command
    .option("--sd-jwt", "print an SD-JWT, from which its holder makes presentations")
    .option("--holder <pub>", "the file of the holder's public key, for the cnf claim")
    .option("--audience <id>", "who may accept the token; repeat it for several", collect)
    .option("--accept-warnings", "issue in spite of warnings, whose codes the log records")
    .option("--valid-days <days>", "shorten the validity (default: the longest that is allowed)", parseDays)
    .addOption(moreSpec());
}

/** Parses a number of days. `Number` alone would take an empty text for 0, and `0x10` for 16. */
function parseDays(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Write a number of days, such as 30 or 0.5.");
}
