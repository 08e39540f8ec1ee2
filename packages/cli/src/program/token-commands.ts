import { type Command, Option } from "commander";
import { examples } from "./examples.js";
import { collect, json, type Lazily, moreSpec, now, ownSpec, production, strict, type } from "./options.js";

/** Declares the commands that work on keys and tokens. */
export function addTokenCommands(program: Command, lazily: Lazily): void {
  program
    .command("keygen")
    .description("write a key pair as PEM, and print its did:key")
    .addOption(new Option("--alg <name>", "the algorithm").choices(["ES256", "EdDSA"]).default("EdDSA"))
    .requiredOption("--out <key>", "a new file for the private key")
    .requiredOption("--pub <pub>", "a new file for the public key")
    .addOption(json())
    .addHelpText("after", examples("beltic keygen --out issuer.key --pub issuer.pub"))
    .action(lazily(() => import("../commands/keygen.js")));

  program
    .command("directory")
    .description("print the key directory of an agent that signs its requests")
    .requiredOption("--key <pub>", "the file of a key that signs requests; repeat it for several", collect)
    .option("--agent-url <url>", "where the agent's credential is published, for discovery")
    .option("--developer-url <url>", "where the developer's credential is published, for discovery")
    .addOption(json())
    .addHelpText("after", examples("beltic directory --key agent.pub > directory.json"))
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
    .addHelpText(
      "after",
      examples("beltic sign --key issuer.key --kid key-1 --payload developer.json > developer.jwt"),
    )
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
    .addHelpText(
      "after",
      examples(
        "beltic present developer.sd-jwt --profile merchant",
        "beltic present agent.sd-jwt --field agentName --key agent.key --audience shop.example --nonce 8f2c",
      ),
    )
    .action(lazily(() => import("../commands/present.js")));

  program
    .command("inspect")
    .description("decode a token or a presentation, without verifying it")
    .argument("<token>", "a file, - for standard input, or the token itself")
    .addOption(json())
    .addHelpText("after", examples("beltic inspect agent.jwt", "beltic inspect - --json < shown.sd-jwt"))
    .action(lazily(() => import("../commands/inspect.js")));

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
    .addHelpText(
      "after",
      examples(
        "beltic verify developer.jwt --issuer did:web:issuer.example",
        "beltic verify agent.jwt --developer developer.jwt --issuer did:web:issuer.example --policy policy.yaml",
      ),
    )
    .action(lazily(() => import("../commands/verify.js")));
}
