import { type Command, Option } from "commander";
import { examples } from "./examples.js";
import { type Lazily, moreSpec, parseWhole } from "./options.js";
import { withStore } from "./store-options.js";

/** Declares `beltic issuer serve` and `beltic issuer api-key`. */
export function addServiceCommands(issuer: Command, lazily: Lazily): void {
  const smtp = new Option("--smtp <url>", "the mail server, such as smtps://user:password@mail.example");
  const serve = issuer
    .command("serve")
    .description("take applications, issue and publish over HTTP, and send the holders' mail")
    .option("--port <n>", "the port, or 0 for any that is free (default: 8080)", parseWhole)
    .option("--host <h>", "the address to listen on (default: 127.0.0.1)")
    .option("--public-url <url>", "where clients reach it, for links in mail (default: the issuer's URL)")
    .addOption(smtp.env("BELTIC_SMTP"))
    .option("--from <address>", "the sender of the mail, which --smtp needs")
    .option("--mail-dir <dir>", "where .eml files go without --smtp (default: mail, in the store's folder)")
    .option(
      "--rate-limit <n>",
      "requests a minute for an applicant; a reviewer has 10 times as many, an admin 100 (default: 600)",
      parseWhole,
    )
    .addOption(moreSpec());
  withStore(serve)
    .addHelpText(
      "after",
      examples(
        "beltic issuer serve",
        "beltic issuer serve --port 8443 --smtp smtps://mail.example --from credentials@issuer.example",
      ),
    )
    .action(lazily(() => import("../commands/issuer/serve.js")));

  const keys = issuer
    .command("api-key")
    .description("make, list and revoke the keys of the service's callers");
  const role = new Option("--role <role>", "what the key may do").choices(["applicant", "reviewer", "admin"]);
  const create = keys
    .command("create")
    .description("make an API key, and print it this one time")
    .addOption(role.makeOptionMandatory())
    .requiredOption("--name <name>", "who holds it; keys with one name share their applications");
  withStore(create)
    .addHelpText("after", examples("beltic issuer api-key create --role applicant --name Acme > acme.key"))
    .action(lazily(() => import("../commands/issuer/api-key-create.js")));

  withStore(keys.command("list"))
    .description("list the API keys, oldest first")
    .addHelpText("after", examples("beltic issuer api-key list"))
    .action(lazily(() => import("../commands/issuer/api-key-list.js")));

  withStore(keys.command("revoke"))
    .description("revoke an API key on every host")
    .argument("<id>", "the key's id, as list prints it")
    .addHelpText("after", examples("beltic issuer api-key revoke 3f2a9c01d4e7"))
    .action(lazily(() => import("../commands/issuer/api-key-revoke.js")));
}
