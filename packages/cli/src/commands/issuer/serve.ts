import { once } from "node:events";
import { join } from "node:path";
import {
  type Issuer,
  initIssuer,
  type OpenOptions,
  openIssuer,
  rehearseIssue,
  StoreError,
} from "@beltic/issuer";
import { isUrl } from "@beltic/issuer/internal";
import { listApiKeys, type ServerEvent, type ServerOptions, startServer } from "@beltic/server";
import type { CredentialDefinition } from "@beltic/verify/validate";
import type { Command } from "commander";
import type { Context } from "../../context.js";
import { CommandError, describeFailure, EXIT, type ExitCode } from "../../exit.js";
import { loadCatalogue } from "../../input/definitions.js";
import { report } from "./report.js";
import { inServiceFlags } from "./serve-flags.js";
import { locate, type StoreOptions, withIssuer } from "./store.js";

interface Options
  extends StoreOptions,
    Pick<ServerOptions, "port" | "host" | "publicUrl" | "smtp" | "from" | "rateLimit"> {
  readonly mailDir?: string;
}

const TRIAL = { did: "did:web:localhost", url: "https://localhost" };

const AHEAD_OF_CLOCK =
  "warning: --now is ahead of the clock, and that has lasting effects on this store. Its status lists are never again dated earlier, and an overlap that is over by then ends for good.";

export default async function serveCommand(
  context: Context,
  options: Options,
  command: Command,
): Promise<ExitCode> {
  const { port, host, publicUrl, smtp, from, rateLimit, store } = options;
  const stop = context.interruption();
  const mailDir =
    options.mailDir ?? (smtp === undefined ? join(isUrl(store) ? "" : store, "mail") : undefined);
  const mailFolder = mailDir === undefined ? undefined : locate(context, "--mail-dir", mailDir);
  const { spec, own } = await loadCatalogue(context, { spec: options.spec });
  const forms = spec && (await import("@beltic/generators")).buildForms(spec);
  // A log that cannot be written must not stop the service.
  const log = (event: ServerEvent): void =>
    void context.stderr
      .line(JSON.stringify({ at: context.now().toISOString(), ...event }))
      .catch(() => undefined);

  async function serve(issuer: Issuer): Promise<void> {
    const hasKeys = (await listApiKeys(issuer)).length > 0;
    const settings = { port, host, publicUrl, smtp, from, rateLimit, mailFolder, forms, log };
    const server = await startServer({ issuer, ...settings }).catch(explainFailure);
    try {
      await report(context, options, {
        result: { url: server.url, did: issuer.did },
        lines: [`Listening on ${server.url}`],
        notes: [
          ...(mailDir === undefined ? [] : [`Mail is written to ${mailDir}, since there is no --smtp.`]),
          ...(hasKeys ? [] : ['There is no API key yet. Make one with "beltic issuer api-key create".']),
          ...own.flatMap(checkIssuable),
          ...(options.now && options.now > context.now() ? [AHEAD_OF_CLOCK] : []),
        ],
      });
      if (!stop.aborted) await once(stop, "abort");
    } finally {
      await server.close();
    }
  }

  async function open(opening: OpenOptions): Promise<Issuer> {
    try {
      return await openIssuer(opening);
    } catch (error) {
      // A store that was named and is missing is more likely a typing error than a wish for a new issuer.
      const isMissing = error instanceof StoreError && error.code === "store-missing";
      if (!isMissing || command.getOptionValueSource("store") !== "default") throw error;
    }
    const issuer = await initIssuer({ ...opening, ...TRIAL });
    await context.stderr.line(
      `Made a store in ${store} for ${TRIAL.did}, to try things with. For a real issuer, delete it and run "beltic issuer init".`,
    );
    return issuer;
  }

  await withIssuer(context, options, serve, open);
  return EXIT.success;
}

/** Warns of a credential for which every manifest would be refused. */
function checkIssuable(definition: CredentialDefinition): string[] {
  const { id, mediaType } = definition;
  const cause = mediaType
    ? rehearseIssue({}, { credentials: [definition], type: id }).errors.find(
        ({ code }) => code === "not-revocable",
      )?.message
    : "Its spec has no mediaType and claims, so it cannot be signed.";
  return cause === undefined ? [] : [`warning: This server cannot issue ${id}. ${cause}`];
}

function explainFailure(error: unknown): never {
  const { syscall, address, hostname, port }: Record<string, unknown> = Object(error);
  if (syscall !== "listen" && syscall !== "getaddrinfo") inServiceFlags(error);
  const place = [address ?? hostname, port].filter(Boolean).join(":");
  throw new CommandError(`Cannot listen on ${place}: ${describeFailure(error)}. Check --host and --port.`);
}
